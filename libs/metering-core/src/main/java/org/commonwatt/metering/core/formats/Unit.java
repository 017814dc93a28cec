package org.commonwatt.metering.core.formats;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.commonwatt.files.BadValueException;

/** The unit of a file's values: an energy, or the mean power over the interval. */
public enum Unit {
    WH(3, false),
    KWH(6, false),
    MWH(9, false),
    W(3, true),
    KW(6, true),
    MW(9, true),
    /** Not active electrical energy, and left out. */
    OTHER(0, false);

    private static final Pattern NOT_ACTIVE =
            Pattern.compile("[km]?va(r|rh|h)?|k?[va]|m3|pf|k3|k5|kvr|[mg]j|%|hz|therms?");
    private static final long[] POWERS_OF_TEN =
            LongStream.iterate(1, power -> power * 10).limit(10).toArray();
    private static final int MAX_DIGITS = 16;

    private final int exponent;
    private final boolean isPower;

    Unit(int exponent, boolean isPower) {
        this.exponent = exponent;
        this.isPower = isPower;
    }

    static Unit parse(String text) {
        String key = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        if (NOT_ACTIVE.matcher(key).matches()) {
            return OTHER;
        }
        // WHR and KWT are codes of UN/ECE Recommendation 20.
        return switch (key) {
            case "wh", "whr" -> WH;
            case "kwh" -> KWH;
            case "mwh" -> MWH;
            case "w" -> W;
            case "kw", "kwt" -> KW;
            case "mw" -> MW;
            default ->
                throw new BadValueException(
                        "the unit " + BadValueException.quote(text) + " is none of Wh, kWh, MWh, W, kW and MW");
        };
    }

    boolean isPower() {
        return isPower;
    }

    /** What {@link #milliwattHours} rounded away, in milliwatt-hours. */
    double residue(BigDecimal value, long seconds, long rounded) {
        return isPower || value.scale() > exponent
                ? value.doubleValue() * POWERS_OF_TEN[exponent] * (isPower ? seconds / 3600.0 : 1) - rounded
                : 0;
    }

    /** To the nearest milliwatt-hour, half to even. The length of the interval matters only to a power. */
    public long milliwattHours(BigDecimal value, long seconds) {
        long digits = value.signum() == 0 ? 0 : (long) value.precision() - value.scale() + exponent;
        if (digits > MAX_DIGITS) {
            throw new BadValueException(BadValueException.quote(value.toString()) + " is too large for any meter");
        }
        if (digits < -MAX_DIGITS || value.signum() == 0) {
            return 0;
        }
        if (!isPower && value.scale() >= 0 && value.scale() <= exponent) {
            return value.scaleByPowerOfTen(value.scale()).longValue() * POWERS_OF_TEN[exponent - value.scale()];
        }
        return value.scaleByPowerOfTen(exponent)
                .multiply(BigDecimal.valueOf(isPower ? seconds : 3600))
                .divide(BigDecimal.valueOf(3600), 0, RoundingMode.HALF_EVEN)
                .longValueExact();
    }
}
