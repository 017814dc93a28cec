package org.commonwatt.market.networks;

import static java.util.stream.Collectors.toSet;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.contracts.Names;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.DecimalStyle;
import org.commonwatt.kernel.Validity;
import org.commonwatt.market.core.check.NetworkSettings;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.Stored;
import org.commonwatt.platform.clients.MeteringClient;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Caller;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.security.Secrets;
import org.commonwatt.platform.uploads.FileBody;
import org.commonwatt.platform.uploads.IncomingFile;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
import org.commonwatt.powerflow.formats.NetworkFormats;
import org.commonwatt.powerflow.model.InvalidNetworkException;
import org.commonwatt.powerflow.model.Line;
import org.commonwatt.powerflow.model.Load;
import org.commonwatt.powerflow.model.Network;
import org.commonwatt.powerflow.model.Transformer;
import org.commonwatt.powerflow.solver.Circuit;
import org.commonwatt.powerflow.solver.PowerFlow;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Networks")
@RestController
@RequestMapping(Routes.COMMUNITY + "/networks")
class NetworkController {
    private static final long MAX_UPLOAD_BYTES = 32L << 20;

    record NetworkParameters(
            @Parameter(description = "Detected from the content unless given.") @Nullable
            String format,

            @Parameter(description = "The main file, where a zip holds several models.") @Nullable
            String entry,

            @Parameter(description = "For files whose numbers could all be read both ways.") @Nullable
            DecimalStyle decimal,

            @Parameter(description = "When this model starts to apply. Without it, it applies from the beginning.")
            @Nullable
            Moment from,

            @Parameter(description = "When the network is retired.") @Nullable
            Moment to) {}

    record NetworkSummary(
            String id,
            int version,
            @Nullable Instant from,
            @Nullable Instant to,
            String format,
            int buses,
            int lines,
            int transformers,
            int loads,
            int generators,
            List<String> warnings) {}

    private final Networks networks;
    private final ModelFiles files;
    private final MeteringClient metering;

    NetworkController(Networks networks, ModelFiles files, MeteringClient metering) {
        this.networks = networks;
        this.files = files;
        this.metering = metering;
    }

    @Operation(
            summary = "Upload a network model",
            description = "A changed model is a new version. Auctions keep the version that they used.")
    @Access(Role.OPERATOR)
    @FileBody
    @ProblemCodes(ProblemCode.INVALID_NETWORK)
    @PutMapping("/{network}")
    ResponseEntity<NetworkSummary> putNetwork(
            Community community,
            @PathVariable String network,
            @Valid @ParameterObject NetworkParameters parameters,
            IncomingFile incoming)
            throws IOException {
        Validity validity = Moment.validity(parameters.from(), parameters.to(), community.calendar());
        byte[] content;
        try (InputStream body = incoming.receive(MAX_UPLOAD_BYTES)) {
            content = body.readAllBytes();
        }
        try {
            NetworkFormats.Model model = NetworkFormats.read(
                    new ByteArrayInputStream(content), parameters.format(), parameters.entry(), parameters.decimal());
            Circuit circuit = new Circuit(model.network());
            List<String> warnings = warnings(model, circuit, metering.roster(community));
            ModelFile file = new ModelFile(
                    community.id(), Secrets.sha256(content), model.format(), parameters.entry(), parameters.decimal());
            Stored<NetworkVersion> stored = networks.put(community, network, validity, file, content);
            return new Stored<>(summary(stored.value(), circuit, warnings), stored.created()).toResponse();
        } catch (InvalidNetworkException e) {
            throw new ProblemException(ProblemCode.INVALID_NETWORK, String.valueOf(e.getMessage()));
        }
    }

    @Operation(summary = "Describe a network's latest version")
    @Access(Role.OPERATOR)
    @ProblemCodes(ProblemCode.NETWORK_NOT_FOUND)
    @GetMapping("/{network}")
    NetworkSummary getNetwork(Community community, @PathVariable String network) {
        return describe(networks.latest(community, network), metering.roster(community));
    }

    @Operation(summary = "List the networks")
    @Access({Role.OPERATOR, Role.DSO})
    @GetMapping
    Page<NetworkSummary> listNetworks(Caller caller, Community community, @Valid @ParameterObject Paging paging) {
        // Its warnings would name meters.
        Roster roster = caller.role() == Role.DSO ? new Roster(List.of(), 0) : metering.roster(community);
        return paging.pageOfAll(
                networks.versions(community).values().stream()
                        .map(versions -> describe(versions.get(versions.size() - 1), roster)),
                NetworkSummary::id);
    }

    @Operation(
            summary = "Set how a network is checked",
            description = "Replaces all settings: one that is left out goes back to its default.")
    @Access(Role.OPERATOR)
    @ProblemCodes({ProblemCode.NETWORK_NOT_FOUND, ProblemCode.INVALID_NETWORK})
    @PutMapping("/{network}/settings")
    NetworkSettings putNetworkSettings(
            Community community, @PathVariable String network, @RequestBody NetworkSettings settings) {
        Network model = networks.require(community, network).circuit().network();
        requireKnown(
                "taps",
                "transformer",
                settings.taps().keySet(),
                model.all(Transformer.class).stream().map(Transformer::id));
        requireKnown(
                "cableAmps",
                "line or line type",
                settings.cableAmps().keySet(),
                model.all(Line.class).stream().flatMap(line -> Stream.of(line.id(), line.type())));
        try {
            networks.put(community, network, settings);
        } catch (InvalidNetworkException e) {
            throw new ProblemException(ProblemCode.INVALID_NETWORK, String.valueOf(e.getMessage()));
        }
        return settings;
    }

    @Operation(summary = "Read how a network is checked")
    @Access({Role.OPERATOR, Role.DSO})
    @ProblemCodes(ProblemCode.NETWORK_NOT_FOUND)
    @GetMapping("/{network}/settings")
    NetworkSettings getNetworkSettings(Community community, @PathVariable String network) {
        return networks.require(community, network).settings();
    }

    private static void requireKnown(String field, String kind, Set<String> given, Stream<String> names) {
        Set<String> known =
                names.filter(name -> !name.isEmpty()).map(Network::key).collect(toSet());
        for (String name : given) {
            if (!known.contains(Network.key(name))) {
                throw ProblemException.invalidField(
                        field, "the network has no " + kind + " " + BadValueException.quote(name));
            }
        }
    }

    private NetworkSummary describe(NetworkVersion version, Roster roster) {
        Circuit circuit = files.circuit(version.file(), NetworkSettings.DEFAULTS);
        return summary(version, circuit, warnings(files.read(version.file()), circuit, roster));
    }

    private static NetworkSummary summary(NetworkVersion version, Circuit circuit, List<String> warnings) {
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
                warnings);
    }

    private static List<String> warnings(NetworkFormats.Model model, Circuit circuit, Roster roster) {
        List<String> warnings = new ArrayList<>(model.warnings());
        if (model.network().loads().isEmpty()) {
            warnings.add("The network has no loads, so there is nothing to check.");
        }
        if (new PowerFlow(circuit).solve() == PowerFlow.Outcome.DIVERGED) {
            warnings.add("The power flow does not converge with the model's own loads; check its units.");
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
            warnings.add("Even with no load, the voltage is over 20% off what the model rates load "
                    + Names.some(misrated) + " for; check that rating, since the limits follow from it.");
        }
        long unrated = model.network().all(Line.class).stream()
                .filter(line -> !line.isLink() && Double.isInfinite(line.ratedAmperes()))
                .count();
        if (unrated > 0) {
            warnings.add("The model has no rating for " + unrated
                    + " of its lines, so their current is not checked unless the setting cableAmps gives one.");
        }
        if (model.network().loads().stream().anyMatch(Load::generator)) {
            warnings.add(
                    "A generator with no meter of its own feeds in all of its power in every period. If the members' meters include it, set nonMemberGenerationScale to 0.");
        }
        List<String> elsewhere = roster.meters().stream()
                .filter(meter -> meter.holdings().stream()
                        .noneMatch(holding ->
                                circuit.findLoad(holding.connection()).isPresent()))
                .map(Roster.Meter::id)
                .toList();
        if (!elsewhere.isEmpty()) {
            warnings.add("No load of this network is the connection of meter " + Names.some(elsewhere) + ".");
        }
        return warnings;
    }
}
