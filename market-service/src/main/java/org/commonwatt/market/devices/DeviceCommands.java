package org.commonwatt.market.devices;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.commonwatt.assets.Battery;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Wording;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.market.assets.Assets;
import org.commonwatt.market.assets.Telemetry;
import org.commonwatt.market.auctions.results.SetPoints;
import org.commonwatt.market.core.assets.Sample;
import org.commonwatt.market.core.dispatch.SetPoint;
import org.commonwatt.platform.security.Caller;
import org.springframework.stereotype.Component;

/** Decides what a battery or a car is to do now, whichever protocol its device asks by. */
@Component
public class DeviceCommands {
    /** How long a device holds a power before it asks again. */
    private static final Duration CYCLE = Duration.ofMinutes(1);

    private final Assets assets;
    private final Telemetry telemetry;
    private final SetPoints setPoints;
    private final DispatchSignals signals;
    private final Clock clock;

    DeviceCommands(Assets assets, Telemetry telemetry, SetPoints setPoints, DispatchSignals signals, Clock clock) {
        this.assets = assets;
        this.telemetry = telemetry;
        this.setPoints = setPoints;
        this.signals = signals;
        this.clock = clock;
    }

    /** The present set-point, with the community's signal applied to a band. */
    public Command now(Caller caller, Community community, String assetId) {
        Instant now = clock.instant();
        Battery battery = Assets.storageOf(assets.require(caller, community, assetId, now))
                .battery();
        SettlementPeriod period = community.calendar().periodAt(now);
        SetPoint point = setPoints.between(community, assetId, period.start(), period.end()).stream()
                .findAny()
                .orElse(null);
        if (point == null) {
            return selfConsumption(battery.leastKwh(), period.end(), Message.of("devices.no-set-point"));
        }
        if (point.mode() == SetPoint.Mode.BAND) {
            return followSignal(community, battery, point, period, now);
        }
        return new Command(
                point.mode(),
                point.mode() == SetPoint.Mode.FIXED ? point.kw() : null,
                point.floorKwh(),
                period.end(),
                point.fallback());
    }

    private Command followSignal(
            Community community, Battery battery, SetPoint point, SettlementPeriod period, Instant now) {
        Instant soon = Collections.min(List.of(period.end(), now.plus(DispatchSignals.LIFE)));
        double stored = Optional.ofNullable(telemetry
                        .latest(community, List.of(point.assetId()), now)
                        .get(point.assetId()))
                .filter(sample -> sample.at().isAfter(period.start().minus(period.length())))
                .map(Sample::storedKwh)
                .orElse(point.storedKwhAtStart());
        return signals.fresh(community, now)
                .map(signal -> SetPoint.follow(
                        signal, point.minKw(), point.maxKw(), battery, stored, CYCLE.toSeconds() / 3600.0))
                .map(kw -> new Command(
                        SetPoint.Mode.FIXED,
                        stored <= point.floorKwh() ? Math.max(0, kw) : kw,
                        point.floorKwh(),
                        soon,
                        point.fallback()))
                .orElseGet(() -> selfConsumption(point.floorKwh(), soon, Message.of("devices.flow-not-reported")));
    }

    private static Command selfConsumption(double floorKwh, Instant expiresAt, Message why) {
        return new Command(SetPoint.Mode.SELF_CONSUMPTION, null, floorKwh, expiresAt, Wording.ENGLISH.of(why));
    }
}
