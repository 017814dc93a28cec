package org.commonwatt.metering.members;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.commonwatt.contracts.ValidId;
import org.commonwatt.contracts.community.Capacity;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.Validity;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.db.Key;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Caller;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
import org.jspecify.annotations.Nullable;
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
    record MeterInput(
            @Schema(defaultValue = "member") Meter.@Nullable Kind kind,

            @Schema(description = "Required, except for a substation's meter.") @ValidId @Nullable
            String memberId,

            @Nullable Moment from,
            @Nullable Moment to,

            @Schema(
                    description =
                            "A load of the network. Unless given it stays as it is, which at first is the meter's id.")
            @Size(min = 1, max = 200)
            @Nullable
            String connection,

            @Schema(description = "Readings and orders beyond it are not taken. Unless given it stays as it is.")
            @Min(0)
            @Max(MeterChange.MAX_KW)
            @Digits(integer = 7, fraction = 3)
            @Nullable
            BigDecimal maxImportKw,

            @Min(0) @Max(MeterChange.MAX_KW) @Digits(integer = 7, fraction = 3) @Nullable
            BigDecimal maxExportKw) {}

    private final Membership membership;
    private final MeterRepository meters;

    MeterController(Membership membership, MeterRepository meters) {
        this.membership = membership;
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
            Community community, @PathVariable String meter, @Valid @RequestBody MeterInput input) {
        Validity validity = Moment.validity(input.from(), input.to(), community.calendar());
        if (input.kind() == Meter.Kind.SUBSTATION
                && (input.memberId() != null || input.connection() != null || !validity.equals(Validity.ALWAYS))) {
            throw ProblemException.invalidField("kind", "a substation's meter has no memberId, connection, from or to");
        }
        if (input.kind() != Meter.Kind.SUBSTATION && input.memberId() == null) {
            throw ProblemException.invalidField("memberId", "is required");
        }
        return membership
                .put(
                        community,
                        new MeterChange(
                                meter,
                                input.memberId(),
                                validity,
                                input.connection(),
                                new Capacity(input.maxImportKw(), input.maxExportKw())))
                .toResponse();
    }

    @Operation(summary = "Read a meter", description = "A household sees only its own assignments.")
    @Access({Role.OPERATOR, Role.MEMBER})
    @ProblemCodes(ProblemCode.METER_NOT_FOUND)
    @GetMapping("/{meter}")
    Meter getMeter(Caller caller, Community community, @PathVariable String meter) {
        return meters.findById(new Key(community.id(), meter))
                .flatMap(found -> asSeenBy(caller, found))
                .orElseThrow(() -> caller.seesAll()
                        ? ProblemException.notFound(ProblemCode.METER_NOT_FOUND, meter)
                        : Holdings.notYours(meter));
    }

    @Operation(summary = "List the meters that the caller may see")
    @Access({Role.OPERATOR, Role.MEMBER})
    @GetMapping
    Page<Meter> listMeters(Caller caller, Community community, @Valid @ParameterObject Paging paging) {
        return paging.pageOfAll(
                meters.findByKeyCommunityIdOrderByKeyId(community.id()).stream()
                        .flatMap(meter -> asSeenBy(caller, meter).stream()),
                Meter::id);
    }

    private static Optional<Meter> asSeenBy(Caller caller, StoredMeter meter) {
        List<Assignment> visible = meter.assignments().stream()
                .filter(assignment -> caller.maySee(assignment.memberId()))
                .toList();
        return visible.isEmpty() && !caller.seesAll() ? Optional.empty() : Optional.of(meter.toMeter(visible));
    }
}
