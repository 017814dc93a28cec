package org.commonwatt.billing.settlement;

import java.util.Arrays;
import java.util.Currency;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.commonwatt.billing.sharing.LineKind;
import org.commonwatt.billing.sharing.Position;
import org.commonwatt.billing.sharing.Positions;
import org.commonwatt.billing.sharing.Share;
import org.commonwatt.billing.sharing.SharingMethod;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.Side;

/** Settles period after period by one method. Amounts stay exact until the statements are drawn up. */
public final class Settlement {
    private final SharingMethod method;
    private final Map<String, Account> accounts = new HashMap<>();

    public Settlement(SharingMethod method) {
        this.method = method;
    }

    /** {@code memberIds} has the holder of each position. */
    public void add(List<String> memberIds, Positions positions) {
        List<Account> holders = memberIds.stream()
                .map(id -> accounts.computeIfAbsent(id, key -> new Account()))
                .toList();
        long[] bought = new long[holders.size()];
        long[] sold = new long[holders.size()];
        Money pool = Money.ZERO;
        for (Share share : method.share(positions)) {
            holders.get(share.position()).add(share);
            if (share.kind().counterparty() == LineKind.Counterparty.COMMUNITY_POOL) {
                pool = pool.plus(share.amount());
                (share.kind().side() == Side.BUY ? bought : sold)[share.position()] +=
                        share.energy().milliwattHours();
            }
        }
        if (!pool.isZero() || Arrays.stream(bought).sum() != Arrays.stream(sold).sum()) {
            throw new UnbalancedException(
                    "members bought " + Arrays.stream(bought).sum() + " mWh, sold "
                            + Arrays.stream(sold).sum() + " mWh, and left " + pool + " in the pool");
        }
        for (int i = 0; i < holders.size(); i++) {
            holders.get(i).addRegister(positions.all().get(i), Side.BUY, bought[i]);
            holders.get(i).addRegister(positions.all().get(i), Side.SELL, sold[i]);
        }
    }

    public Money unroundedTotal() {
        return Money.sum(accounts.values().stream()
                .flatMap(account -> account.lines.values().stream())
                .map(Line::amount));
    }

    /** By member. Each line is rounded once, by itself, so that a correction for one member moves no penny of another's. */
    public SortedMap<String, Statement> statements(Currency currency) {
        SortedMap<String, Statement> statements = new TreeMap<>();
        accounts.forEach((member, account) -> statements.put(member, account.statement(currency)));
        return statements;
    }

    private static final class Account {
        private final Map<LineKind, Line> lines = new EnumMap<>(LineKind.class);
        private final Map<Side, Money> alone = new EnumMap<>(Side.class);

        void add(Share share) {
            lines.merge(share.kind(), new Line(share.energy().milliwattHours(), share.amount()), Line::plus);
        }

        /** Gives the supplier what was not shared, and notes what the supplier alone would have charged. */
        void addRegister(Position position, Side side, long shared) {
            long metered = position.metered(side).milliwattHours();
            if (shared > metered) {
                throw new UnbalancedException("a meter was given " + shared + " mWh but measured " + metered);
            }
            if (metered == 0) {
                return;
            }
            LineKind kind = side == Side.BUY ? LineKind.SUPPLIER_IMPORT : LineKind.SUPPLIER_EXPORT;
            Share whole = Share.at(position.grid().on(side), 0, kind, position.metered(side));
            alone.merge(side, whole.amount(), Money::plus);
            if (shared < metered) {
                add(shared == 0 ? whole : Share.at(position.grid().on(side), 0, kind, new Energy(metered - shared)));
            }
        }

        Statement statement(Currency currency) {
            SortedMap<LineKind, Line> payable = new TreeMap<>(lines);
            payable.replaceAll((kind, line) ->
                    new Line(line.milliwattHours(), line.amount().rounded(currency)));
            return new Statement(payable, Money.sum(alone.values().stream().map(amount -> amount.rounded(currency))));
        }
    }
}
