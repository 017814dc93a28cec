package org.commonwatt.market.networks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Wording;
import org.commonwatt.market.core.check.NetworkSettings;
import org.commonwatt.platform.clients.MeteringClient;
import org.commonwatt.platform.security.Caller;
import org.commonwatt.platform.security.Role;
import org.commonwatt.powerflow.formats.NetworkFormats;
import org.commonwatt.powerflow.model.Line;
import org.commonwatt.powerflow.model.Load;
import org.commonwatt.powerflow.model.Network;
import org.commonwatt.powerflow.model.Transformer;
import org.commonwatt.powerflow.solver.Circuit;
import org.commonwatt.powerflow.solver.PowerFlow;
import org.springframework.stereotype.Component;

/** Describes networks, and warns of what in a model would make its checks mislead. */
@Component
class NetworkSummaries {
    private final Networks networks;
    private final ModelFiles files;
    private final MeteringClient metering;

    NetworkSummaries(Networks networks, ModelFiles files, MeteringClient metering) {
        this.networks = networks;
        this.files = files;
        this.metering = metering;
    }

    NetworkSummary latest(Community community, String id) {
        return describe(networks.latest(community, id), metering.roster(community));
    }

    /** The latest version of each, in order of id. */
    Stream<NetworkSummary> all(Caller caller, Community community) {
        // The DSO is not told of meters, which the warnings would name.
        Roster roster = caller.role() == Role.DSO ? new Roster(List.of(), 0) : metering.roster(community);
        return networks.versions(community).values().stream()
                .map(versions -> describe(versions.get(versions.size() - 1), roster));
    }

    private NetworkSummary describe(NetworkVersion version, Roster roster) {
        Circuit circuit = files.circuit(version.file(), NetworkSettings.DEFAULTS);
        return summary(version, circuit, warnings(files.read(version.file()), circuit, roster));
    }

    static NetworkSummary summary(NetworkVersion version, Circuit circuit, List<Message> warnings) {
        Network network = circuit.network();
        int generators = (int) network.loads().stream().filter(Load::generator).count();
        return new NetworkSummary(
                version.id(),
                version.version(),
                version.validity().from(),
                version.validity().to(),
                version.file().format(),
                circuit.busCount(),
                (int) network.all(Line.class).stream()
                        .filter(line -> !line.isLink())
                        .count(),
                network.all(Transformer.class).size(),
                network.ratingOnly() ? 0 : network.loads().size() - generators,
                generators,
                Wording.ENGLISH.of(warnings),
                warnings);
    }

    static List<Message> warnings(NetworkFormats.Model model, Circuit circuit, Roster roster) {
        List<Message> warnings =
                new ArrayList<>(model.warnings().stream().map(Message::verbatim).toList());
        if (model.network().loads().isEmpty()) {
            warnings.add(Message.of("networks.no-loads"));
        }
        if (new PowerFlow(circuit).solve() == PowerFlow.Outcome.DIVERGED) {
            warnings.add(Message.of("networks.model-diverges"));
        }
        if (model.network().ratingOnly()) {
            return warnings;
        }
        List<String> misrated = IntStream.range(0, circuit.portCount())
                .filter(port -> Math.abs(
                                circuit.noLoadVolts(port) / circuit.loadAt(port).nominalVolts() - 1)
                        > 0.2)
                .mapToObj(port -> circuit.loadAt(port).id())
                .distinct()
                .toList();
        if (!misrated.isEmpty()) {
            warnings.add(Message.of("networks.misrated-loads").with("loads", Message.some(misrated)));
        }
        long unrated = model.network().all(Line.class).stream()
                .filter(line -> !line.isLink() && Double.isInfinite(line.ratedAmperes()))
                .count();
        if (unrated > 0) {
            warnings.add(Message.of("networks.unrated-lines").with("count", unrated));
        }
        if (model.network().loads().stream().anyMatch(Load::generator)) {
            warnings.add(Message.of("networks.unmetered-generator"));
        }
        List<String> elsewhere = roster.meters().stream()
                .filter(meter -> meter.holdings().stream()
                        .noneMatch(holding ->
                                circuit.findLoad(holding.connection()).isPresent()))
                .map(Roster.Meter::id)
                .toList();
        if (!elsewhere.isEmpty()) {
            warnings.add(Message.of("networks.meters-elsewhere").with("meters", Message.some(elsewhere)));
        }
        return warnings;
    }
}
