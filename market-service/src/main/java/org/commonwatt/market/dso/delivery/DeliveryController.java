package org.commonwatt.market.dso.delivery;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.Validity;
import org.commonwatt.market.auctions.results.Results;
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
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Networks")
@Access({Role.OPERATOR, Role.DSO})
@RestController
@RequestMapping(Routes.COMMUNITY + "/networks/{network}")
class DeliveryController {

    private static final int MAX_DAYS = 366;

    record DeliveryParameters(
            @Parameter(description = "The start of the first period.") @NotNull
            Moment from,

            @Parameter(description = "The end of the last period, at most " + MAX_DAYS + " days after `from`.") @NotNull
            Moment to,

            @Parameter(
                    description = "Says whose limits and calls the readings are compared with. " + Results.WHICH_REPLAY)
            @Min(0)
            @Nullable
            Integer replay) {}

    private final Deliveries deliveries;
    private final Networks networks;

    DeliveryController(Deliveries deliveries, Networks networks) {
        this.deliveries = deliveries;
        this.networks = networks;
    }

    @Operation(
            summary = "Read what a network carried in each period, and who exceeded their limit",
            description = "By a power flow on the readings.")
    @ProblemCodes(ProblemCode.NETWORK_NOT_FOUND)
    @GetMapping("/deliveries")
    Page<Delivery> listDeliveries(
            Community community,
            @PathVariable String network,
            @Valid @ParameterObject DeliveryParameters parameters,
            @Valid @ParameterObject Paging paging) {
        PeriodRange range =
                paging.periods(range(community, network, parameters), Validity.ALWAYS, community.calendar());
        List<Delivery> items = new ArrayList<>();
        deliveries.forEach(
                community,
                network,
                range.slice(0, Math.min(range.count(), paging.size())),
                parameters.replay(),
                delivered -> items.add(Delivery.of(delivered)));
        return new Page<>(
                items,
                paging.page(
                                IntStream.range(0, range.count())
                                        .mapToObj(range::startOf)
                                        .toList(),
                                Instant::toString)
                        .next());
    }

    @Operation(
            summary = "Sum up a network's deliveries",
            description =
                    "Losses and their allocation, voltage indicators, and limits exceeded, over at most 366 days.")
    @ProblemCodes(ProblemCode.NETWORK_NOT_FOUND)
    @GetMapping("/delivery-summary")
    DeliveryTally.DeliverySummary summariseDeliveries(
            Community community, @PathVariable String network, @Valid @ParameterObject DeliveryParameters parameters) {
        PeriodRange range = range(community, network, parameters);
        DeliveryTally tally = new DeliveryTally();
        deliveries.forEach(community, network, range, parameters.replay(), tally::add);
        return tally.result(range);
    }

    private PeriodRange range(Community community, String network, DeliveryParameters parameters) {
        networks.require(community, network);
        return Moment.range(parameters.from(), parameters.to(), community.calendar(), MAX_DAYS);
    }
}
