package org.commonwatt.market.devices;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonwatt.assets.Battery;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.market.assets.Assets;
import org.commonwatt.market.assets.Telemetry;
import org.commonwatt.market.auctions.results.SetPoints;
import org.commonwatt.market.auctions.trading.Outlooks;
import org.commonwatt.market.core.assets.Asset;
import org.commonwatt.market.core.assets.Sample;
import org.commonwatt.market.core.dispatch.SetPoint;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.clients.MeteringClient;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Caller;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Page;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Assets")
@Access({Role.OPERATOR, Role.MEMBER, Role.DEVICE})
@RestController
@RequestMapping(Routes.COMMUNITY)
class DeviceController {
    private static final Duration CYCLE = Duration.ofMinutes(1);
    private static final int MAX_DAYS = 31;

    record PlannedSetPoint(
            @JsonUnwrapped SetPoint setPoint,

            @Schema(description = "Whether its gate has yet to close.")
            boolean provisional) {}

    /** What a device is to do now. */
    record Command(
            @Schema(description = "`fixed`, `self-consumption` or `away`.")
            SetPoint.Mode mode,

            @Schema(description = "For `fixed`. Charging is positive.") @Nullable
            Double kw,

            double floorKwh,

            @Schema(description = "With no newer command by then, it goes over to self-consumption.")
            Instant expiresAt,

            @Schema(description = "Why it is on the rule where something else was asked for.") @Nullable
            String fallback) {}

    record CommunityFlow(
            @Schema(description = "Measured now at the community's connection, import positive.")
            @NotNull
            @Min(-1_000_000)
            @Max(1_000_000)
            Double kw) {}

    private final Assets assets;
    private final Telemetry telemetry;
    private final SetPoints setPoints;
    private final Outlooks outlooks;
    private final MeteringClient metering;
    private final DispatchSignals signals;
    private final Clock clock;

    DeviceController(
            Assets assets,
            Telemetry telemetry,
            SetPoints setPoints,
            Outlooks outlooks,
            MeteringClient metering,
            DispatchSignals signals,
            Clock clock) {
        this.assets = assets;
        this.telemetry = telemetry;
        this.setPoints = setPoints;
        this.outlooks = outlooks;
        this.metering = metering;
        this.signals = signals;
        this.clock = clock;
    }

    @Operation(
            summary = "Read a battery's or a car's set-points",
            description = "For this period and the next unless a range is given, and as far ahead as 24 hours.")
    @ProblemCodes({ProblemCode.ASSET_NOT_FOUND, ProblemCode.NOT_STORAGE})
    @GetMapping("/assets/{asset}/set-points")
    Page<PlannedSetPoint> listSetPoints(
            Caller caller,
            Community community,
            @PathVariable String asset,
            @RequestParam(required = false) @Nullable Moment from,
            @RequestParam(required = false) @Nullable Moment to) {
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
        return new Page<>(
                points.stream()
                        .filter(point -> caller.seesAll()
                                || caller.holds(meter, point.setPoint().start()))
                        .sorted(comparing(point -> point.setPoint().start()))
                        .toList(),
                null);
    }

    @Operation(
            summary = "Read what a battery or a car is to do now",
            description =
                    "The present set-point, with the community's signal applied to a band. Poll it once a minute.")
    @ProblemCodes({ProblemCode.ASSET_NOT_FOUND, ProblemCode.NOT_STORAGE})
    @GetMapping("/assets/{asset}/command")
    Command getCommand(Caller caller, Community community, @PathVariable String asset) {
        Instant now = clock.instant();
        Battery battery =
                Assets.storageOf(assets.require(caller, community, asset, now)).battery();
        SettlementPeriod period = community.calendar().periodAt(now);
        SetPoint point = setPoints.between(community, asset, period.start(), period.end()).stream()
                .findAny()
                .orElse(null);
        if (point == null) {
            return new Command(
                    SetPoint.Mode.SELF_CONSUMPTION,
                    null,
                    battery.leastKwh(),
                    period.end(),
                    "No set-point was published for this period.");
        }
        if (point.mode() != SetPoint.Mode.BAND) {
            return new Command(
                    point.mode(),
                    point.mode() == SetPoint.Mode.FIXED ? point.kw() : null,
                    point.floorKwh(),
                    period.end(),
                    point.fallback());
        }
        Instant soon = Collections.min(List.of(period.end(), now.plus(DispatchSignals.LIFE)));
        double stored = Optional.ofNullable(
                        telemetry.latest(community, List.of(asset), now).get(asset))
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
                .orElseGet(() -> new Command(
                        SetPoint.Mode.SELF_CONSUMPTION,
                        null,
                        point.floorKwh(),
                        soon,
                        "The community's flow has not been reported for five minutes."));
    }

    @Operation(
            summary = "Report the community's flow",
            description =
                    "Batteries in a band share it out by their capacity. Send it once a minute, after their telemetry.")
    @Access({Role.OPERATOR, Role.DEVICE})
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @PostMapping("/community-flow")
    void reportFlow(Caller caller, Community community, @Valid @RequestBody CommunityFlow flow) {
        if (!caller.seesAll()) {
            throw new ProblemException(ProblemCode.FORBIDDEN, "A household's device does not measure the community.");
        }
        Instant now = clock.instant();
        SettlementPeriod period = community.calendar().periodAt(now);
        Map<String, SetPoint> following = setPoints.between(community, null, period.start(), period.end()).stream()
                .filter(point -> point.mode() == SetPoint.Mode.BAND)
                .collect(toMap(SetPoint::assetId, point -> point));
        Map<String, Sample> samples = telemetry.latest(community, following.keySet(), now);
        // The flow includes the batteries' own, and feeding that back would make them swing.
        double own = following.values().stream()
                .mapToDouble(point -> Optional.ofNullable(samples.get(point.assetId()))
                        .filter(sample -> sample.at().isAfter(now.minus(DispatchSignals.LIFE)))
                        .map(Sample::kw)
                        .orElse(point.kw()))
                .sum();
        double capacity = assets.all(community).values().stream()
                .filter(asset -> following.containsKey(asset.id()) && asset.storage() != null)
                .mapToDouble(asset -> Assets.storageOf(asset).battery().capacityKwh())
                .sum();
        if (capacity > 0) {
            signals.put(community, now, (flow.kw() - own) / capacity);
        }
    }
}
