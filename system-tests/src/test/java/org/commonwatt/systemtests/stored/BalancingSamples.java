package org.commonwatt.systemtests.stored;

import static org.commonwatt.testing.Fixtures.row;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Fixtures;
import org.commonwatt.testing.TestClock;

/** An issued run with the lines that only live auctions lead to: reserve that was called, and export that was given up. */
final class BalancingSamples {
    private static final Instant PEAK = Instant.parse("2025-06-10T08:00:00Z");
    private static final Instant STORM = PEAK.plusSeconds(1800);
    private static final Instant END = STORM.plusSeconds(1800);

    private BalancingSamples() {}

    /** Sets the clock to before those auctions, and then to {@link Population#NOW}. */
    static List<String> create(Api api, TestClock clock) {
        clock.set(PEAK.minus(Duration.ofMinutes(20)));
        api.addHomes("near", "far");
        api.put("/tariffs/default", "{'importPrice': 2.737, 'exportPrice': 0.563}")
                .ok();
        api.upload("PUT", "/networks/lane", Fixtures.feeder()).ok();
        api.put("/networks/lane/settings", "{'compensation': 0.43}").ok();
        api.put(
                        "/reserve-contracts/battery",
                        "{'meterId': 'far', 'from': '%s', 'to': '%s', 'kw': 4, 'kwh': 2.5, 'availabilityPrice': 0.07, 'utilisationPrice': 3.1}",
                        PEAK,
                        STORM)
                .ok();
        api.put(
                        "/networks/lane/instructions/peak",
                        "{'type': 'flexibility', 'direction': 'import', 'kw': 3, 'from': '%s', 'to': '%s'}",
                        PEAK,
                        STORM)
                .ok();
        api.put(
                        "/networks/lane/instructions/storm",
                        "{'type': 'limit', 'direction': 'export', 'kw': 2, 'perConnection': true, 'from': '%s', 'to': '%s'}",
                        STORM,
                        END)
                .ok();
        Duration day = Duration.ofDays(1);
        api.importRows(
                "",
                row("near", PEAK.minus(day), "4", "0")
                        + row("far", PEAK.minus(day), "0.5", "0")
                        + row("near", STORM.minus(day), "0.3", "0")
                        + row("far", STORM.minus(day), "0", "3"));
        api.post("/auctions/" + PEAK + "/clearing", "").ok();
        api.post("/auctions/" + STORM + "/clearing", "").ok();

        clock.set(Population.NOW);
        api.importRows(
                "",
                row("near", PEAK, "4.013", "0")
                        + row("far", PEAK, "0", "1.217")
                        + row("near", STORM, "0.311", "0")
                        + row("far", STORM, "0", "1.409"));
        String run = SharingSamples.issueDraft(
                api, api.post("/billing-runs", "{'from': '%s', 'to': '%s', 'method': {'type': 'auction'}}", PEAK, END));
        api.importRows("", row("far", PEAK, "0", "0.703"));

        List<String> paths = new ArrayList<>(BillPaths.ofEveryRun(api));
        paths.addAll(List.of(
                "/reserve-contracts",
                "/networks/lane/instructions",
                "/auctions/" + PEAK,
                "/auctions/" + STORM,
                run + Answers.CORRECTION));
        return Population.under(api, paths);
    }
}
