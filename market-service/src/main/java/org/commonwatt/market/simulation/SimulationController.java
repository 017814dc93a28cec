package org.commonwatt.market.simulation;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.market.assets.Asset;
import org.commonwatt.market.assets.AssetInput;
import org.commonwatt.market.assets.Assets;
import org.commonwatt.market.dispatch.DispatchSettings;
import org.commonwatt.market.trading.Choices;
import org.commonwatt.platform.community.Community;
import org.commonwatt.platform.jobs.Job;
import org.commonwatt.platform.jobs.JobResult;
import org.commonwatt.platform.jobs.Jobs;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Moment;
import org.commonwatt.platform.web.Routes;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Assets")
@RestController
class SimulationController {

    private static final int MAX_DAYS = 400;

    record SimulationInput(
            @NotNull Moment from,
            @NotNull Moment to,

            @Schema(
                    description =
                            "Batteries and cars by id, in place of the community's own. An empty object runs with none.")
            @Size(max = 1000)
            @Nullable
            Map<String, @NotNull @Valid AssetInput> assets,

            @Schema(description = "The community's own unless given.") @Nullable
            DispatchSettings dispatch,

            @Schema(defaultValue = "real") SimulationJob.@Nullable Foresight forecasts,

            @Schema(description = "How often a new 24-hour plan is made. Live, it is every period.", defaultValue = "6")
            @Min(1)
            @Max(24)
            @Nullable
            Integer replanHours) {}

    private final Jobs jobs;
    private final SimulationJob simulation;
    private final Choices choices;
    private final Assets assets;
    private final Clock clock;

    SimulationController(Jobs jobs, SimulationJob simulation, Choices choices, Assets assets, Clock clock) {
        this.jobs = jobs;
        this.simulation = simulation;
        this.choices = choices;
        this.assets = assets;
        this.clock = clock;
    }

    @Operation(
            summary = "Simulate batteries and cars over past readings",
            description = "With the auction and the network check, on the readings less what real batteries did.")
    @JobResult(SimulationTally.Simulation.class)
    @Access(Role.OPERATOR)
    @ResponseStatus(HttpStatus.ACCEPTED)
    @PostMapping(Routes.COMMUNITY + "/dispatch-simulations")
    ResponseEntity<Job> simulate(Community community, @Valid @RequestBody SimulationInput input) {
        PeriodRange range = Moment.pastRange(input.from(), input.to(), community.calendar(), MAX_DAYS, clock.instant());
        List<Asset> stores = input.assets() == null
                ? assets.during(community, range).stream()
                        .filter(asset -> asset.storage() != null)
                        .toList()
                : new TreeMap<>(input.assets())
                        .entrySet().stream()
                                .map(asset -> asset.getValue().toAsset(asset.getKey(), community.calendar()))
                                .toList();
        stores.forEach(Assets::storageOf);
        return jobs.submit(
                community,
                simulation,
                new SimulationJob.Input(
                        range,
                        stores,
                        requireNonNullElse(input.dispatch(), choices.dispatch(community)),
                        requireNonNullElse(input.forecasts(), SimulationJob.Foresight.REAL),
                        requireNonNullElse(input.replanHours(), 6)));
    }
}
