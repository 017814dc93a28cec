package org.commonwatt.market.core.bidding;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Objection;
import org.jspecify.annotations.Nullable;

/** Sells at the middle of one of Norbu's (2023) bands of the import price. */
@Schema(
        description =
                "Offers surplus at a fixed fraction of the supplier's import price, and bids at that import price.")
public record PriceBand(
        @Schema(
                description =
                        "The share of the import price at which it offers its surplus: `low` is 20%, `medium` 50.5% and `high` 85.5%. Required.")
        Band band)
        implements Strategy {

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
            throw new Objection(Message.of("bidding.band-missing"));
        }
        this.band = band;
    }

    @Override
    public List<Block> offers(Expectation surplus) {
        return surplus.whole(surplus.grid().importPrice().scaled(band.fraction));
    }
}
