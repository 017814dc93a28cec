package org.commonwatt.billing.core.settlement;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.commonwatt.billing.core.sharing.Closing;
import org.commonwatt.billing.core.sharing.Party;
import org.commonwatt.billing.core.sharing.Position;
import org.commonwatt.billing.core.sharing.Positions;
import org.commonwatt.billing.core.sharing.Share;
import org.commonwatt.billing.core.sharing.Sharing;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.PeriodCalendar;
import org.jspecify.annotations.Nullable;

/** Settles period after period by one method. Amounts stay exact until the statements are drawn up. */
public final class Settlement {
    /** The result, by member. {@code unroundedTotal} is the sum of the statements before rounding. */
    public record Outcome(
            SortedMap<String, Statement> statements, Money unroundedTotal, List<Revenue> revenue, List<Message> notes) {
        public static final Outcome NOTHING = new Outcome(new TreeMap<>(), Money.ZERO, List.of(), List.of());
    }

    private final Sharing sharing;
    private final Terms terms;
    private final PeriodCalendar calendar;
    private final LoneBatteries batteries;
    private final Map<String, Account> accounts = new HashMap<>();

    /** Takes what falls on meters that the community owns, such as a network charge. */
    private final Account common = new Account();

    private @Nullable Tabs tabs;

    public Settlement(Sharing sharing, Terms terms, PeriodCalendar calendar) {
        this.sharing = sharing;
        this.terms = terms;
        this.calendar = calendar;
        batteries = new LoneBatteries(terms.ownBatteries());
    }

    @SuppressWarnings("ReferenceEquality") // There is one common account.
    public void add(Positions positions) {
        Allocation allocation = new Allocation(sharing, positions);
        Account.Day day = Account.Day.of(calendar, positions.period().start());
        if (tabs == null || !tabs.fit(positions, day)) {
            postTabs();
            tabs = new Tabs(
                    positions,
                    day,
                    site -> sharing.ownedInCommon(site.meterId())
                            ? common
                            : accounts.computeIfAbsent(site.memberId(), id -> new Account()));
        }
        double hours = positions.hours();
        for (int i = 0; i < positions.all().size(); i++) {
            if (tabs.holder(i) != common) {
                Position position = positions.all().get(i);
                tabs.add(i, position, allocation, batteries.shift(position, hours));
            }
        }
        for (Share share : allocation.shares()) {
            tabs.add(share, positions);
        }
        tabs.endPeriod();
    }

    /** Call it once. Each line is rounded by itself, so that a correction for one member moves no penny of another's. */
    public Outcome close(Currency currency) {
        postTabs();
        Closing closing = sharing.close();
        Money pool = Money.sum(closing.adjustments().stream()
                .filter(line -> line.kind().party() == Party.COMMUNITY_POOL)
                .map(Closing.Adjustment::amount));
        if (!pool.isZero()) {
            throw new UnbalancedException(
                    Message.of("sharing.unbalanced-closing").with("amount", pool));
        }
        closing.adjustments()
                .forEach(line -> requireNonNull(accounts.get(line.memberId())).add(line));
        SortedMap<String, Account> members = new TreeMap<>(accounts);
        shareCommonLines(members);
        SortedMap<String, Statement> statements = new TreeMap<>();
        members.forEach((member, account) -> {
            account.closePeriods();
            account.closeMonths();
            statements.put(member, account.statement(terms.mode(), currency));
        });
        Transfers transfers = new Transfers(statements, currency);
        Money fund = transfers.split(
                terms.savings(),
                members.values().stream()
                        .mapToLong(
                                terms.savings() == Terms.SavingsSplit.PRO_RATA
                                        ? Account::imported
                                        : Account::memberPeriods)
                        .toArray());
        if (terms.noWorseOff()) {
            transfers.guarantee();
        }
        return new Outcome(
                statements,
                Money.sum(members.values().stream()
                                .map(account ->
                                        account.billedLines(terms.mode()).total()))
                        .plus(fund),
                Revenue.of(members.values(), fund),
                Stream.concat(closing.notes().stream(), transfers.notes(terms.noWorseOff()).stream())
                        .toList());
    }

    private void postTabs() {
        if (tabs != null) {
            tabs.postAll();
        }
    }

    private void shareCommonLines(SortedMap<String, Account> members) {
        long all = members.values().stream().mapToLong(Account::memberPeriods).sum();
        common.allLines()
                .lines()
                .forEach((kind, line) -> members.forEach((member, account) -> account.add(new Closing.Adjustment(
                        member,
                        kind,
                        line.amount()
                                .times(BigDecimal.valueOf(account.memberPeriods()))
                                .dividedBy(all),
                        Message.of("bill.basis.includes-plant")))));
    }
}
