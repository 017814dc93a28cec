package org.commonwatt.market.studies.indicators;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Studies")
@RestController
class IndicatorController {

    private final IndicatorReader reader;

    IndicatorController(IndicatorReader reader) {
        this.reader = reader;
    }

    @Operation(
            summary = "Read the community's indicators",
            description =
                    "From the readings of periods that have ended. Voltage deviation and losses are in each network's `delivery-summary`.")
    @Access(Role.OPERATOR)
    @ProblemCodes(ProblemCode.READINGS_MISSING)
    @GetMapping(Routes.COMMUNITY + "/indicators")
    MeteredIndicators getIndicators(
            Community community,
            @Parameter(description = "The start of the time whose readings are counted.") @RequestParam Moment from,
            @Parameter(description = "The end of that time, at most " + IndicatorReader.MAX_DAYS + " days later.")
                    @RequestParam
                    Moment to,
            @Parameter(description = "The CO2 that each kWh from the grid causes. Without it, `co2Kg` is null.")
                    @RequestParam(required = false)
                    @Nullable
                    Double gridKgPerKwh) {
        return reader.read(community, from, to, gridKgPerKwh);
    }
}
