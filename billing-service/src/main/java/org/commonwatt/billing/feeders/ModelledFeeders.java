package org.commonwatt.billing.feeders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.commonwatt.billing.core.sharing.Feeders;
import org.commonwatt.billing.core.sharing.Position;
import org.commonwatt.billing.core.sharing.Positions;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.prices.NetworkBook;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.powerflow.solver.Circuit;
import org.jspecify.annotations.Nullable;

/** Places positions on the networks in force, by their connections. */
public final class ModelledFeeders implements Feeders {
    /** Some positions on one network, and the load that each is on. */
    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
    private record Placement(NetworkBook.Version version, int[] positions, int[] loads) {}

    private final NetworkBook book;
    private final Function<NetworkBook.Version, Circuit> reader;
    private final Map<NetworkBook.Version, Circuit> circuits = new HashMap<>();
    private final Map<NetworkBook.Version, InjectionLimit> limits = new HashMap<>();
    private List<NetworkBook.Version> versions = List.of();
    private List<Position.Site> sites = List.of();
    private List<Placement> placements = List.of();
    private @Nullable List<Phase> phases;

    public ModelledFeeders(NetworkBook book, Function<NetworkBook.Version, Circuit> reader) {
        this.book = book;
        this.reader = reader;
    }

    @Override
    public List<Phase> phases(Positions positions) {
        place(positions);
        if (phases == null) {
            phases = placements.stream()
                    .flatMap(placed -> new CableTree(circuit(placed.version()).network())
                            .phases(placed.positions(), placed.loads()).stream())
                    .toList();
        }
        return phases;
    }

    @Override
    public double injectionLimitKw(Positions positions, int position, double wantedKw, @Nullable String withoutMember) {
        place(positions);
        Placement placed = placements.stream()
                .filter(candidate -> Arrays.binarySearch(candidate.positions(), position) >= 0)
                .findFirst()
                .orElseThrow();
        Map<Integer, Double> watts = new HashMap<>();
        for (int i = 0; i < placed.positions().length; i++) {
            Position other = positions.all().get(placed.positions()[i]);
            boolean absent =
                    placed.positions()[i] == position || other.site().memberId().equals(withoutMember);
            watts.merge(placed.loads()[i], absent ? 0 : 1000 * other.netKwh() / positions.hours(), Double::sum);
        }
        return limits.computeIfAbsent(placed.version(), version -> new InjectionLimit(circuit(version), version))
                .kilowatts(watts, placed.loads()[Arrays.binarySearch(placed.positions(), position)], wantedKw);
    }

    /** Works the places out again only when the networks or the meters have changed. */
    private void place(Positions positions) {
        List<NetworkBook.Version> inForce = book.inForce(positions.period().start());
        List<Position.Site> present =
                positions.all().stream().map(Position::site).toList();
        if (inForce.equals(versions) && present.equals(sites)) {
            return;
        }
        versions = inForce;
        sites = present;
        phases = null;
        Set<Integer> unplaced =
                new TreeSet<>(IntStream.range(0, sites.size()).boxed().toList());
        placements = new ArrayList<>();
        for (NetworkBook.Version version : versions) {
            Circuit circuit = circuit(version);
            List<Integer> here = unplaced.stream()
                    .filter(i -> circuit.findLoad(sites.get(i).connection()).isPresent())
                    .toList();
            here.forEach(unplaced::remove);
            placements.add(new Placement(
                    version,
                    here.stream().mapToInt(i -> i).toArray(),
                    here.stream()
                            .mapToInt(i ->
                                    circuit.findLoad(sites.get(i).connection()).orElseThrow())
                            .toArray()));
        }
        if (!unplaced.isEmpty()) {
            throw new ProblemException(
                    ProblemCode.NOT_ON_NETWORK,
                    Message.of("runs.not-on-network")
                            .with("start", positions.period().start())
                            .with(
                                    "meters",
                                    Message.some(unplaced.stream()
                                            .map(i -> sites.get(i).meterId())
                                            .toList())));
        }
    }

    private Circuit circuit(NetworkBook.Version version) {
        return circuits.computeIfAbsent(version, reader);
    }
}
