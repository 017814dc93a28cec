package org.commonwatt.market.studies.indicators;

import java.time.Clock;
import java.util.List;
import org.commonwatt.assets.Bounds;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.MeteredSeries;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.market.assets.Assets;
import org.commonwatt.market.auctions.trading.Choices;
import org.commonwatt.market.core.assets.Asset;
import org.commonwatt.market.core.forecast.MeterSeries;
import org.commonwatt.market.forecasts.Histories;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.clients.MeteredEnergy;
import org.commonwatt.platform.clients.MeteringClient;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Works out a community's indicators from the readings of periods that have ended. */
@Component
class IndicatorReader {
    static final int MAX_DAYS = 366;

    private final MeteringClient metering;
    private final MeteredEnergy metered;
    private final Histories histories;
    private final Assets assets;
    private final Choices choices;
    private final Clock clock;

    IndicatorReader(
            MeteringClient metering,
            MeteredEnergy metered,
            Histories histories,
            Assets assets,
            Choices choices,
            Clock clock) {
        this.metering = metering;
        this.metered = metered;
        this.histories = histories;
        this.assets = assets;
        this.choices = choices;
        this.clock = clock;
    }

    MeteredIndicators read(Community community, Moment from, Moment to, @Nullable Double gridKgPerKwh) {
        PeriodRange range = Moment.pastRange(from, to, community.calendar(), MAX_DAYS, clock.instant());
        Double factor = gridKgPerKwh == null
                ? null
                : ProblemException.checking("gridKgPerKwh", () -> Bounds.within("it", gridKgPerKwh, 0, 5));
        Roster roster = metering.roster(community);
        // What a car takes is consumption, so it stays in the load.
        List<Asset> present = assets.during(community, range).stream()
                .filter(asset -> asset.storage() != null && asset.storage().driving() == null)
                .toList();
        FlowTally tally =
                new FlowTally(choices.bands(community, roster, range.startOf(range.count() - 1)), community.timeZone());
        long missing = 0;
        boolean any = false;
        for (PeriodRange piece : MeteredEnergy.pieces(
                community.calendar(), range, roster.meters().size())) {
            MeteredSeries series = metered.read(community, roster, piece);
            List<MeterSeries> homes = histories.withoutStores(community, roster, present, series);
            for (int t = 0; t < piece.count(); t++) {
                double load = 0;
                double generation = 0;
                double charged = 0;
                int read = 0;
                for (int meter = 0; meter < homes.size(); meter++) {
                    boolean member = roster.meters().get(meter).holdingAt(piece.startOf(t)) != null;
                    if (member && series.quality(meter, t).isComplete()) {
                        load += homes.get(meter).load()[t];
                        generation += homes.get(meter).generation()[t];
                        charged += series.net(meter, t) / 1e6 - homes.get(meter).net(t);
                        read++;
                    } else if (member) {
                        missing++;
                    }
                }
                if (read > 0) {
                    tally.add(piece.get(t), load, generation, charged);
                    any = true;
                }
            }
        }
        if (!any) {
            throw new ProblemException(
                    ProblemCode.READINGS_MISSING,
                    Message.of("studies.no-readings")
                            .with("from", range.start())
                            .with("to", range.end()));
        }
        return new MeteredIndicators(range.start(), range.end(), missing, tally.result(factor));
    }
}
