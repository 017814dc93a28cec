package org.commonwatt.billing.core.settlement;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commonwatt.billing.core.sharing.LineKind;
import org.commonwatt.billing.core.sharing.Party;
import org.commonwatt.billing.core.sharing.Position;
import org.commonwatt.billing.core.sharing.Positions;
import org.commonwatt.billing.core.sharing.Share;
import org.commonwatt.billing.core.sharing.Sharing;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Rates;
import org.commonwatt.kernel.Side;

/** What a method decided for one period, checked to make and lose neither energy nor money. */
public final class Allocation {
    private final Sharing sharing;
    private final Positions positions;
    private final List<Share> shares;
    private final long[] bought;
    private final long[] sold;

    public Allocation(Sharing sharing, Positions positions) {
        this.sharing = sharing;
        this.positions = positions;
        bought = new long[positions.all().size()];
        sold = new long[bought.length];
        List<Share> decided = book(concat(sharing.share(positions.toShare()), positions.networkShares()));
        shares = concat(decided, book(sharing.charges(positions, this::notFromSupplier)));
    }

    private static List<Share> concat(List<Share> some, List<Share> more) {
        return more.isEmpty()
                ? some
                : Stream.concat(some.stream(), more.stream()).toList();
    }

    /** Adds up their energy, and returns them if they balance. */
    private List<Share> book(List<Share> some) {
        PricedEnergy pooled = new PricedEnergy(1);
        Money charged = Money.ZERO;
        for (Share share : some) {
            Side side = share.kind().side();
            long energy = share.energy().milliwattHours();
            if (side != null) {
                long[] taken = side == Side.BUY ? bought : sold;
                taken[share.position()] += energy;
                if (taken[share.position()]
                        > positions.all().get(share.position()).metered(side).milliwattHours()) {
                    throw new UnbalancedException(Message.of("sharing.unbalanced-meter")
                            .with("start", positions.period().start()));
                }
            }
            if (share.kind().party() == Party.COMMUNITY_POOL) {
                pooled.add(0, share.price(), side == null ? 0 : side == Side.SELL ? -energy : energy);
                charged = side != null && share.charge().isZero()
                        ? charged
                        : charged.plus(side == null ? share.amount() : share.charge());
            }
        }
        Line pool = pooled.take(0);
        if (pool.milliwattHours() != 0 || !pool.amount().plus(charged).isZero()) {
            throw new UnbalancedException(Message.of("sharing.unbalanced-pool")
                    .with("start", positions.period().start())
                    .with("milliwattHours", pool.milliwattHours())
                    .with("amount", pool.amount().plus(charged)));
        }
        return some;
    }

    public boolean ownedInCommon(int position) {
        return sharing.ownedInCommon(positions.all().get(position).site().meterId());
    }

    /** What the position in this place took from the community, or gave it. */
    public Energy shared(int position, Side side) {
        return new Energy(notFromSupplier(position, side)
                - positions.networkShares().stream()
                        .filter(share ->
                                share.position() == position && share.kind().side() == side)
                        .mapToLong(share -> share.energy().milliwattHours())
                        .sum());
    }

    /** The same with what it sold as reserve, in milliwatt-hours. */
    long notFromSupplier(int position, Side side) {
        return (side == Side.BUY ? bought : sold)[position];
    }

    /** The exact lines of one position, as far as they depend on this period alone. */
    public Map<LineKind, Line> lines(int position, PeriodCalendar calendar, Terms.BillingMode mode) {
        Account account = new Account();
        Position own = positions.all().get(position);
        Rates rates = own.tariff().rates();
        account.add(
                rates,
                Account.Day.of(calendar, positions.period().start()),
                new Account.Usage(
                        1,
                        bought[position],
                        supplied(rates.energy(), own.imported().milliwattHours() - bought[position]),
                        supplied(rates.export(), own.exported().milliwattHours() - sold[position]),
                        supplied(Price.ZERO, 0),
                        supplied(Price.ZERO, 0)));
        shares.stream()
                .filter(share -> share.position() == position)
                .forEach(share -> account.add(share, rates.charges().vatRate()));
        account.closePeriods();
        return account.billedLines(mode).lines();
    }

    List<Share> shares() {
        return shares;
    }

    private static Line supplied(Price price, long milliwattHours) {
        return new Line(milliwattHours, price.timesMwh(milliwattHours), null);
    }
}
