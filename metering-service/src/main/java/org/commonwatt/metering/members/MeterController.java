package org.commonwatt.metering.members;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Caller;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Members and meters")
@RestController
@RequestMapping(Routes.COMMUNITY + "/meters")
class MeterController {
    private final MemberChanges changes;
    private final VisibleMeters meters;

    MeterController(MemberChanges changes, VisibleMeters meters) {
        this.changes = changes;
        this.meters = meters;
    }

    @Operation(
            summary = "Create a meter, or assign it to a member",
            description =
                    "Other members keep the meter outside these dates, so a move needs only the newcomer and `from`.")
    @Access(Role.OPERATOR)
    @ProblemCodes({ProblemCode.COMMUNITY_CHANGED, ProblemCode.METER_IN_USE})
    @PutMapping("/{meter}")
    ResponseEntity<Meter> putMeter(
            Author author, Community community, @PathVariable String meter, @Valid @RequestBody MeterInput input) {
        return changes.putMeter(author, community, meter, input).toResponse();
    }

    @Operation(summary = "Read a meter", description = "A household sees only its own assignments.")
    @Access({Role.OPERATOR, Role.MEMBER})
    @ProblemCodes(ProblemCode.METER_NOT_FOUND)
    @GetMapping("/{meter}")
    Meter getMeter(Caller caller, Community community, @PathVariable String meter) {
        return meters.require(caller, community, meter);
    }

    @Operation(summary = "List the meters that the caller may see")
    @Access({Role.OPERATOR, Role.MEMBER})
    @GetMapping
    Page<Meter> listMeters(Caller caller, Community community, @Valid @ParameterObject Paging paging) {
        return paging.pageOfAll(meters.all(caller, community), Meter::id);
    }
}
