package org.commonwatt.market.networks;

import static java.util.stream.Collectors.toSet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Objection;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.files.BadValueException;
import org.commonwatt.kernel.Validity;
import org.commonwatt.market.core.check.NetworkSettings;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.Stored;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.audit.Changes;
import org.commonwatt.platform.clients.MeteringClient;
import org.commonwatt.platform.security.Secrets;
import org.commonwatt.platform.uploads.IncomingFile;
import org.commonwatt.powerflow.formats.NetworkFormats;
import org.commonwatt.powerflow.model.InvalidNetworkException;
import org.commonwatt.powerflow.model.Line;
import org.commonwatt.powerflow.model.Network;
import org.commonwatt.powerflow.model.Transformer;
import org.commonwatt.powerflow.solver.Circuit;
import org.springframework.stereotype.Component;

/** Takes in a network's model or settings, and refuses those that could not be solved. */
@Component
class NetworkChanges {
    private static final long MAX_UPLOAD_BYTES = 32L << 20;

    private final Changes changes;
    private final Networks networks;
    private final MeteringClient metering;

    NetworkChanges(Changes changes, Networks networks, MeteringClient metering) {
        this.changes = changes;
        this.networks = networks;
        this.metering = metering;
    }

    Stored<NetworkSummary> putModel(
            Author author, Community community, String id, NetworkParameters parameters, IncomingFile incoming)
            throws IOException {
        return changes.make(author, community, () -> {
            Validity validity = Moment.validity(parameters.from(), parameters.to(), community.calendar());
            byte[] content;
            try (InputStream body = incoming.receive(MAX_UPLOAD_BYTES)) {
                content = body.readAllBytes();
            }
            try {
                NetworkFormats.Model model = NetworkFormats.read(
                        new ByteArrayInputStream(content),
                        parameters.format(),
                        parameters.entry(),
                        parameters.decimal());
                Circuit circuit = new Circuit(model.network());
                List<Message> warnings = NetworkSummaries.warnings(model, circuit, metering.roster(community));
                ModelFile file = new ModelFile(
                        community.id(),
                        Secrets.sha256(content),
                        model.format(),
                        parameters.entry(),
                        parameters.decimal());
                Stored<NetworkVersion> stored = networks.put(community, id, validity, file, content);
                return new Stored<>(NetworkSummaries.summary(stored.value(), circuit, warnings), stored.created());
            } catch (InvalidNetworkException e) {
                throw new ProblemException(ProblemCode.INVALID_NETWORK, Objection.faultOf(e));
            }
        });
    }

    NetworkSettings putSettings(Author author, Community community, String id, NetworkSettings settings) {
        return changes.make(author, community, () -> {
            checkNames(settings, networks.require(community, id).circuit().network());
            try {
                networks.put(community, id, settings);
            } catch (InvalidNetworkException e) {
                throw new ProblemException(ProblemCode.INVALID_NETWORK, Objection.faultOf(e));
            }
            return settings;
        });
    }

    private static void checkNames(NetworkSettings settings, Network model) {
        Optional<String> transformer = firstUnknown(
                settings.taps().keySet(), model.all(Transformer.class).stream().map(Transformer::id));
        if (transformer.isPresent()) {
            throw ProblemException.invalidField(
                    "taps",
                    Message.of("networks.no-such-transformer")
                            .with("name", BadValueException.quote(transformer.get())));
        }
        Optional<String> cable = firstUnknown(
                settings.cableAmps().keySet(),
                model.all(Line.class).stream().flatMap(line -> Stream.of(line.id(), line.type())));
        if (cable.isPresent()) {
            throw ProblemException.invalidField(
                    "cableAmps",
                    Message.of("networks.no-such-line").with("name", BadValueException.quote(cable.get())));
        }
    }

    private static Optional<String> firstUnknown(Set<String> given, Stream<String> names) {
        Set<String> known =
                names.filter(name -> !name.isEmpty()).map(Network::key).collect(toSet());
        return given.stream().filter(name -> !known.contains(Network.key(name))).findFirst();
    }
}
