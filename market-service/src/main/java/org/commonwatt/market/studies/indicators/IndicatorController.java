package org.commonwatt.market.studies.indicators;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.commonwatt.assets.Bounds;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.MeteredSeries;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.market.assets.Assets;
import org.commonwatt.market.auctions.trading.Choices;
import org.commonwatt.market.core.assets.Asset;
import org.commonwatt.market.core.forecast.MeterSeries;
import org.commonwatt.market.forecasts.Histories;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.clients.MeteredEnergy;
import org.commonwatt.platform.clients.MeteringClient;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Studies")
@RestController
class IndicatorController {
    private static final int MAX_DAYS = 366;

    record MeteredIndicators(
            Instant from,
            Instant to,

            @Schema(description = "Periods of members' meters that had no reading, and are left out.")
            long missingReadings,

            @JsonUnwrapped Indicators indicators) {}

    private final MeteringClient metering;
    private final MeteredEnergy metered;
    private final Histories histories;
    private final Assets assets;
    private final Choices choices;
    private final Clock clock;

    IndicatorController(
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

    @Operation(
            summary = "Read the community's indicators",
            description =
                    "From the readings of periods that have ended. Voltage deviation and losses are in each network's `delivery-summary`.")
    @Access(Role.OPERATOR)
    @ProblemCodes(ProblemCode.READINGS_MISSING)
    @GetMapping(Routes.COMMUNITY + "/indicators")
    MeteredIndicators getIndicators(
            Community community,
            @RequestParam Moment from,
            @RequestParam Moment to,
            @RequestParam(required = false) @Nullable Double gridKgPerKwh) {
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
                    "No member has a reading from " + range.start() + " to " + range.end() + "; import them first.");
        }
        return new MeteredIndicators(range.start(), range.end(), missing, tally.result(factor));
    }
}
