package org.commonwatt.market.forecasts;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.Cells;
import org.commonwatt.files.Listing;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.GridPrices;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Rates;
import org.commonwatt.market.assets.Assets;
import org.commonwatt.market.core.forecast.ForecastSettings;
import org.commonwatt.market.core.forecast.MeterSeries;
import org.commonwatt.market.core.forecast.PriceForecast;
import org.commonwatt.market.tariffs.Tariffs;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.clients.MeteringClient;
import org.commonwatt.platform.jobs.Job;
import org.commonwatt.platform.jobs.JobResult;
import org.commonwatt.platform.jobs.Jobs;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Caller;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.uploads.FileBody;
import org.commonwatt.platform.uploads.FileParameters;
import org.commonwatt.platform.uploads.IncomingFile;
import org.commonwatt.platform.uploads.ListUpload;
import org.commonwatt.platform.web.Page;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Forecasts")
@Access(Role.OPERATOR)
@RestController
@RequestMapping(Routes.COMMUNITY)
class ForecastController {
    private static final int MAX_ROWS = 500_000;
    private static final String LOAD = "load_kwh";
    private static final String GENERATION = "generation_kwh";

    /** Without the meter's batteries and cars. What is not known is null. */
    record MeterForecast(
            Instant start,
            Instant end,

            @Schema(description = "What the home uses; or imports, where its generation is not measured.") @Nullable
            Energy loadKwh,

            @Schema(description = "What it makes; or exports.") @Nullable
            Energy generationKwh,

            @Schema(
                    description =
                            "The most that a neighbour's kWh is worth to it: the supplier's price with fees and VAT.")
            @Nullable
            Price importPrice,

            @Nullable Price exportPrice) {}

    record OutsideForecasts(
            @NotNull @Size(min = 1, max = 50_000) List<Forecasts.@NotNull @Valid Outside> forecasts) {}

    record TrainingInput(@NotNull Moment from, @NotNull Moment to) {}

    private final Forecasts forecasts;
    private final ForecastRegisters registers;
    private final Assets assets;
    private final Tariffs tariffs;
    private final MeteringClient metering;
    private final Jobs jobs;
    private final TrainingJob training;
    private final Clock clock;

    ForecastController(
            Forecasts forecasts,
            ForecastRegisters registers,
            Assets assets,
            Tariffs tariffs,
            MeteringClient metering,
            Jobs jobs,
            TrainingJob training,
            Clock clock) {
        this.forecasts = forecasts;
        this.registers = registers;
        this.assets = assets;
        this.tariffs = tariffs;
        this.metering = metering;
        this.jobs = jobs;
        this.training = training;
        this.clock = clock;
    }

    @Operation(summary = "Read a meter's forecast", description = "For 24 hours from the present period.")
    @Access({Role.OPERATOR, Role.MEMBER, Role.DEVICE})
    @ProblemCodes(ProblemCode.METER_NOT_FOUND)
    @GetMapping("/meters/{meter}/forecast")
    Page<MeterForecast> getForecast(Caller caller, Community community, @PathVariable String meter) {
        Instant now = clock.instant();
        Roster whole = metering.roster(community);
        Roster.Meter found = whole.meters().stream()
                .filter(one -> one.id().equals(meter))
                .findAny()
                .orElse(null);
        if (!caller.seesAll() && (found == null || !caller.holds(found, now))) {
            throw new ProblemException(ProblemCode.FORBIDDEN, "Meter '" + meter + "' is not this household's.");
        }
        if (found == null) {
            throw ProblemException.notFound(ProblemCode.METER_NOT_FOUND, meter);
        }
        PeriodCalendar calendar = community.calendar();
        PeriodRange day = new PeriodRange(calendar.periodAt(now).start(), calendar.length(), calendar.periodsIn(1));
        MeterSeries series = forecasts
                .forecast(
                        community,
                        new Roster(List.of(found), whole.readingsRevision()),
                        assets.during(community, day),
                        day,
                        now)
                .get(0);
        PriceForecast prices =
                new PriceForecast(tariffs.of(community, PriceForecast.basis(calendar, day.start(), day.end())));
        return new Page<>(
                IntStream.range(0, day.count())
                        .mapToObj(t -> {
                            Optional<GridPrices> grid = Optional.ofNullable(found.holdingAt(day.startOf(t)))
                                    .flatMap(holding -> prices.rates(holding.tariffId(), day.startOf(t)))
                                    .map(Rates::backstop);
                            return new MeterForecast(
                                    day.startOf(t),
                                    day.startOf(t + 1),
                                    energy(series.load()[t]),
                                    energy(series.generation()[t]),
                                    grid.map(GridPrices::importPrice).orElse(null),
                                    grid.map(GridPrices::exportPrice).orElse(null));
                        })
                        .toList(),
                null);
    }

    @Operation(
            summary = "Push forecasts from outside",
            description = "For periods that have not begun. They take the place of the community's own.")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @PostMapping("/forecasts")
    void pushForecasts(Community community, @Valid @RequestBody OutsideForecasts input) {
        Set<String> meters = metering.roster(community).meterNumbers().keySet();
        for (int i = 0; i < input.forecasts().size(); i++) {
            String field = "forecasts[" + i + "]";
            objection(input.forecasts().get(i), meters, community.calendar()).ifPresent(fault -> {
                throw ProblemException.invalidField(field, fault);
            });
        }
        forecasts.store(community, input.forecasts());
    }

    @Operation(
            summary = "Import forecasts from outside",
            description = "Columns: `meter`, `start`, and `load_kwh`, `generation_kwh` or both.")
    @FileBody
    @PostMapping("/forecast-imports")
    ListUpload.ListReport importForecasts(
            Community community, @Valid @ParameterObject FileParameters parameters, IncomingFile incoming)
            throws IOException {
        Set<String> meters = metering.roster(community).meterNumbers().keySet();
        List<String> energies = List.of(LOAD, GENERATION);
        ListUpload<Forecasts.Outside> list = ListUpload.read(
                incoming,
                parameters,
                new Listing.Columns(List.of("meter", "start"), energies, energies, List.of("start")),
                true,
                MAX_ROWS,
                (row, wallClock) -> {
                    Forecasts.Outside forecast = new Forecasts.Outside(
                            ListUpload.id(row, "meter"),
                            wallClock.next(row.stamp("start")),
                            energy(row, LOAD),
                            energy(row, GENERATION));
                    objection(forecast, meters, community.calendar()).ifPresent(fault -> {
                        throw new BadValueException(fault);
                    });
                    return forecast;
                });
        forecasts.store(community, list.items());
        return list.report();
    }

    @Operation(summary = "Choose the forecast models", description = "One that is left out goes back to its default.")
    @Transactional
    @PutMapping("/forecast-settings")
    ForecastSettings putForecastSettings(Community community, @RequestBody ForecastSettings settings) {
        return registers.settings.putSole(community, settings);
    }

    @Operation(summary = "Read which forecast models are used")
    @GetMapping("/forecast-settings")
    ForecastSettings getForecastSettings(Community community) {
        return registers.settings.sole(community).orElse(ForecastSettings.DEFAULTS);
    }

    @Operation(
            summary = "Train the learned solar model",
            description = "On the readings and the weather of a range. It replaces the model before it.")
    @JobResult(TrainingJob.Training.class)
    @ResponseStatus(HttpStatus.ACCEPTED)
    @ProblemCodes(job = ProblemCode.TOO_LITTLE_DATA)
    @PostMapping("/solar-trainings")
    ResponseEntity<Job> trainSolarModel(Community community, @Valid @RequestBody TrainingInput input) {
        return jobs.submit(
                        community,
                        training,
                        Moment.pastRange(
                                input.from(), input.to(), community.calendar(), Moment.MAX_DAYS, clock.instant()))
                .toResponse();
    }

    private Optional<String> objection(Forecasts.Outside forecast, Set<String> meters, PeriodCalendar calendar) {
        if (!meters.contains(forecast.meterId())) {
            return Optional.of("there is no meter '" + forecast.meterId() + "'");
        }
        if (!PeriodCalendar.covers(forecast.start())
                || !calendar.isBoundary(forecast.start())
                || !forecast.start().isAfter(clock.instant())) {
            return Optional.of(forecast.start() + " is not the start of a period that has yet to begin");
        }
        return forecast.loadKwh() == null && forecast.generationKwh() == null
                ? Optional.of("it gives neither load nor generation")
                : Optional.empty();
    }

    private static @Nullable Energy energy(Cells row, String column) {
        return row.has(column) ? row.as(column, text -> Energy.ofKwh(row.decimal(column))) : null;
    }

    private static @Nullable Energy energy(double kwh) {
        return Double.isNaN(kwh) ? null : new Energy(Math.max(0, Math.round(kwh * 1e6)));
    }
}
