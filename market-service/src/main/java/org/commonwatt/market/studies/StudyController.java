package org.commonwatt.market.studies;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.market.assets.AssetInput;
import org.commonwatt.market.assets.Assets;
import org.commonwatt.market.auctions.trading.Choices;
import org.commonwatt.market.core.assets.Asset;
import org.commonwatt.market.core.assets.Storage;
import org.commonwatt.market.core.dispatch.CentralFlattening;
import org.commonwatt.market.core.dispatch.Control;
import org.commonwatt.market.core.dispatch.DispatchSettings;
import org.commonwatt.market.core.dispatch.HouseholdCost;
import org.commonwatt.market.core.dispatch.RuleControl;
import org.commonwatt.market.core.dispatch.TwoStage;
import org.commonwatt.market.core.heating.Building;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.jobs.Job;
import org.commonwatt.platform.jobs.JobResult;
import org.commonwatt.platform.jobs.Jobs;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Studies")
@Access(Role.OPERATOR)
@RestController
@RequestMapping(Routes.COMMUNITY)
class StudyController {
    private static final List<Control> USUAL_CONTROLS =
            List.of(new RuleControl(), new TwoStage(null), new CentralFlattening(), new HouseholdCost());

    record ControlInput(
            @NotNull Moment from,
            @NotNull Moment to,

            @Schema(description = "Batteries and cars by id, in place of the community's own.")
            @Size(max = 1000)
            @Nullable
            Map<String, @NotNull @Valid AssetInput> assets,

            @Schema(description = "Unless given: the rule, two-stage, central flattening and household cost.")
            @Size(max = 10)
            @Nullable
            List<@NotNull Control> controls,

            @Schema(description = "Each plan is made with each of these; `real` unless given.")
            @Size(min = 1, max = 2)
            @Nullable
            List<Simulator.@NotNull Foresight> forecasts,

            @Schema(description = "How often a new 24-hour plan is made. Live, it is every period.", defaultValue = "6")
            @Min(1)
            @Max(24)
            @Nullable
            Integer replanHours,

            @DecimalMin("0") @Max(5) @Nullable Double gridKgPerKwh) {}

    record SizingInput(
            @NotNull Moment from,
            @NotNull Moment to,
            @NotNull SizingOptions options) {}

    record HostingInput(
            @NotNull Moment from,
            @NotNull Moment to,

            @Schema(description = "Give this or `car`. `{}` is solar by the weather.") @Nullable
            Output generator,

            @Nullable Storage car,

            @Schema(description = "The most to try, in kW or in cars.") @NotNull @Min(1) @Max(100_000)
            Integer most,

            @Schema(defaultValue = "0.03") @DecimalMin("0") @Max(1) @Nullable
            Double maxCurtailedShare,

            @Schema(
                    description = "Only every so many days are simulated, which is as many times quicker.",
                    defaultValue = "1")
            @Min(1)
            @Max(30)
            @Nullable
            Integer everyDays) {}

    record HeatingInput(
            @NotNull Moment from,
            @NotNull Moment to,

            @Schema(description = "As many as the members' meters unless given.") @Min(1) @Max(100_000) @Nullable
            Integer homes,

            @NotNull Building building,
            @NotNull @Size(min = 1, max = 10) List<HeatingJob.@NotNull @Valid Alternative> alternatives,
            @NotNull @DecimalMin("0") @Max(5) Double gridKgPerKwh,

            @Schema(defaultValue = "0") @DecimalMin("0") @Max(1) @Nullable
            Double costOfCapital) {}

    private final Jobs jobs;
    private final Pasts pasts;
    private final Choices choices;
    private final Assets assets;
    private final ControlJob control;
    private final SizingJob sizing;
    private final HostingJob hosting;
    private final HeatingJob heating;

    StudyController(
            Jobs jobs,
            Pasts pasts,
            Choices choices,
            Assets assets,
            ControlJob control,
            SizingJob sizing,
            HostingJob hosting,
            HeatingJob heating) {
        this.jobs = jobs;
        this.pasts = pasts;
        this.choices = choices;
        this.assets = assets;
        this.control = control;
        this.sizing = sizing;
        this.hosting = hosting;
        this.heating = heating;
    }

    @Operation(
            summary = "Compare ways to run batteries and cars",
            description = "With the auction and the network check, on the readings less what real batteries did.")
    @JobResult(ControlJob.ControlComparison.class)
    @ResponseStatus(HttpStatus.ACCEPTED)
    @ProblemCodes(
            value = ProblemCode.NOT_STORAGE,
            job = {ProblemCode.READINGS_MISSING, ProblemCode.TARIFF_MISSING})
    @PostMapping("/control-comparisons")
    ResponseEntity<Job> compareControls(Community community, @Valid @RequestBody ControlInput input) {
        PeriodRange range = pasts.range(community, input.from(), input.to());
        List<Asset> stores = input.assets() == null
                ? assets.during(community, range).stream()
                        .filter(asset -> asset.storage() != null)
                        .toList()
                : new TreeMap<>(input.assets())
                        .entrySet().stream()
                                .map(asset -> asset.getValue().toAsset(asset.getKey(), community.calendar()))
                                .toList();
        stores.forEach(Assets::storageOf);
        if (stores.isEmpty()) {
            throw ProblemException.invalidField(
                    "assets", "give at least one battery or car, since the community had none then");
        }
        DispatchSettings own = choices.dispatch(community);
        return jobs.submit(
                        community,
                        control,
                        new ControlJob.Input(
                                range,
                                stores,
                                requireNonNullElse(input.controls(), USUAL_CONTROLS).stream()
                                        .map(one -> new DispatchSettings(one, own.keepCharge(), own.timeLimitSeconds()))
                                        .toList(),
                                requireNonNullElse(input.forecasts(), List.of(Simulator.Foresight.REAL)),
                                requireNonNullElse(input.replanHours(), 6),
                                input.gridKgPerKwh()))
                .toResponse();
    }

    @Operation(summary = "Find the best sizes of solar, wind and battery, and who should own them")
    @JobResult(SizingJob.SizingStudy.class)
    @ResponseStatus(HttpStatus.ACCEPTED)
    @ProblemCodes(
            job = {
                ProblemCode.NOT_ON_NETWORK,
                ProblemCode.READINGS_MISSING,
                ProblemCode.TARIFF_MISSING,
                ProblemCode.TOO_LITTLE_DATA
            })
    @PostMapping("/sizing-studies")
    ResponseEntity<Job> studySizes(Community community, @Valid @RequestBody SizingInput input) {
        return jobs.submit(
                        community,
                        sizing,
                        new SizingJob.Input(pasts.range(community, input.from(), input.to()), input.options()))
                .toResponse();
    }

    @Operation(summary = "Find how much more generation, or how many cars, the networks take")
    @JobResult(HostingJob.HostingStudy.class)
    @ResponseStatus(HttpStatus.ACCEPTED)
    @ProblemCodes(job = {ProblemCode.NOT_ON_NETWORK, ProblemCode.READINGS_MISSING, ProblemCode.TOO_LITTLE_DATA})
    @PostMapping("/hosting-studies")
    ResponseEntity<Job> studyHosting(Community community, @Valid @RequestBody HostingInput input) {
        if ((input.generator() == null) == (input.car() == null)
                || (input.car() != null && input.car().driving() == null)) {
            throw ProblemException.invalidField("generator", "give either it, or a car with its driving");
        }
        return jobs.submit(
                        community,
                        hosting,
                        new HostingJob.Input(
                                pasts.range(community, input.from(), input.to()),
                                input.generator(),
                                input.car(),
                                input.most(),
                                requireNonNullElse(input.maxCurtailedShare(), 0.03),
                                requireNonNullElse(input.everyDays(), 1)))
                .toResponse();
    }

    @Operation(summary = "Compare heating by heat pump, gas and hydrogen")
    @JobResult(HeatingJob.HeatingStudy.class)
    @ResponseStatus(HttpStatus.ACCEPTED)
    @ProblemCodes(
            job = {
                ProblemCode.NO_SOLUTION,
                ProblemCode.READINGS_MISSING,
                ProblemCode.TARIFF_MISSING,
                ProblemCode.TOO_LITTLE_DATA
            })
    @PostMapping("/heating-studies")
    ResponseEntity<Job> studyHeating(Community community, @Valid @RequestBody HeatingInput input) {
        PeriodRange range = pasts.range(community, input.from(), input.to());
        if (Duration.between(range.start(), range.end()).toMinutes() % 60 != 0) {
            throw ProblemException.invalidField("to", "must be a whole number of hours after from, and in the past");
        }
        return jobs.submit(
                        community,
                        heating,
                        new HeatingJob.Input(
                                range,
                                input.homes(),
                                input.building(),
                                input.alternatives(),
                                input.gridKgPerKwh(),
                                requireNonNullElse(input.costOfCapital(), 0.0)))
                .toResponse();
    }
}
