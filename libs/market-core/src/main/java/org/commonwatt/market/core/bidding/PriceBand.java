package org.commonwatt.market.core.bidding;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sells at the middle of one of Norbu's (2023) bands of the import price. */
public record PriceBand(Band band) implements Strategy {

    /** 10 to 30%, 31 to 70%, and 71 to 100%. */
    public enum Band {
        LOW("0.2"),
        MEDIUM("0.505"),
        HIGH("0.855");

        private final BigDecimal fraction;

        Band(String fraction) {
            this.fraction = new BigDecimal(fraction);
        }
    }

    public PriceBand(@Nullable Band band) {
        if (band == null) {
            throw new IllegalArgumentException("band is required: low, medium or high");
        }
        this.band = band;
    }

    @Override
    public List<Block> offers(Expectation surplus) {
        return surplus.whole(surplus.grid().importPrice().scaled(band.fraction));
    }
}
