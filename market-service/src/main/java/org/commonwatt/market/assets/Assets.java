package org.commonwatt.market.assets;

import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.market.core.assets.Asset;
import org.commonwatt.market.core.assets.Storage;
import org.commonwatt.platform.clients.MeteringClient;
import org.commonwatt.platform.documents.DocumentTable;
import org.commonwatt.platform.documents.Register;
import org.commonwatt.platform.security.Caller;
import org.springframework.stereotype.Component;

/** A community's assets. */
@Component
public class Assets extends Register<Asset> {

    private final MeteringClient metering;

    Assets(DocumentTable table, MeteringClient metering) {
        super(table, "asset", Asset.class);
        this.metering = metering;
    }

    /** A household learns only of those on the meter that it holds at the instant. */
    public Asset require(Caller caller, Community community, String id, Instant now) {
        Optional<Asset> found = find(community, id);
        if (!caller.seesAll()
                && found.filter(asset -> caller.holds(metering.meter(community, asset.meterId()), now))
                        .isEmpty()) {
            throw new ProblemException(
                    ProblemCode.FORBIDDEN,
                    Message.of("assets.another-households").with("asset", id));
        }
        return found.orElseThrow(() -> ProblemException.notFound(ProblemCode.ASSET_NOT_FOUND, id));
    }

    /** In order of id. For a household, those on the meters that it holds at the instant. */
    Stream<Asset> visibleTo(Caller caller, Community community, Instant now) {
        if (caller.seesAll()) {
            return all(community).values().stream();
        }
        Set<String> own = metering.roster(community).meters().stream()
                .filter(meter -> caller.holds(meter, now))
                .map(Roster.Meter::id)
                .collect(toSet());
        return all(community).values().stream().filter(asset -> own.contains(asset.meterId()));
    }

    public static Storage storageOf(Asset asset) {
        if (asset.storage() == null) {
            throw new ProblemException(
                    ProblemCode.NOT_STORAGE, Message.of("assets.not-storage").with("asset", asset.id()));
        }
        return asset.storage();
    }
}
