package org.commonwatt.market.households;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import org.commonwatt.kernel.LoadBands;

/** What a community's expected load means for its households (Reijnders, 2023). Plain Java. */
record TrafficLight(Colour colour, Advice advice) {

    enum Colour {
        GREEN,
        YELLOW,
        RED
    }

    enum Advice {
        AS_YOU_LIKE,
        /** The community feeds in much, and more use helps. */
        USE_MORE,
        AVOID_MORE,
        USE_LESS
    }

    /** The bands beside zero are green, the outermost red, and any between them yellow. It is never better than {@code atLeast}. */
    static TrafficLight of(BigDecimal kw, LoadBands bands, Colour atLeast) {
        int band = bands.bandOf(kw);
        int belowZero = bands.bandOf(BigDecimal.ZERO);
        Colour own = band == belowZero || band == belowZero + 1
                ? Colour.GREEN
                : band == 0 || band == bands.prices().size() - 1 ? Colour.RED : Colour.YELLOW;
        Colour colour = Collections.max(List.of(own, atLeast));
        return new TrafficLight(
                colour,
                colour == Colour.GREEN
                        ? Advice.AS_YOU_LIKE
                        : kw.signum() < 0
                                ? Advice.USE_MORE
                                : colour == Colour.RED ? Advice.USE_LESS : Advice.AVOID_MORE);
    }
}
