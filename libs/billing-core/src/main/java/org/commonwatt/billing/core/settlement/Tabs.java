package org.commonwatt.billing.core.settlement;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.commonwatt.billing.core.sharing.LineKind;
import org.commonwatt.billing.core.sharing.Position;
import org.commonwatt.billing.core.sharing.Positions;
import org.commonwatt.billing.core.sharing.Share;
import org.commonwatt.kernel.Rates;
import org.commonwatt.kernel.Side;

/**
 * Running totals for the positions of successive periods, side by side in flat arrays, so that a period of many members touches little memory. A total goes to its
 * account only when the fees or rules of its tariff change.
 */
final class Tabs {

    private final Account.Day day;
    private final Position.Site[] sites;
    private final Account[] holders;
    private final Rates[] rates;
    private final long[] periods;
    private final long[] bought;
    private final PricedEnergy imported;
    private final PricedEnergy exported;
    private final PricedEnergy importedAlone;
    private final PricedEnergy exportedAlone;

    /** Of shares at a price that bear no VAT. */
    private final Map<LineKind, PricedEnergy> shares = new EnumMap<>(LineKind.class);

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
        bought = new long[sites.length];
        imported = new PricedEnergy(sites.length);
        exported = new PricedEnergy(sites.length);
        importedAlone = new PricedEnergy(sites.length);
        exportedAlone = new PricedEnergy(sites.length);
    }

    @SuppressWarnings("ReferenceEquality") // Only a short cut.
    boolean fit(Positions positions, Account.Day itsDay) {
        boolean same = day.equals(itsDay) && positions.all().size() == sites.length;
        for (int i = 0; same && i < sites.length; i++) {
            Position.Site site = positions.all().get(i).site();
            same = site == sites[i] || site.equals(sites[i]);
        }
        return same;
    }

    Account holder(int place) {
        return holders[place];
    }

    /** {@code shift} is what the meter's import less export would have been higher alone. */
    @SuppressWarnings("ReferenceEquality") // Only a short cut.
    void add(int place, Position position, Allocation allocation, long shift) {
        Rates now = position.tariff().rates();
        if (now != rates[place]) {
            if (!now.differsOnlyInPrices(rates[place])) {
                postEnergy(place);
            }
            rates[place] = now;
        }
        long in = position.imported().milliwattHours();
        long out = position.exported().milliwattHours();
        long local = allocation.notFromSupplier(place, Side.BUY);
        periods[place]++;
        bought[place] += local;
        imported.add(place, now.energy(), in - local);
        exported.add(place, now.export(), out - allocation.notFromSupplier(place, Side.SELL));
        // A shift first cancels the opposite register.
        long cancelled = Math.min(Math.abs(shift), shift > 0 ? out : in);
        importedAlone.add(place, now.energy(), shift > 0 ? in + shift - cancelled : in - cancelled);
        exportedAlone.add(place, now.export(), shift > 0 ? out - cancelled : out - shift - cancelled);
    }

    void add(Share share, Positions positions) {
        int place = share.position();
        if (share.kind().party().chargesVat()
                || !share.charge().isZero()
                || share.energy().isZero()) {
            holders[place].add(
                    share, positions.all().get(place).tariff().rates().charges().vatRate());
            return;
        }
        PricedEnergy sums = shares.get(share.kind());
        if (sums == null) {
            sums = new PricedEnergy(sites.length);
            shares.put(share.kind(), sums);
        }
        sums.add(place, share.price(), share.energy().milliwattHours());
    }

    void endPeriod() {
        periodsSeen++;
    }

    void postAll() {
        Stream.of(holders).distinct().forEach(holder -> holder.wasMemberFor(periodsSeen));
        for (int i = 0; i < sites.length; i++) {
            int place = i;
            postEnergy(place);
            shares.forEach((kind, sums) -> holders[place].addShared(kind, sums.take(place)));
        }
    }

    private void postEnergy(int i) {
        if (periods[i] > 0) {
            holders[i].add(
                    rates[i],
                    day,
                    new Account.Usage(
                            periods[i],
                            bought[i],
                            imported.take(i),
                            exported.take(i),
                            importedAlone.take(i),
                            exportedAlone.take(i)));
            periods[i] = bought[i] = 0;
        }
    }
}
