package org.commonwatt.benchmarks;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Generated homes on branches of 50, which their solar overloads. Every third exports at all hours, so the time of a run does not matter. */
record Estate(int homes) {
    private static final int BRANCH = 50;

    /** The two weeks up to the instant. */
    String readings(Instant end, long seed) {
        Random random = new Random(seed);
        List<String> times = IntStream.range(-14 * 48, 0)
                .mapToObj(period ->
                        "," + end.plusSeconds(1800L * period) + "," + end.plusSeconds(1800L * (period + 1)) + ",")
                .toList();
        StringBuilder file = new StringBuilder("meter,start,end,import_kwh,export_kwh\n");
        for (int home = 0; home < homes; home++) {
            for (String time : times) {
                file.append('m')
                        .append(home)
                        .append(time)
                        .append(
                                home % 3 == 0
                                        ? "0," + BigDecimal.valueOf(1000 + random.nextInt(1000), 3)
                                        : BigDecimal.valueOf(1 + random.nextInt(500), 3) + ",0")
                        .append('\n');
            }
        }
        return file.toString();
    }

    String feeder() {
        List<String> lines = new ArrayList<>();
        List<String> loads = new ArrayList<>();
        for (int home = 0; home < homes; home++) {
            lines.add("{\"from\": \"%s\", \"to\": \"pole%d\", \"metres\": 12, \"cable\": \"al95\"}"
                    .formatted(home % BRANCH == 0 ? "busbar" : "pole" + (home - 1), home));
            loads.add("{\"id\": \"m%d\", \"bus\": \"pole%d\", \"phases\": \"%s\"}"
                    .formatted(home, home, "ABC".charAt(home / 3 % 3)));
        }
        return "{\"transformer\": {\"kva\": 2000, \"volts\": 434}, \"cables\": {\"al95\": {\"ohmsPerKm\": 0.32, \"amps\": 200}}, \"lines\": [%s], \"loads\": [%s]}"
                .formatted(String.join(",", lines), String.join(",", loads));
    }
}
