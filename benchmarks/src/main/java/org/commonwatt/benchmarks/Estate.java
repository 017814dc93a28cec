package org.commonwatt.benchmarks;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Generated homes on branches of 50, which their solar overloads. Every third exports at all hours, so the time of a run does not matter. */
record Estate(int homes) {
    private static final int BRANCH = 50;

    /** The two weeks up to the instant, as a file. */
    String readings(Instant end, long seed) {
        return fortnight(end, seed, "m%d,%s,%s,%s,%s\n")
                .flatMap(List::stream)
                .collect(joining("", "meter,start,end,import_kwh,export_kwh\n", ""));
    }

    /** The same as a live batch for each half-hour. */
    Stream<String> batches(Instant end, long seed) {
        return fortnight(
                        end,
                        seed,
                        "{\"meterId\":\"m%d\",\"start\":\"%s\",\"end\":\"%s\",\"importKwh\":%s,\"exportKwh\":%s}")
                .map(readings -> "{\"readings\":[" + String.join(",", readings) + "]}");
    }

    private Stream<List<String>> fortnight(Instant end, long seed, String format) {
        Random random = new Random(seed);
        return IntStream.range(-14 * 48, 0).mapToObj(period -> {
            String from = end.plusSeconds(1800L * period).toString();
            String to = end.plusSeconds(1800L * (period + 1)).toString();
            return IntStream.range(0, homes)
                    .mapToObj(home -> {
                        boolean exports = home % 3 == 0;
                        BigDecimal kwh =
                                BigDecimal.valueOf(exports ? 1000 + random.nextInt(1000) : 1 + random.nextInt(500), 3);
                        return String.format(
                                Locale.ROOT,
                                format,
                                home,
                                from,
                                to,
                                exports ? BigDecimal.ZERO : kwh,
                                exports ? kwh : BigDecimal.ZERO);
                    })
                    .toList();
        });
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
