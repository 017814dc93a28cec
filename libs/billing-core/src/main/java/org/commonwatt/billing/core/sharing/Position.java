package org.commonwatt.billing.core.sharing;

import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.GridPrices;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Rates;
import org.commonwatt.kernel.Side;
import org.jspecify.annotations.Nullable;

/**
 * One meter in one period. Both registers count: a meter that imported and exported is a buyer and a seller.
 *
 * @param cleared what it traded with neighbours in the period's auction
 * @param batteryOutput of the home's own battery, in milliwatt-hours, where the run asks for it; charging is negative
 */
public record Position(
        Site site,
        Energy imported,
        Energy exported,
        Priced tariff,
        Cleared cleared,
        long batteryOutput,
        boolean estimated) {
    /** Whose the meter is, and where. */
    public record Site(String meterId, String memberId, String connection) {}

    /** Rates with their backstop, and its import price for simulations, which positions on one tariff share. */
    public record Priced(Rates rates, GridPrices backstop, double avoidedPerKwh) {
        public Priced(Rates rates) {
            this(
                    rates,
                    rates.backstop(),
                    rates.backstop().importPrice().perKwh().doubleValue());
        }
    }

    /** A meter's local trades, with their mean prices where the auction did not settle all at one. */
    public record Cleared(
            Energy purchase,
            Energy sale,
            @Nullable Price purchasePrice,
            @Nullable Price salePrice) {
        public static final Cleared NOTHING = new Cleared(Energy.ZERO, Energy.ZERO);

        public Cleared(Energy purchase, Energy sale) {
            this(purchase, sale, null, null);
        }
    }

    public Energy metered(Side side) {
        return side == Side.BUY ? imported : exported;
    }

    /** Import less export. */
    public double netKwh() {
        return (imported.milliwattHours() - exported.milliwattHours()) / 1e6;
    }

    GridPrices grid() {
        return tariff.backstop();
    }

    Energy cleared(Side side) {
        return side == Side.BUY ? cleared.purchase() : cleared.sale();
    }

    Position less(Side side, Energy taken) {
        return new Position(
                site,
                side == Side.BUY ? imported.minus(taken) : imported,
                side == Side.SELL ? exported.minus(taken) : exported,
                tariff,
                cleared,
                batteryOutput,
                estimated);
    }
}
