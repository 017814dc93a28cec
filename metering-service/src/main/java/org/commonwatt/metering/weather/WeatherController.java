package org.commonwatt.metering.weather;

import static java.util.stream.Collectors.joining;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.Cells;
import org.commonwatt.files.Header;
import org.commonwatt.files.Listing;
import org.commonwatt.files.Stamp;
import org.commonwatt.files.WallClock;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.Validity;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Caller;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.uploads.FileBody;
import org.commonwatt.platform.uploads.FileParameters;
import org.commonwatt.platform.uploads.IncomingFile;
import org.commonwatt.platform.uploads.ListUpload;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Weather")
@Access(Role.OPERATOR)
@RestController
class WeatherController {
    private static final int MAX_ROWS = 500_000;
    private static final String UTC_TIME = "time(UTC)";
    private static final String TIME = "time|timestamp|start|" + UTC_TIME;
    private static final String TEMPERATURE = "temperature_c|temperature|T2m";
    private static final String IRRADIANCE = "irradiance_w_m2|irradiance|ghi|G(h)";
    private static final String WIND = "wind_speed_m_s|wind_speed|WS10m";
    private static final List<String> QUANTITIES = List.of(TEMPERATURE, IRRADIANCE, WIND);

    record Observations(
            @NotNull @Size(min = 1, max = 50_000) List<@NotNull @Valid Observation> observations) {}

    private final WeatherLog log;

    WeatherController(WeatherLog log) {
        this.log = log;
    }

    @Operation(
            summary = "Import weather",
            description =
                    "Columns: `time`, and any of `temperature_c`, `irradiance_w_m2` and `wind_speed_m_s`. PVGIS's headings are understood too.")
    @FileBody
    @PostMapping(Routes.COMMUNITY + "/weather-imports")
    ListUpload.ListReport importWeather(
            Community community, @Valid @ParameterObject FileParameters parameters, IncomingFile incoming)
            throws IOException {
        ListUpload<Observation> list = ListUpload.read(
                incoming,
                parameters,
                new Listing.Columns(List.of(TIME), QUANTITIES, QUANTITIES, List.of(TIME)),
                false,
                MAX_ROWS,
                WeatherController::observation);
        log.store(community, list.items());
        return list.report();
    }

    @Operation(
            summary = "Push weather",
            description = "Observations, or a forecast for times to come. What is given replaces what that time had.")
    @Access({Role.OPERATOR, Role.DEVICE})
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @PostMapping(Routes.COMMUNITY + "/weather")
    void pushWeather(Caller caller, Community community, @Valid @RequestBody Observations batch) {
        if (!caller.seesAll()) {
            throw new ProblemException(
                    ProblemCode.FORBIDDEN, "A household's device may not set the community's weather.");
        }
        if (!batch.observations().stream().map(Observation::time).allMatch(PeriodCalendar::covers)) {
            throw ProblemException.invalidField("observations", "each time must lie in the years 2000 to 2099");
        }
        log.store(community, batch.observations());
    }

    @Operation(summary = "Read the weather")
    @GetMapping(Routes.COMMUNITY + "/weather")
    Page<Observation> listWeather(
            Community community,
            @RequestParam(required = false) @Nullable Moment from,
            @RequestParam(required = false) @Nullable Moment to,
            @Valid @ParameterObject Paging paging) {
        Validity window = Moment.validity(from, to, community.calendar());
        Instant after = paging.after(Moment::new)
                .map(last -> last.in(community.calendar()))
                .orElse(Instant.EPOCH);
        return paging.page(
                log.between(community, window, after, paging.fetch()),
                item -> item.time().toString());
    }

    private static Observation observation(Cells row, WallClock clock) {
        Stamp stamp = row.stamp(TIME);
        Instant time = row.has(UTC_TIME) && stamp.offset() == null ? stamp.at(ZoneOffset.UTC) : clock.next(stamp);
        if (!PeriodCalendar.covers(time)) {
            throw new BadValueException(time + " lies outside the years 2000 to 2099");
        }
        if (QUANTITIES.stream().noneMatch(row::has)) {
            throw new BadValueException("the row has none of "
                    + QUANTITIES.stream().map(Header::plain).collect(joining(", ")));
        }
        return new Observation(
                time, within(row, TEMPERATURE, -90, 60), within(row, IRRADIANCE, 0, 2000), within(row, WIND, 0, 120));
    }

    private static @Nullable Double within(Cells row, String column, int least, int most) {
        if (row.has(column) && (row.number(column) < least || row.number(column) > most)) {
            throw new BadValueException(Header.plain(column) + " " + BadValueException.quote(row.text(column))
                    + " is not from " + least + " to " + most + "; check its unit");
        }
        return row.has(column) ? row.number(column) : null;
    }
}
