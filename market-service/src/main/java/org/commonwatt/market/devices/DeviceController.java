package org.commonwatt.market.devices;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.audit.Author;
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

    private final SetPointSchedules schedules;
    private final DeviceCommands commands;
    private final FlowReports flows;

    DeviceController(SetPointSchedules schedules, DeviceCommands commands, FlowReports flows) {
        this.schedules = schedules;
        this.commands = commands;
        this.flows = flows;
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
            @Parameter(
                            description =
                                    "The list starts with the period that holds this time. The current period unless given.")
                    @RequestParam(required = false)
                    @Nullable
                    Moment from,
            @Parameter(
                            description =
                                    "The list ends with the last period that starts before this time. Unless given, it runs to the period after the current one, or after `from` if that is later. At most "
                                            + SetPointSchedules.MAX_DAYS + " days after `from`.")
                    @RequestParam(required = false)
                    @Nullable
                    Moment to) {
        return new Page<>(schedules.of(caller, community, asset, from, to), null);
    }

    @Operation(
            summary = "Read what a battery or a car is to do now",
            description =
                    "The present set-point, with the community's signal applied to a band. Poll it once a minute.")
    @ProblemCodes({ProblemCode.ASSET_NOT_FOUND, ProblemCode.NOT_STORAGE})
    @GetMapping("/assets/{asset}/command")
    Command getCommand(Caller caller, Community community, @PathVariable String asset) {
        return commands.now(caller, community, asset);
    }

    @Operation(
            summary = "Report the community's flow",
            description =
                    "Batteries in a band share it out by their capacity. Send it once a minute, after their telemetry.")
    @Access({Role.OPERATOR, Role.DEVICE})
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @PostMapping("/community-flow")
    void reportFlow(Author author, Community community, @Valid @RequestBody CommunityFlow flow) {
        flows.report(author, community, flow);
    }
}
