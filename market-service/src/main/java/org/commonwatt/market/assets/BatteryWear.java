package org.commonwatt.market.assets;

import java.time.Clock;
import java.util.concurrent.atomic.LongAdder;
import org.commonwatt.assets.Rainflow;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.market.core.assets.Asset;
import org.commonwatt.market.core.assets.Storage;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.clients.MeteringClient;
import org.commonwatt.platform.security.Caller;
import org.springframework.stereotype.Component;

/** Counts a battery's cycles in its telemetry. */
@Component
class BatteryWear {
    private final Assets assets;
    private final Telemetry telemetry;
    private final MeteringClient metering;
    private final Clock clock;

    BatteryWear(Assets assets, Telemetry telemetry, MeteringClient metering, Clock clock) {
        this.assets = assets;
        this.telemetry = telemetry;
        this.metering = metering;
        this.clock = clock;
    }

    /** For a household, only the samples of the time in which it held the meter count. */
    WearReport report(Caller caller, Community community, String assetId, Moment from, Moment to) {
        Asset asset = assets.require(caller, community, assetId, clock.instant());
        Storage storage = Assets.storageOf(asset);
        PeriodRange range = Moment.range(from, to, community.calendar(), Moment.MAX_DAYS);
        Roster.Meter meter = metering.meter(community, asset.meterId());
        Rainflow rainflow = new Rainflow();
        LongAdder samples = new LongAdder();
        telemetry.forEach(community, assetId, range, sample -> {
            if (caller.seesAll() || caller.holds(meter, sample.at())) {
                samples.increment();
                rainflow.add(
                        Math.max(0, 1 - sample.storedKwh() / storage.battery().capacityKwh()));
            }
        });
        return WearReport.of(storage, range, samples.sum(), rainflow.cycles(), community.currency());
    }
}
