package org.commonwatt.market.core.clearing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.commonwatt.kernel.SettlementPeriod;

/** The checks of the feeders that are in force together, and which of them each meter is on. For one thread. */
final class Placement {
    private record Meter(String id, String connection) {}

    private final List<Feeder> feeders;
    private final List<FeederCheck> checks;
    private final Map<Meter, int[]> carriers = new HashMap<>();

    Placement(List<Feeder> feeders, Grid grid, RecentActions recent) {
        this.feeders = feeders;
        checks = feeders.stream()
                .map(feeder -> new FeederCheck(feeder, feeders, grid, recent))
                .toList();
    }

    List<Feeder> feeders() {
        return feeders;
    }

    List<FeederCheck> checks() {
        return checks;
    }

    /** Each feeder sees only its own participants, so that the work grows with the homes and not with homes times feeders. */
    List<NetworkReport> check(SettlementPeriod period, List<Participant> participants) {
        List<List<Participant>> carried = checks.stream()
                .<List<Participant>>map(check -> new ArrayList<>())
                .toList();
        int unplaced = 0;
        for (Participant participant : participants) {
            int[] own = carriers.computeIfAbsent(
                    new Meter(participant.meterId(), participant.connection()),
                    meter -> IntStream.range(0, checks.size())
                            .filter(feeder -> checks.get(feeder).carries(participant))
                            .toArray());
            for (int feeder : own) {
                carried.get(feeder).add(participant);
            }
            unplaced += own.length == 0 && participant.isMember() ? 1 : 0;
        }
        List<NetworkReport> reports = new ArrayList<>();
        for (int feeder = 0; feeder < checks.size(); feeder++) {
            reports.add(checks.get(feeder).run(period, carried.get(feeder), unplaced));
        }
        return reports;
    }
}
