package org.commonwatt.billing.settlement;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.commonwatt.billing.sharing.LineKind;
import org.commonwatt.billing.sharing.Position;
import org.commonwatt.billing.sharing.Positions;
import org.commonwatt.billing.sharing.Share;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Rates;
import org.commonwatt.kernel.Side;

/**
 * Running totals for the positions of successive periods, side by side in flat arrays, so that a period of many members touches little memory. Energy goes to its
 * account, to be priced, only when its rates change.
 */
final class Tabs {
    /** The decimals of a price times an energy, and how many digits before them always fit into a long. */
    private static final int SCALE = Price.SCALE + 6;

    private static final int WHOLE_DIGITS = 2;

    private final Position.Site[] sites;
    private final Account[] holders;
    private final Rates[] rates;
    private final long[] periods;
    private final long[] imported;
    private final long[] exported;
    private final long[] bought;
    private final long[] sold;
    private final long[] importedAlone;
    private final long[] exportedAlone;
    private final Account.Day day;

    /** Of shares that bear no VAT: energy and amount for each place. */
    private final Map<LineKind, long[]> shares = new EnumMap<>(LineKind.class);

    private long periodsSeen;

    /** For as long as the positions and the kind of day stay the same. */
    Tabs(Positions positions, Account.Day day, Function<Position.Site, Account> accounts) {
        this.day = day;
        sites = positions.all().stream().map(Position::site).toArray(Position.Site[]::new);
        holders = Stream.of(sites).map(accounts).toArray(Account[]::new);
        rates = positions.all().stream()
                .map(position -> position.tariff().rates())
                .toArray(Rates[]::new);
        periods = new long[sites.length];
        imported = periods.clone();
        exported = periods.clone();
        bought = periods.clone();
        sold = periods.clone();
        importedAlone = periods.clone();
        exportedAlone = periods.clone();
    }

    boolean fit(Positions positions, Account.Day itsDay) {
        boolean same = day.equals(itsDay) && positions.all().size() == sites.length;
        for (int i = 0; same && i < sites.length; i++) {
            same = positions.all().get(i).site().equals(sites[i]);
        }
        return same;
    }

    /** {@code shift} is what the meter's import less export would have been higher alone. */
    @SuppressWarnings("ReferenceEquality") // Only a short cut: an equal copy would merely be priced apart.
    void add(int place, Position position, Allocation allocation, long shift) {
        if (rates[place] != position.tariff().rates()) {
            postEnergy(place);
            rates[place] = position.tariff().rates();
        }
        long in = position.imported().milliwattHours();
        long out = position.exported().milliwattHours();
        periods[place]++;
        imported[place] += in;
        exported[place] += out;
        bought[place] += allocation.shared(place, Side.BUY).milliwattHours();
        sold[place] += allocation.shared(place, Side.SELL).milliwattHours();
        // A shift first cancels the opposite register.
        long cancelled = Math.min(Math.abs(shift), shift > 0 ? out : in);
        importedAlone[place] += shift > 0 ? in + shift - cancelled : in - cancelled;
        exportedAlone[place] += shift > 0 ? out - cancelled : out - shift - cancelled;
    }

    void add(Share share, Position position) {
        BigDecimal amount = share.amount().amount();
        int place = share.position();
        if (share.kind().party().chargesVat()
                || amount.scale() > SCALE
                || amount.precision() - amount.scale() > WHOLE_DIGITS) {
            holders[place].add(share, position.tariff().rates().charges().vatRate());
            return;
        }
        long[] sums = shares.computeIfAbsent(share.kind(), kind -> new long[2 * sites.length]);
        sums[2 * place] += share.energy().milliwattHours();
        sums[2 * place + 1] += amount.movePointRight(SCALE).longValue();
        if (Math.abs(sums[2 * place + 1]) > Long.MAX_VALUE / 2) {
            postShares(place, share.kind(), sums);
        }
    }

    void endPeriod() {
        periodsSeen++;
    }

    void postAll() {
        Stream.of(holders).distinct().forEach(holder -> holder.wasMemberFor(periodsSeen));
        for (int i = 0; i < sites.length; i++) {
            int place = i;
            postEnergy(place);
            shares.forEach((kind, sums) -> postShares(place, kind, sums));
        }
    }

    private void postEnergy(int i) {
        if (periods[i] > 0) {
            holders[i].add(
                    rates[i],
                    day,
                    new Account.Usage(
                            periods[i],
                            imported[i],
                            exported[i],
                            bought[i],
                            sold[i],
                            importedAlone[i],
                            exportedAlone[i]));
            periods[i] = imported[i] = exported[i] = bought[i] = sold[i] = importedAlone[i] = exportedAlone[i] = 0;
        }
    }

    private void postShares(int place, LineKind kind, long[] sums) {
        holders[place].add(
                new Share(
                        place,
                        kind,
                        new Energy(sums[2 * place]),
                        new Money(BigDecimal.valueOf(sums[2 * place + 1], SCALE))),
                BigDecimal.ZERO);
        Arrays.fill(sums, 2 * place, 2 * place + 2, 0);
    }
}
