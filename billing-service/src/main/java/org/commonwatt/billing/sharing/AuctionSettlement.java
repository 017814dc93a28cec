package org.commonwatt.billing.sharing;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Side;
import org.jspecify.annotations.Nullable;

/**
 * Settles the auction's trades against the meter. A trade stands as far as both sides delivered; the longer side is cut
 * pro rata.
 *
 * @param residual shares the surplus and need that still coincide; mid-market unless given
 * @param imbalancePrice charged on each kWh that a meter traded at auction and did not deliver; nothing unless given
 */
public record AuctionSettlement(SharingMethod residual, Price imbalancePrice) implements SharingMethod {
    public AuctionSettlement(@Nullable SharingMethod residual, @Nullable Price imbalancePrice) {
        this.residual = requireNonNullElse(residual, new MidMarket());
        this.imbalancePrice = requireNonNullElse(imbalancePrice, Price.ZERO);
        if (this.residual.usesAuctions()) {
            throw new IllegalArgumentException("residual must be another method than auction");
        }
        if (this.imbalancePrice.compareTo(Price.ZERO) < 0) {
            throw new IllegalArgumentException("imbalancePrice must not be negative");
        }
    }

    @Override
    public boolean usesAuctions() {
        return true;
    }

    @Override
    public List<Share> share(Positions positions) {
        Price price = positions.auctionPrice();
        if (price == null) {
            return residual.share(positions);
        }
        List<Share> trades = Matching.proRata(
                positions.each(position -> delivered(position, Side.BUY)),
                LineKind.AUCTION_PURCHASE,
                positions.each(position -> delivered(position, Side.SELL)),
                LineKind.AUCTION_SALE,
                price);
        List<Share> shares = new ArrayList<>(trades);
        shares.addAll(residual.share(after(trades, positions)));
        if (!imbalancePrice.equals(Price.ZERO)) {
            Matching.add(
                    shares,
                    positions.each(position -> undelivered(position, Side.BUY).plus(undelivered(position, Side.SELL))),
                    LineKind.IMBALANCE,
                    imbalancePrice);
        }
        return shares;
    }

    private static Energy delivered(Position position, Side side) {
        return position.cleared(side).min(position.metered(side));
    }

    private static Energy undelivered(Position position, Side side) {
        return position.cleared(side).minus(delivered(position, side));
    }

    private static Positions after(List<Share> trades, Positions positions) {
        List<Position> left = new ArrayList<>(positions.all());
        for (Share trade : trades) {
            Position before = left.get(trade.position());
            left.set(
                    trade.position(),
                    trade.kind().side() == Side.BUY
                            ? new Position(before.imported().minus(trade.energy()), before.exported(), before.grid())
                            : new Position(before.imported(), before.exported().minus(trade.energy()), before.grid()));
        }
        return new Positions(left, null);
    }
}
