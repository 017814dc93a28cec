package org.commonwatt.metering.weather;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.io.IOException;
import java.time.Instant;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.kernel.Validity;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.security.Access;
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
    private final WeatherChanges changes;
    private final WeatherLog log;

    WeatherController(WeatherChanges changes, WeatherLog log) {
        this.changes = changes;
        this.log = log;
    }

    @Operation(
            summary = "Import weather",
            description =
                    "Columns: `time`, and any of `temperature_c`, `irradiance_w_m2` and `wind_speed_m_s`. PVGIS's headings are understood too.")
    @FileBody
    @PostMapping(Routes.COMMUNITY + "/weather-imports")
    ListUpload.ListReport importWeather(
            Author author,
            Community community,
            @Valid @ParameterObject FileParameters parameters,
            IncomingFile incoming)
            throws IOException {
        return changes.importList(author, community, parameters, incoming);
    }

    @Operation(
            summary = "Push weather",
            description = "Observations, or a forecast for times to come. What is given replaces what that time had.")
    @Access({Role.OPERATOR, Role.DEVICE})
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @PostMapping(Routes.COMMUNITY + "/weather")
    void pushWeather(Author author, Community community, @Valid @RequestBody WeatherChanges.Observations batch) {
        changes.push(author, community, batch);
    }

    @Operation(summary = "Read the weather")
    @GetMapping(Routes.COMMUNITY + "/weather")
    Page<Observation> listWeather(
            Community community,
            @Parameter(description = "The earliest time to list. Left out, the list starts with the first observation.")
                    @RequestParam(required = false)
                    @Nullable
                    Moment from,
            @Parameter(
                            description =
                                    "The list ends just before this time. Left out, it ends with the last observation.")
                    @RequestParam(required = false)
                    @Nullable
                    Moment to,
            @Valid @ParameterObject Paging paging) {
        Validity window = Moment.validity(from, to, community.calendar());
        Instant after = paging.after(Moment::new)
                .map(last -> last.in(community.calendar()))
                .orElse(Instant.EPOCH);
        return paging.page(
                log.between(community, window, after, paging.fetch()),
                item -> item.time().toString());
    }
}
