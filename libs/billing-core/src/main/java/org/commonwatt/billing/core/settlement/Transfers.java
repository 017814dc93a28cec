package org.commonwatt.billing.core.settlement;

import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import org.commonwatt.billing.core.sharing.LineKind;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.kernel.Apportionment;
import org.commonwatt.kernel.Money;

/** Moves savings between finished statements, in whole pennies, so that what is promised holds on the bills themselves. */
final class Transfers {
    private final SortedMap<String, Statement> statements;
    private final List<String> members;
    private final Currency currency;

    /** Changes the statements in place. */
    Transfers(SortedMap<String, Statement> statements, Currency currency) {
        this.statements = statements;
        this.members = List.copyOf(statements.keySet());
        this.currency = currency;
    }

    /** Returns what went to the communal fund. A loss is split as a saving would be. */
    Money split(Terms.SavingsSplit split, long[] weights) {
        long[] savings = savings();
        long total = Arrays.stream(savings).sum();
        if (split == Terms.SavingsSplit.COMMUNAL) {
            add(
                    LineKind.COMMUNAL_FUND,
                    i -> savings[i],
                    i -> Message.of("bill.basis.communal-fund")
                            .with("yours", money(savings[i]))
                            .with("all", money(total)));
            return money(total);
        }
        if (split != Terms.SavingsSplit.AS_EARNED && Arrays.stream(weights).sum() > 0) {
            long[] due = Arrays.stream(Apportionment.split(Math.abs(total), weights))
                    .map(part -> Long.signum(total) * part)
                    .toArray();
            add(
                    LineKind.SAVINGS_SPLIT,
                    i -> savings[i] - due[i],
                    i -> split == Terms.SavingsSplit.EQUAL
                            ? Message.of("bill.basis.pooled-equally")
                                    .with("yours", money(savings[i]))
                                    .with("all", money(total))
                                    .with("due", money(due[i]))
                            : Message.of("bill.basis.pooled-by-consumption")
                                    .with("yours", money(savings[i]))
                                    .with("all", money(total))
                                    .with("due", money(due[i])));
        }
        return Money.ZERO;
    }

    /** If the losses are more than the gains, the gains go as far as they reach. */
    void guarantee() {
        long[] savings = savings();
        long[] gains = Arrays.stream(savings).map(saving -> Math.max(0, saving)).toArray();
        long[] losses =
                Arrays.stream(savings).map(saving -> Math.max(0, -saving)).toArray();
        long gained = Arrays.stream(gains).sum();
        long moved = Math.min(gained, Arrays.stream(losses).sum());
        long[] paid = Apportionment.split(moved, gains);
        long[] received = Apportionment.split(moved, losses);
        add(
                LineKind.GUARANTEE,
                i -> paid[i] - received[i],
                i -> paid[i] > 0
                        ? Message.of("bill.basis.guarantee-paid")
                                .with("moved", money(moved))
                                .with("all", money(gained))
                                .with("yours", money(gains[i]))
                        : Message.of("bill.basis.guarantee-received").with("loss", money(losses[i])));
    }

    List<Message> notes(boolean guaranteed) {
        long[] savings = savings();
        long total = Arrays.stream(savings).sum();
        long losers = Arrays.stream(savings).filter(saving -> saving < 0).count();
        if (total < 0) {
            return List.of(
                    guaranteed
                            ? Message.of("sharing.guarantee-not-met").with("loss", money(-total))
                            : Message.of("sharing.community-loses").with("loss", money(-total)));
        }
        return losers == 0
                ? List.of()
                : List.of(Message.of("sharing.members-lose").with("count", losers));
    }

    private long[] savings() {
        return statements.values().stream()
                .mapToLong(statement -> statement.saving().minorUnits(currency))
                .toArray();
    }

    private Money money(long minorUnits) {
        return Money.ofMinorUnits(minorUnits, currency);
    }

    private void add(LineKind kind, IntToLongFunction amounts, IntFunction<Message> bases) {
        for (int i = 0; i < members.size(); i++) {
            if (amounts.applyAsLong(i) != 0) {
                statements.merge(
                        members.get(i),
                        new Statement(
                                new TreeMap<>(Map.of(kind, new Line(0, money(amounts.applyAsLong(i)), bases.apply(i)))),
                                Money.ZERO),
                        Statement::plus);
            }
        }
    }
}
