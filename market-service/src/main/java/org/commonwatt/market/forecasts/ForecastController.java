package org.commonwatt.market.forecasts;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.io.IOException;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.market.core.forecast.ForecastSettings;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.jobs.Job;
import org.commonwatt.platform.jobs.JobResult;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Caller;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.uploads.FileBody;
import org.commonwatt.platform.uploads.FileParameters;
import org.commonwatt.platform.uploads.IncomingFile;
import org.commonwatt.platform.uploads.ListUpload;
import org.commonwatt.platform.web.Page;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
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

    private final MeterForecasts meterForecasts;
    private final ForecastIntake intake;
    private final ForecastModels models;
    private final ForecastRegisters registers;

    ForecastController(
            MeterForecasts meterForecasts, ForecastIntake intake, ForecastModels models, ForecastRegisters registers) {
        this.meterForecasts = meterForecasts;
        this.intake = intake;
        this.models = models;
        this.registers = registers;
    }

    @Operation(summary = "Read a meter's forecast", description = "For 24 hours from the present period.")
    @Access({Role.OPERATOR, Role.MEMBER, Role.DEVICE})
    @ProblemCodes(ProblemCode.METER_NOT_FOUND)
    @GetMapping("/meters/{meter}/forecast")
    Page<MeterForecast> getForecast(Caller caller, Community community, @PathVariable String meter) {
        return new Page<>(meterForecasts.dayAhead(caller, community, meter), null);
    }

    @Operation(
            summary = "Push forecasts from outside",
            description = "For periods that have not begun. They take the place of the community's own.")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @PostMapping("/forecasts")
    void pushForecasts(Author author, Community community, @Valid @RequestBody OutsideForecasts input) {
        intake.push(author, community, input);
    }

    @Operation(
            summary = "Import forecasts from outside",
            description = "Columns: `meter`, `start`, and `load_kwh`, `generation_kwh` or both.")
    @FileBody
    @PostMapping("/forecast-imports")
    ListUpload.ListReport importForecasts(
            Author author,
            Community community,
            @Valid @ParameterObject FileParameters parameters,
            IncomingFile incoming)
            throws IOException {
        return intake.importList(author, community, parameters, incoming);
    }

    @Operation(summary = "Choose the forecast models", description = "One that is left out goes back to its default.")
    @PutMapping("/forecast-settings")
    ForecastSettings putForecastSettings(Author author, Community community, @RequestBody ForecastSettings settings) {
        return models.choose(author, community, settings);
    }

    @Operation(summary = "Read which forecast models are used")
    @GetMapping("/forecast-settings")
    ForecastSettings getForecastSettings(Community community) {
        return registers.chosen(community);
    }

    @Operation(
            summary = "Train the learned solar model",
            description = "On the readings and the weather of a range. It replaces the model before it.")
    @JobResult(TrainingJob.Training.class)
    @ResponseStatus(HttpStatus.ACCEPTED)
    @ProblemCodes(job = ProblemCode.TOO_LITTLE_DATA)
    @PostMapping("/solar-trainings")
    ResponseEntity<Job> trainSolarModel(Author author, Community community, @Valid @RequestBody TrainingInput input) {
        return models.train(author, community, input).toResponse();
    }
}
