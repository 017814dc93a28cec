package org.commonwatt.billing.core.sharing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.commonwatt.billing.core.settlement.CompensationSearch;
import org.commonwatt.billing.core.settlement.Settlement;
import org.commonwatt.billing.core.settlement.Statement;
import org.commonwatt.billing.core.settlement.Terms;
import org.commonwatt.contracts.Json;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Rates;

/** Settles a few half-hours, in a currency with four decimals, to compare with published figures. Each member has one meter. */
final class Trial {
    static final Currency CURRENCY = Currency.getInstance("CLF");
    static final PeriodCalendar CALENDAR = new PeriodCalendar(ZoneOffset.UTC, 30);
    static final Rates PENCE = Rates.flat(Price.of("15"), Price.of("5"));

    private final List<Positions> periods = new ArrayList<>();
    private Terms terms = Terms.DEFAULTS;
    private DoubleUnaryOperator limit = kw -> kw;

    private final int minutes;
    private final PeriodCalendar calendar;

    Trial() {
        this(30);
    }

    Trial(int minutes) {
        this.minutes = minutes;
        calendar = new PeriodCalendar(ZoneOffset.UTC, minutes);
    }

    static Position home(String id, double netKwh, Rates rates) {
        return home(id, netKwh, rates, Position.Cleared.NOTHING, 0);
    }

    static Position home(String id, double netKwh, Rates rates, Position.Cleared cleared, double batteryKwh) {
        return new Position(
                new Position.Site(id, id, id),
                kwh(Math.max(0, netKwh)),
                kwh(Math.max(0, -netKwh)),
                new Position.Priced(rates),
                cleared,
                Math.round(batteryKwh * 1e6),
                false);
    }

    static Energy kwh(double kwh) {
        return Energy.ofKwh(BigDecimal.valueOf(kwh));
    }

    /** Settings as the API takes them, with single quotes. */
    static <T> T read(String json, Class<T> type) {
        return Json.LENIENT.readValue(json.replace('\'', '"'), type);
    }

    static void assertTotals(Settlement.Outcome outcome, double tolerance, double... expected) {
        assertEach(outcome, Statement::total, tolerance, expected);
    }

    static void assertEach(
            Settlement.Outcome outcome, Function<Statement, Money> figure, double tolerance, double... expected) {
        assertThat(outcome.statements().values().stream()
                        .mapToDouble(
                                statement -> figure.apply(statement).amount().doubleValue())
                        .toArray())
                .containsExactly(expected, within(tolerance));
    }

    /** Members a, b, c and so on, with these net imports. */
    Trial period(Rates rates, double... netKwh) {
        return period(
                null,
                IntStream.range(0, netKwh.length)
                        .mapToObj(i -> home(Character.toString('a' + i), netKwh[i], rates))
                        .toArray(Position[]::new));
    }

    Trial period(Price auctionPrice, Position... positions) {
        periods.add(new Positions(
                calendar.periodAt(Instant.parse("2023-01-01T00:00:00Z").plusSeconds(60L * minutes * periods.size())),
                List.of(positions),
                auctionPrice));
        return this;
    }

    /** In the latest period, the member in this place fed in so much as reserve, for nothing. */
    Trial withReserveExport(int place, double kwh) {
        Positions last = periods.remove(periods.size() - 1);
        periods.add(new Positions(
                last.period(),
                last.all(),
                last.auctionPrice(),
                List.of(Share.at(Price.ZERO, place, LineKind.RESERVE_EXPORT, kwh(kwh)))));
        return this;
    }

    Trial terms(String json) {
        terms = read(json, Terms.class);
        return this;
    }

    Trial limitedBy(DoubleUnaryOperator kw) {
        limit = kw;
        return this;
    }

    Settlement.Outcome settle(String method) {
        return settle(read(method, SharingMethod.class));
    }

    Settlement.Outcome settle(SharingMethod method) {
        var settlement = new Settlement(
                method.start(new Surroundings(periods::forEach, new Feeders() {
                    /** Everyone at the end of one cable. */
                    @Override
                    public List<Phase> phases(Positions positions) {
                        int[] all = IntStream.range(0, positions.all().size()).toArray();
                        return List.of(new Phase(
                                all, Arrays.stream(all).mapToDouble(i -> 1).toArray(), List.of(new Cable(0.01, all))));
                    }

                    @Override
                    public double injectionLimitKw(
                            Positions positions, int position, double wantedKw, String withoutMember) {
                        return limit.applyAsDouble(wantedKw);
                    }
                })),
                terms,
                calendar);
        periods.forEach(settlement::add);
        return settlement.close(CURRENCY);
    }

    CompensationSearch.SearchResult search(List<Price> candidates) {
        var search = new CompensationSearch(candidates, method -> new Settlement(method, terms, CALENDAR));
        periods.forEach(search::add);
        return search.close(CURRENCY);
    }
}
