package org.commonwatt.metering.communities;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.Clock;
import java.util.Currency;
import java.util.List;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.files.BadValueException;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.Zones;
import org.commonwatt.platform.clients.Communities;
import org.commonwatt.platform.clients.MeteringClient;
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
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Communities")
@RestController
class CommunityController {
    record CommunityInput(
            @NotBlank @Size(max = 200) String name,
            @Schema(example = "Europe/London") @NotNull String timeZone,

            @Schema(description = "ISO 4217.", example = "GBP") @NotNull
            String currency,

            @Schema(description = "15, 30 or 60.", defaultValue = "30") @Nullable
            Integer periodMinutes,

            @Schema(description = "Marks made-up data, as the demo does.", defaultValue = "false") @Nullable
            Boolean generated) {}

    private final CommunityRegister register;
    private final Communities communities;
    private final Clock clock;

    CommunityController(CommunityRegister register, Communities communities, Clock clock) {
        this.communities = communities;
        this.register = register;
        this.clock = clock;
    }

    @Operation(
            summary = "Create or change a community",
            description = "Its zone, currency and period are fixed once it has a meter.")
    @Access(Role.OPERATOR)
    @ProblemCodes(ProblemCode.COMMUNITY_IN_USE)
    @PutMapping(Routes.COMMUNITY)
    ResponseEntity<Community> putCommunity(@PathVariable String community, @Valid @RequestBody CommunityInput input) {
        Community wanted = new Community(
                community,
                input.name(),
                Zones.parse(input.timeZone()),
                currency(input.currency()),
                requireNonNullElse(input.periodMinutes(), 30),
                Boolean.TRUE.equals(input.generated()),
                clock.instant());
        ProblemException.checking("periodMinutes", wanted::calendar);
        return register.put(wanted).toResponse();
    }

    @Operation(summary = "Read a community")
    @Access({Role.OPERATOR, Role.MEMBER, Role.DSO, Role.DEVICE})
    @GetMapping(Routes.COMMUNITY)
    Community getCommunity(Community community) {
        return community;
    }

    @Operation(summary = "List the communities that the caller may see")
    @Access({Role.OPERATOR, Role.MEMBER, Role.DSO, Role.DEVICE})
    @GetMapping(Routes.COMMUNITIES)
    Page<Community> listCommunities(Caller caller, @Valid @ParameterObject Paging paging) {
        String own = caller.communityId();
        return paging.page(own == null ? register.list(paging) : List.of(communities.require(own)), Community::id);
    }

    @Access(Role.SERVICE)
    @GetMapping("/internal/communities")
    MeteringClient.Metered metered() {
        return new MeteringClient.Metered(register.metered());
    }

    private static Currency currency(String code) {
        return Currency.getAvailableCurrencies().stream()
                .filter(currency -> currency.getCurrencyCode().equals(code) && currency.getDefaultFractionDigits() >= 0)
                .findFirst()
                .orElseThrow(() -> ProblemException.invalidField(
                        "currency", BadValueException.quote(code) + " is not an ISO 4217 code such as EUR"));
    }
}
