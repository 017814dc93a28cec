package org.commonwatt.kernel;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A staircase of network prices over a community's joint load (Reijnders, 2023). */
public record LoadBands(
        @Schema(
                description =
                        "The community's joint loads at which one band ends and the next begins. They must rise, and one must be 0. Import is positive, and a breakpoint belongs to the band below it. Required.")
        List<BigDecimal> breakpointsKw,

        @Schema(
                description =
                        "The network price in each band, from the lowest band up: one more than there are breakpoints, and never falling. A negative price on export is a charge. Required.")
        List<Price> prices) {

    /** Those of the pilot in Heeten, for its 47 homes. */
    public static final LoadBands PILOT = new LoadBands(
            Stream.of("-43.75", "-25", "0", "18.75", "31.25")
                    .map(BigDecimal::new)
                    .toList(),
            Stream.of("-0.25", "-0.05", "0", "0.01", "0.05", "0.25")
                    .map(Price::of)
                    .toList());

    public LoadBands(@Nullable List<BigDecimal> breakpointsKw, @Nullable List<Price> prices) {
        if (breakpointsKw == null
                || prices == null
                || prices.size() != breakpointsKw.size() + 1
                || prices.size() > 50
                || Stream.concat(breakpointsKw.stream(), prices.stream()).anyMatch(Objects::isNull)) {
            throw new IllegalArgumentException("give breakpointsKw, and up to 50 prices, one more than breakpoints");
        }
        if (breakpointsKw.stream()
                        .anyMatch(kw -> Math.abs(kw.doubleValue()) > 1e6
                                || kw.stripTrailingZeros().scale() > 6)
                || breakpointsKw.stream().noneMatch(kw -> kw.signum() == 0)
                || !List.copyOf(new TreeSet<>(breakpointsKw)).equals(breakpointsKw)
                || !prices.stream().sorted().toList().equals(prices)) {
            throw new IllegalArgumentException(
                    "breakpointsKw must rise, include 0 and lie within ±1000000, and prices must not fall");
        }
        this.breakpointsKw =
                breakpointsKw.stream().map(BigDecimal::stripTrailingZeros).toList();
        this.prices = List.copyOf(prices);
    }

    /** The pilot's, scaled to so many homes. */
    public static LoadBands pilotFor(long homes) {
        return new LoadBands(
                PILOT.breakpointsKw().stream()
                        .map(kw -> kw.multiply(BigDecimal.valueOf(Math.max(1, homes)))
                                .divide(BigDecimal.valueOf(47), 3, RoundingMode.HALF_EVEN))
                        .toList(),
                PILOT.prices());
    }

    /** The number of the band that holds a load. */
    public int bandOf(BigDecimal kw) {
        return (int) breakpointsKw.stream()
                .filter(breakpoint -> breakpoint.compareTo(kw) < 0)
                .count();
    }

    /** The mean price if each slice of the load pays its own band's. */
    public Price byBrackets(BigDecimal kw) {
        if (kw.signum() == 0) {
            return prices.get(bandOf(kw));
        }
        BigDecimal costPerHour = BigDecimal.ZERO;
        for (int band = 0; band < prices.size(); band++) {
            costPerHour = costPerHour.add(
                    prices.get(band).perKwh().multiply(clamp(kw, band).subtract(clamp(BigDecimal.ZERO, band))));
        }
        return Price.quotient(costPerHour, kw);
    }

    private BigDecimal clamp(BigDecimal kw, int band) {
        BigDecimal raised = band == 0 ? kw : kw.max(breakpointsKw.get(band - 1));
        return band == breakpointsKw.size() ? raised : raised.min(breakpointsKw.get(band));
    }
}
