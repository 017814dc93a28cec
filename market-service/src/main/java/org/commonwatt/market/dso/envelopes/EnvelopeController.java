package org.commonwatt.market.dso.envelopes;

import static java.util.Comparator.comparing;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.market.networks.Networks;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Caller;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Networks")
@RestController
@RequestMapping(Routes.COMMUNITY)
class EnvelopeController {
    private static final int MAX_DAYS = 7;

    record EnvelopeParameters(
            @Parameter(
                    description =
                            "The list starts with the period that holds this time. The current period unless given.")
            @Nullable
            Moment from,

            @Parameter(
                    description =
                            "The list ends with the last period that starts before this time. Unless given, it runs to the period after the current one, or after `from` if that is later. At most "
                                    + MAX_DAYS + " days after `from`.")
            @Nullable
            Moment to) {}

    private final Envelopes envelopes;
    private final Networks networks;
    private final Clock clock;

    EnvelopeController(Envelopes envelopes, Networks networks, Clock clock) {
        this.envelopes = envelopes;
        this.networks = networks;
        this.clock = clock;
    }

    @Operation(summary = "Read the envelopes of a network's connections")
    @Access({Role.OPERATOR, Role.DSO})
    @ProblemCodes(ProblemCode.NETWORK_NOT_FOUND)
    @GetMapping("/networks/{network}/envelopes")
    Page<OperatingEnvelope> listEnvelopes(
            Community community,
            @PathVariable String network,
            @Valid @ParameterObject EnvelopeParameters parameters,
            @Valid @ParameterObject Paging paging) {
        networks.require(community, network);
        return page(community, window(community, parameters), network::equals, granted -> true, paging);
    }

    @Operation(
            summary = "Read a meter's envelopes",
            description = "For a household and its devices. A period in which the meter is on no network has none.")
    @Access({Role.OPERATOR, Role.MEMBER, Role.DEVICE})
    @ProblemCodes(ProblemCode.METER_NOT_FOUND)
    @GetMapping("/meters/{meter}/envelopes")
    Page<OperatingEnvelope> listMeterEnvelopes(
            Caller caller,
            Community community,
            @PathVariable String meter,
            @Valid @ParameterObject EnvelopeParameters parameters,
            @Valid @ParameterObject Paging paging) {
        Roster.Meter found = envelopes.requireMeter(caller, community, meter);
        return page(
                community,
                window(community, parameters),
                network -> true,
                granted -> granted.meterIds().contains(meter)
                        && caller.holds(found, granted.envelope().start()),
                paging);
    }

    private Page<OperatingEnvelope> page(
            Community community,
            PeriodRange range,
            Predicate<String> network,
            Predicate<Envelopes.Granted> wanted,
            Paging paging) {
        Function<SettlementPeriod, List<Envelopes.Granted>> granted = envelopes.over(community, range, network);
        List<OperatingEnvelope> items = new ArrayList<>();
        for (int i = 0; i < range.count() && items.size() < paging.fetch(); i++) {
            if (range.startOf(i + 1).toString().compareTo(paging.afterId()) > 0) {
                granted.apply(range.get(i)).stream()
                        .filter(wanted)
                        .map(Envelopes.Granted::envelope)
                        .sorted(comparing(EnvelopeController::key))
                        .filter(envelope -> key(envelope).compareTo(paging.afterId()) > 0)
                        .forEach(items::add);
            }
        }
        return paging.pageOfAll(items.stream(), EnvelopeController::key);
    }

    private PeriodRange window(Community community, EnvelopeParameters parameters) {
        return Moment.window(parameters.from(), parameters.to(), community.calendar(), MAX_DAYS, clock.instant());
    }

    private static String key(OperatingEnvelope envelope) {
        return envelope.start() + "/" + envelope.networkId() + "/" + envelope.connection();
    }
}
