package org.commonwatt.market.studies.indicators;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.commonwatt.kernel.LoadBands;
import org.commonwatt.kernel.Ratio;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.kernel.Spread;
import org.jspecify.annotations.Nullable;

/** Works out {@link Indicators} period by period, after Long et al. (2018) and Reijnders (2023). Plain Java. */
public final class FlowTally {
    private final LoadBands bands;
    private final ZoneId zone;
    private final DoubleStream.Builder flowKw = DoubleStream.builder();
    private final SortedMap<YearMonth, DoubleSummaryStatistics> months = new TreeMap<>();
    private final int[] periodsInBand;
    private final double[] kwhInBand;
    private double consumed;
    private double generated;
    private double imported;
    private double exported;
    private double generationUsed;
    private double consumptionMet;

    public FlowTally(LoadBands bands, ZoneId zone) {
        this.bands = bands;
        this.zone = zone;
        periodsInBand = new int[bands.prices().size()];
        kwhInBand = new double[periodsInBand.length];
    }

    /** {@code chargedKwh} is negative for discharge. Only charging from surplus, and discharging into need, count as the community's own. */
    public void add(SettlementPeriod period, double loadKwh, double generationKwh, double chargedKwh) {
        double net = loadKwh - generationKwh + chargedKwh;
        double kw = net * 60 / period.length().toMinutes();
        consumed += loadKwh;
        generated += generationKwh;
        imported += Math.max(0, net);
        exported -= Math.min(0, net);
        generationUsed += Math.min(generationKwh, loadKwh + Math.max(0, chargedKwh));
        consumptionMet += Math.min(loadKwh, generationKwh - Math.min(0, chargedKwh));
        flowKw.add(kw);
        months.computeIfAbsent(YearMonth.from(period.start().atZone(zone)), month -> new DoubleSummaryStatistics())
                .accept(kw);
        int band = bands.bandOf(BigDecimal.valueOf(Math.round(1e6 * kw), 6));
        periodsInBand[band]++;
        kwhInBand[band] += Math.abs(net);
    }

    /** Call it once, after at least one period. */
    public Indicators result(@Nullable Double gridKgPerKwh) {
        Spread flow = Spread.of(flowKw.build().toArray());
        List<BigDecimal> edges = bands.breakpointsKw();
        return new Indicators(
                consumed,
                generated,
                imported,
                exported,
                Ratio.of(generationUsed, generated),
                Ratio.of(consumptionMet, consumed),
                Math.max(0, flow.most()),
                Math.max(0, -flow.least()),
                flow,
                gridKgPerKwh == null ? null : imported * gridKgPerKwh,
                IntStream.range(0, periodsInBand.length)
                        .mapToObj(band -> new Indicators.BandOccupancy(
                                band == 0 ? null : edges.get(band - 1),
                                band == edges.size() ? null : edges.get(band),
                                periodsInBand[band],
                                kwhInBand[band]))
                        .toList(),
                months.entrySet().stream()
                        .map(month -> new Indicators.MonthlyPeaks(
                                month.getKey().toString(),
                                Math.max(0, month.getValue().getMax()),
                                Math.max(0, -month.getValue().getMin())))
                        .toList());
    }
}
