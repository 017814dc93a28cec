package org.commonwatt.metering.core.formats;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonwatt.files.BadValueException;

/**
 * An OBIS code (IEC 62056-61), such as {@code 1-1:1.29.0}, as far as it matters here.
 *
 * @param register the tariff that it counts
 */
record Obis(Flow flow, boolean isCumulative, String register) {
    private static final Pattern CODE = Pattern.compile("(\\d{1,3})-\\d{1,3}:(\\d{1,3})\\.(\\d{1,3})\\.(\\d{1,3})");
    private static final Set<String> DEMAND_PEAKS = Set.of("2", "3", "6");

    static Obis parse(String text) {
        Matcher code = CODE.matcher(text);
        if (!code.lookingAt()) {
            throw new BadValueException(BadValueException.quote(text) + " is not an OBIS code such as 1-1:1.29.0");
        }
        Flow flow = !code.group(1).equals("1") || DEMAND_PEAKS.contains(code.group(3))
                ? Flow.OTHER
                : switch (code.group(2)) {
                    case "1" -> Flow.IMPORT;
                    case "2" -> Flow.EXPORT;
                    default -> Flow.OTHER;
                };
        return new Obis(flow, code.group(3).equals("8"), code.group(4).equals("0") ? Measurement.WHOLE : code.group(4));
    }
}
