package org.commonwatt.market.dso.status;

import static java.util.Comparator.comparing;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.commonwatt.contracts.Names;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.market.auctions.results.Results;
import org.commonwatt.market.auctions.trading.Outlooks;
import org.commonwatt.market.core.check.ElementState;
import org.commonwatt.market.core.check.Loading;
import org.commonwatt.market.core.check.NetworkCheck;
import org.commonwatt.market.core.clearing.Feeder;
import org.commonwatt.market.dso.delivery.Deliveries;
import org.commonwatt.market.networks.Networks;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Networks")
@RestController
class ElementController {

    enum Basis {
        PLANNED,
        METERED
    }

    record ElementParameters(
            @Parameter(description = "The start of a period. The current one unless given.") @Nullable
            Moment start,

            @Parameter(
                    description =
                            "`planned`, the default, is as the status has it, with the limits kept; `metered` is by the readings.")
            @Nullable
            Basis basis,

            @Parameter(description = "Only elements of this kind.")
            ElementState.@Nullable Kind kind,

            @Parameter(description = "Read this replay, or 0 for live, instead of the auction that stands.")
            @Min(0)
            @Nullable
            Integer replay) {}

    private record Solved(Feeder feeder, Loading loading) {}

    private final Results results;
    private final Networks networks;
    private final Outlooks outlooks;
    private final Deliveries deliveries;
    private final Clock clock;

    ElementController(Results results, Networks networks, Outlooks outlooks, Deliveries deliveries, Clock clock) {
        this.results = results;
        this.networks = networks;
        this.outlooks = outlooks;
        this.deliveries = deliveries;
        this.clock = clock;
    }

    @Operation(summary = "Read the loading and voltage of each element in one period")
    @Access({Role.OPERATOR, Role.DSO})
    @ProblemCodes({ProblemCode.NETWORK_NOT_FOUND, ProblemCode.NETWORK_UNDETERMINED})
    @GetMapping(Routes.COMMUNITY + "/networks/{network}/elements")
    Page<ElementState> listElements(
            Community community,
            @PathVariable String network,
            @Valid @ParameterObject ElementParameters parameters,
            @Valid @ParameterObject Paging paging) {
        networks.require(community, network);
        SettlementPeriod period = parameters.start() == null
                ? community.calendar().periodAt(clock.instant())
                : parameters.start().period("start", community.calendar());
        Solved solved = (parameters.basis() == Basis.METERED
                        ? metered(community, network, period)
                        : planned(community, network, period, parameters.replay()))
                .orElseThrow(() -> new ProblemException(
                        ProblemCode.NETWORK_UNDETERMINED,
                        "Network '" + network + "' has no power flow for the period from " + period.start()
                                + "; its status or its deliveries say why."));
        return paging.pageOfAll(
                new NetworkCheck(solved.feeder().circuit(), solved.feeder().settings())
                        .elements(solved.loading()).stream()
                                .filter(element -> parameters.kind() == null || element.kind() == parameters.kind())
                                .sorted(comparing(ElementController::key)),
                ElementController::key);
    }

    private Optional<Solved> planned(
            Community community, String network, SettlementPeriod period, @Nullable Integer replay) {
        if (results.cleared(community, period.start(), period.end(), replay).isEmpty()) {
            return replay != null
                    ? Optional.empty()
                    : outlooks.report(community, network, period.start())
                            .flatMap(report -> report.condition()
                                    .map(condition -> new Solved(report.feeder(), condition.loading())));
        }
        return results.loading(community, network, period, replay)
                .map(stored -> new Solved(
                        networks.feeder(community, network, stored.version(), stored.settingsVersion()),
                        stored.loading()));
    }

    private Optional<Solved> metered(Community community, String network, SettlementPeriod period) {
        List<Solved> found = new ArrayList<>();
        deliveries.forEach(
                community,
                network,
                new PeriodRange(period.start(), period.length(), 1),
                null,
                delivered -> delivered
                        .observation()
                        .condition()
                        .ifPresent(condition ->
                                found.add(new Solved(delivered.observation().feeder(), condition.loading()))));
        return found.stream().findAny();
    }

    private static String key(ElementState element) {
        return Names.of(element.kind()) + "/" + element.id();
    }
}
