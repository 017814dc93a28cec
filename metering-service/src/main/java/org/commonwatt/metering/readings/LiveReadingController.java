package org.commonwatt.metering.readings;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.io.IOException;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.metering.intake.IntakeReport;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Readings")
@RestController
class LiveReadingController {
    private final LiveReadings readings;

    LiveReadingController(LiveReadings readings) {
        this.readings = readings;
    }

    @Operation(
            summary = "Send live readings",
            description =
                    "They are stored before the answer. Bad readings are listed and the rest are kept. A household's device may send only its own.")
    @Access({Role.OPERATOR, Role.DEVICE})
    @ProblemCodes({ProblemCode.NO_READINGS, ProblemCode.UNKNOWN_METERS})
    @PostMapping(Routes.COMMUNITY + "/readings")
    IntakeReport sendReadings(Author author, Community community, @Valid @RequestBody LiveReadings.Batch batch)
            throws IOException {
        return readings.send(author, community, batch);
    }
}
