package org.commonwatt.market.networks;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import java.time.Clock;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.Validity;
import org.commonwatt.market.core.check.NetworkSettings;
import org.commonwatt.market.core.clearing.Feeder;
import org.commonwatt.platform.Stored;
import org.commonwatt.platform.db.Locks;
import org.commonwatt.platform.db.VersionKey;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** A community's networks. Models and settings are versioned; repeating either changes nothing. */
@Component
public class Networks {
    private final NetworkRepository networks;
    private final SettingsRepository settings;
    private final ModelFiles files;
    private final Locks locks;
    private final Clock clock;

    Networks(NetworkRepository networks, SettingsRepository settings, ModelFiles files, Locks locks, Clock clock) {
        this.networks = networks;
        this.settings = settings;
        this.files = files;
        this.locks = locks;
        this.clock = clock;
    }

    /** The feeders in force at any instant, in order of id, as the networks stand now. For one thread. */
    public Function<Instant, List<Feeder>> feeders(Community community) {
        Map<NetworkVersion, Feeder> prepared = new HashMap<>();
        return inForce(community)
                .andThen(versions -> versions.stream()
                        .map(version -> prepared.computeIfAbsent(version, this::prepare))
                        .toList());
    }

    /** The ids of the networks in force at any instant, in order. */
    public Function<Instant, List<String>> ids(Community community) {
        return inForce(community)
                .andThen(versions -> versions.stream().map(NetworkVersion::id).toList());
    }

    /** Each network's versions, oldest first. */
    SortedMap<String, List<NetworkVersion>> versions(Community community) {
        return networks.findByKeyCommunityIdOrderByKeyVersion(community.id()).stream()
                .map(StoredNetwork::toVersion)
                .collect(groupingBy(NetworkVersion::id, TreeMap::new, Collectors.toList()));
    }

    NetworkVersion latest(Community community, String id) {
        List<NetworkVersion> versions = versions(community).get(id);
        if (versions == null) {
            throw ProblemException.notFound(ProblemCode.NETWORK_NOT_FOUND, id);
        }
        return versions.get(versions.size() - 1);
    }

    /** Its latest version, or a 404 problem. */
    public Feeder require(Community community, String id) {
        return prepare(latest(community, id));
    }

    /** As an auction used it. */
    public Feeder feeder(Community community, String id, int version, int settingsVersion) {
        return prepare(
                networks.findById(new VersionKey(community.id(), id, version))
                        .orElseThrow()
                        .toVersion(),
                settings.findById(new VersionKey(community.id(), id, settingsVersion)));
    }

    Feeder prepare(NetworkVersion version) {
        return prepare(
                version,
                settings.findFirstByKeyCommunityIdAndKeyIdOrderByKeyVersionDesc(
                        version.file().communityId(), version.id()));
    }

    private Feeder prepare(NetworkVersion version, Optional<StoredSettings> stored) {
        NetworkSettings inForce = stored.map(StoredSettings::toSettings).orElse(NetworkSettings.DEFAULTS);
        return new Feeder(
                version.id(),
                version.version(),
                stored.map(StoredSettings::version).orElse(0),
                files.circuit(version.file(), inForce),
                inForce);
    }

    @Transactional
    Stored<NetworkVersion> put(Community community, String id, Validity validity, ModelFile file, byte[] content) {
        locks.exclusive("networks", community.id());
        List<NetworkVersion> versions = versions(community).getOrDefault(id, List.of());
        Optional<NetworkVersion> same = NetworkVersion.inForce(
                        versions, requireNonNullElse(validity.from(), Instant.MIN))
                .filter(version ->
                        version.validity().equals(validity) && version.file().equals(file));
        if (same.isPresent()) {
            return new Stored<>(same.get(), false);
        }
        files.store(file, content);
        StoredNetwork stored = networks.save(new StoredNetwork(
                new VersionKey(community.id(), id, versions.size() + 1), validity, file, clock.instant()));
        // The model must also solve with the settings that the network has.
        prepare(stored.toVersion());
        return new Stored<>(stored.toVersion(), versions.isEmpty());
    }

    @Transactional
    void put(Community community, String id, NetworkSettings wanted) {
        locks.exclusive("networks", community.id());
        Feeder present = prepare(latest(community, id));
        // Settings that no version could be solved with would stop every gate.
        versions(community).getOrDefault(id, List.of()).forEach(version -> files.circuit(version.file(), wanted));
        if (!present.settings().equals(wanted)) {
            settings.save(new StoredSettings(
                    new VersionKey(community.id(), id, present.settingsVersion() + 1), wanted, clock.instant()));
        }
    }

    private Function<Instant, List<NetworkVersion>> inForce(Community community) {
        Collection<List<NetworkVersion>> all = versions(community).values();
        return instant -> all.stream()
                .flatMap(versions -> NetworkVersion.inForce(versions, instant).stream())
                .toList();
    }
}
