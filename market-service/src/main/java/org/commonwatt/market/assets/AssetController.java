package org.commonwatt.market.assets;

import static java.util.stream.Collectors.toSet;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import org.commonwatt.assets.Rainflow;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.market.core.assets.Asset;
import org.commonwatt.market.core.assets.Sample;
import org.commonwatt.market.core.assets.Storage;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.clients.MeteringClient;
import org.commonwatt.platform.db.Locks;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Caller;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.ResponseEntity;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Assets")
@RestController
@RequestMapping(Routes.COMMUNITY)
class AssetController {
    /** A device's clock may run this far ahead. */
    private static final Duration CLOCK_SKEW = Duration.ofMinutes(5);

    record Samples(@NotNull @Size(min = 1, max = 50_000) List<@NotNull @Valid Sample> samples) {}

    record TelemetryReport(
            int stored,

            @Schema(description = "Those that are no later than one that their asset has already.")
            int outdated) {}

    private final Assets assets;
    private final Telemetry telemetry;
    private final MeteringClient metering;
    private final Locks locks;
    private final Clock clock;

    AssetController(Assets assets, Telemetry telemetry, MeteringClient metering, Locks locks, Clock clock) {
        this.assets = assets;
        this.telemetry = telemetry;
        this.metering = metering;
        this.locks = locks;
        this.clock = clock;
    }

    @Operation(summary = "Record a battery, a car or a generator", description = "To retire one, give it a `to`.")
    @Access(Role.OPERATOR)
    @Transactional
    @PutMapping("/assets/{asset}")
    ResponseEntity<Asset> putAsset(
            Community community, @PathVariable String asset, @Valid @RequestBody AssetInput input) {
        Asset terms = input.toAsset(asset, community.calendar());
        if (metering.meter(community, terms.meterId()).holdings().isEmpty()) {
            throw ProblemException.invalidField("meterId", "no member holds a meter '" + terms.meterId() + "'");
        }
        return assets.put(community, asset, terms, terms.validity()).toResponse();
    }

    @Operation(summary = "Read an asset")
    @Access({Role.OPERATOR, Role.MEMBER, Role.DEVICE})
    @ProblemCodes(ProblemCode.ASSET_NOT_FOUND)
    @GetMapping("/assets/{asset}")
    Asset getAsset(Caller caller, Community community, @PathVariable String asset) {
        return assets.require(caller, community, asset, clock.instant());
    }

    @Operation(summary = "List the assets", description = "A household sees only its own.")
    @Access({Role.OPERATOR, Role.MEMBER, Role.DEVICE})
    @GetMapping("/assets")
    Page<Asset> listAssets(Caller caller, Community community, @Valid @ParameterObject Paging paging) {
        Set<String> own = caller.seesAll()
                ? Set.of()
                : metering.roster(community).meters().stream()
                        .filter(meter -> caller.holds(meter, clock.instant()))
                        .map(Roster.Meter::id)
                        .collect(toSet());
        return paging.pageOfAll(
                assets.all(community).values().stream()
                        .filter(asset -> caller.seesAll() || own.contains(asset.meterId())),
                Asset::id);
    }

    @Operation(
            summary = "Send batteries' and cars' telemetry",
            description = "A batch is stored whole, or refused whole.")
    @Access({Role.OPERATOR, Role.MEMBER, Role.DEVICE})
    @Transactional
    @ProblemCodes({ProblemCode.ASSET_NOT_FOUND, ProblemCode.NOT_STORAGE})
    @PostMapping("/telemetry")
    TelemetryReport sendTelemetry(Caller caller, Community community, @Valid @RequestBody Samples batch) {
        Instant now = clock.instant();
        Map<String, Asset> known = caller.seesAll() ? assets.all(community) : Map.of();
        Map<String, Storage> storages = new HashMap<>();
        for (int i = 0; i < batch.samples().size(); i++) {
            Sample sample = batch.samples().get(i);
            Storage storage = storages.computeIfAbsent(
                    sample.assetId(),
                    id -> Assets.storageOf(Optional.ofNullable(known.get(id))
                            .orElseGet(() -> assets.require(caller, community, id, now))));
            if (!PeriodCalendar.covers(sample.at()) || sample.at().isAfter(now.plus(CLOCK_SKEW))) {
                throw ProblemException.invalidField("samples[" + i + "].at", "must lie between the year 2000 and now");
            }
            if (sample.departure() != null
                    && (!sample.departure().isAfter(sample.at()) || !PeriodCalendar.covers(sample.departure()))) {
                throw ProblemException.invalidField(
                        "samples[" + i + "].departure", "must lie between at and the year 2100");
            }
            if (sample.storedKwh() > storage.battery().capacityKwh() * 1.05) {
                throw ProblemException.invalidField(
                        "samples[" + i + "].storedKwh",
                        "is over the capacity of " + storage.battery().capacityKwh() + " kWh; check its unit");
            }
        }
        locks.exclusive("telemetry", community.id());
        int stored = telemetry.add(community, storages, batch.samples());
        return new TelemetryReport(stored, batch.samples().size() - stored);
    }

    @Operation(summary = "Report a battery's cycles, wear and depreciation")
    @Access({Role.OPERATOR, Role.MEMBER})
    @Transactional(readOnly = true)
    @ProblemCodes({ProblemCode.ASSET_NOT_FOUND, ProblemCode.NOT_STORAGE})
    @GetMapping("/assets/{asset}/wear")
    WearReport getWear(
            Caller caller,
            Community community,
            @PathVariable String asset,
            @RequestParam Moment from,
            @RequestParam Moment to) {
        Asset found = assets.require(caller, community, asset, clock.instant());
        Storage storage = Assets.storageOf(found);
        PeriodRange range = Moment.range(from, to, community.calendar(), Moment.MAX_DAYS);
        Roster.Meter meter = metering.meter(community, found.meterId());
        Rainflow rainflow = new Rainflow();
        LongAdder samples = new LongAdder();
        telemetry.forEach(community, asset, range, sample -> {
            if (caller.seesAll() || caller.holds(meter, sample.at())) {
                samples.increment();
                rainflow.add(
                        Math.max(0, 1 - sample.storedKwh() / storage.battery().capacityKwh()));
            }
        });
        return WearReport.of(storage, range, samples.sum(), rainflow.cycles(), community.currency());
    }
}
