package org.commonwatt.billing.core.sharing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Objection;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Side;
import org.jspecify.annotations.Nullable;

/**
 * Settles the auction's trades against the meter. A trade stands as far as both sides delivered; the longer side is cut
 * pro rata.
 */
public record AuctionSettlement(
        @Schema(
                description =
                        "Shares the surplus and need that still coincide after the auction's trades: `mid-market`, `supply-demand-ratio`, `neighbourhood-net-metering`, `sharing-key` or `none`. It is `mid-market` unless given.")
        SharingMethod residual,

        @Schema(
                description = "Charged on each kWh that a meter traded at auction and did not deliver. Not negative.",
                defaultValue = AuctionSettlement.DEFAULT_IMBALANCE_PRICE)
        Price imbalancePrice)
        implements PeriodMethod {

    static final String DEFAULT_IMBALANCE_PRICE = "0";

    public AuctionSettlement(@Nullable SharingMethod residual, @Nullable Price imbalancePrice) {
        this.residual = requireNonNullElse(residual, new MidMarket());
        this.imbalancePrice = requireNonNullElse(imbalancePrice, Price.of(DEFAULT_IMBALANCE_PRICE));
        if (!(this.residual instanceof PeriodMethod) || !this.residual.needs().isEmpty()) {
            throw new Objection(Message.of("sharing.residual-unsuitable"));
        }
        if (this.imbalancePrice.compareTo(Price.ZERO) < 0) {
            throw new Objection(Message.of("sharing.imbalance-price-negative"));
        }
    }

    @Override
    public Set<Need> needs() {
        return Set.of(Need.AUCTIONS);
    }

    @Override
    public Set<String> namedMeters() {
        return residual.namedMeters();
    }

    @Override
    public Message rule() {
        return Message.of("bill.rule.auction").with("residual", residual.rule());
    }

    @Override
    public List<Share> share(Positions positions) {
        Price price = positions.auctionPrice();
        PeriodMethod rest = (PeriodMethod) residual;
        if (price == null) {
            return rest.share(positions);
        }
        List<Share> trades = Matching.proRata(
                positions.each(position -> delivered(position, Side.BUY)),
                LineKind.AUCTION_PURCHASE,
                positions.each(position -> delivered(position, Side.SELL)),
                LineKind.AUCTION_SALE,
                price);
        List<Share> shares = new ArrayList<>(atOwnPrices(trades, positions));
        shares.addAll(rest.share(after(trades, positions)));
        if (!imbalancePrice.equals(Price.ZERO)) {
            Matching.add(
                    shares,
                    positions.each(position -> undelivered(position, Side.BUY).plus(undelivered(position, Side.SELL))),
                    LineKind.IMBALANCE,
                    imbalancePrice);
        }
        return shares;
    }

    /** Sellers get their own prices. What that leaves over or short, once trades are cut to what was delivered, falls on the buyers by their energy. */
    private static List<Share> atOwnPrices(List<Share> trades, Positions positions) {
        Function<Share, Optional<Price>> own = trade -> Optional.of(
                        positions.all().get(trade.position()).cleared())
                .map(cleared -> trade.kind().side() == Side.BUY ? cleared.purchasePrice() : cleared.salePrice());
        if (trades.stream().allMatch(trade -> own.apply(trade).isEmpty())) {
            return trades;
        }
        List<Share> priced = trades.stream()
                .map(trade -> Share.at(
                        own.apply(trade).orElse(trade.price()), trade.position(), trade.kind(), trade.energy()))
                .toList();
        List<Share> purchases =
                priced.stream().filter(trade -> trade.kind().side() == Side.BUY).toList();
        Money owed = Money.sum(priced.stream().map(Share::amount)).negated();
        Price more = Price.nearest(
                owed.amount(),
                purchases.stream()
                        .map(Share::energy)
                        .reduce(Energy.ZERO, Energy::plus)
                        .kwh());
        Money odd = owed.minus(Money.sum(purchases.stream().map(trade -> more.times(trade.energy()))));
        return Stream.concat(
                        priced.stream().filter(trade -> trade.kind().side() == Side.SELL),
                        IntStream.range(0, purchases.size())
                                .mapToObj(i -> new Share(
                                        purchases.get(i).position(),
                                        LineKind.AUCTION_PURCHASE,
                                        purchases.get(i).energy(),
                                        purchases.get(i).price(),
                                        more.times(purchases.get(i).energy()).plus(i == 0 ? odd : Money.ZERO))))
                .toList();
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
            left.set(
                    trade.position(),
                    left.get(trade.position()).less(requireNonNull(trade.kind().side()), trade.energy()));
        }
        return new Positions(positions.period(), left, null);
    }
}
