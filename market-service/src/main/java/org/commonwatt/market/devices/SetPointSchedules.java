package org.commonwatt.market.devices;

import static java.util.Comparator.comparing;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.market.assets.Assets;
import org.commonwatt.market.auctions.results.SetPoints;
import org.commonwatt.market.auctions.trading.Outlooks;
import org.commonwatt.market.core.assets.Asset;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.clients.MeteringClient;
import org.commonwatt.platform.security.Caller;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Lists a battery's or a car's set-points: those that are published, and then those that the outlook expects. */
@Component
public class SetPointSchedules {
    static final int MAX_DAYS = 31;

    private final Assets assets;
    private final SetPoints setPoints;
    private final Outlooks outlooks;
    private final MeteringClient metering;
    private final Clock clock;

    SetPointSchedules(Assets assets, SetPoints setPoints, Outlooks outlooks, MeteringClient metering, Clock clock) {
        this.assets = assets;
        this.setPoints = setPoints;
        this.outlooks = outlooks;
        this.metering = metering;
        this.clock = clock;
    }

    /** In order of time. A household sees only the periods in which it holds the meter. */
    public List<PlannedSetPoint> of(
            Caller caller, Community community, String asset, @Nullable Moment from, @Nullable Moment to) {
        Asset found = assets.require(caller, community, asset, clock.instant());
        Assets.storageOf(found);
        PeriodRange range = Moment.window(from, to, community.calendar(), MAX_DAYS, clock.instant());
        List<PlannedSetPoint> points = new ArrayList<>();
        setPoints
                .between(community, asset, range.start(), range.end())
                .forEach(point -> points.add(new PlannedSetPoint(point, false)));
        if (points.size() < range.count() && range.end().isAfter(clock.instant())) {
            outlooks.periods(community).stream()
                    .flatMap(period -> period.setPoints().stream())
                    .filter(point -> point.assetId().equals(asset)
                            && !point.start().isBefore(range.start())
                            && point.start().isBefore(range.end()))
                    .forEach(point -> points.add(new PlannedSetPoint(point, true)));
        }
        Roster.Meter meter = metering.meter(community, found.meterId());
        return points.stream()
                .filter(point ->
                        caller.seesAll() || caller.holds(meter, point.setPoint().start()))
                .sorted(comparing(point -> point.setPoint().start()))
                .toList();
    }
}
