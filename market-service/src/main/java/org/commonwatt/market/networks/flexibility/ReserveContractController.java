package org.commonwatt.market.networks.flexibility;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotNull;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import org.commonwatt.contracts.ValidId;
import org.commonwatt.contracts.balancing.ReserveContract;
import org.commonwatt.contracts.community.Capacity;
import org.commonwatt.contracts.community.Channel;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.contracts.prices.DailyHours;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Validity;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.clients.MeteringClient;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.ResponseEntity;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Balancing")
@Access(Role.OPERATOR)
@RestController
class ReserveContractController {

    private static final String CONTRACTS = Routes.COMMUNITY + "/reserve-contracts";

    record ContractInput(
            @NotNull @ValidId String meterId,
            @NotNull Moment from,
            @Nullable Moment to,

            @Schema(description = "All day unless given.") @Nullable
            DailyHours hours,

            @Schema(defaultValue = "discharge") ReserveContract.@Nullable Direction direction,

            @NotNull @DecimalMin("0.001") @Max(10_000) @Digits(integer = 5, fraction = 3)
            BigDecimal kw,

            @Schema(description = "The most that may be called within one day's hours. An hour at `kw` unless given.")
            @Nullable
            Energy kwh,

            @Schema(description = "For each kW and hour that it stands ready.") @NotNull
            Price availabilityPrice,

            @Schema(description = "For each kWh that is called and delivered.") @NotNull
            Price utilisationPrice) {}

    private final ReserveContracts contracts;
    private final MeteringClient metering;

    ReserveContractController(ReserveContracts contracts, MeteringClient metering) {
        this.contracts = contracts;
        this.metering = metering;
    }

    @Operation(
            summary = "Record a reserve contract",
            description = "It replaces the contract of that id for all of its time. To end one, give it a `to`.")
    @Transactional
    @PutMapping(CONTRACTS + "/{contract}")
    ResponseEntity<ReserveContract> putReserveContract(
            Community community, @PathVariable String contract, @Valid @RequestBody ContractInput input) {
        Validity validity = Moment.validity(input.from(), input.to(), community.calendar());
        DailyHours hours = requireNonNullElse(input.hours(), DailyHours.ALL_DAY);
        if (!hours.fits(community.periodMinutes())) {
            throw ProblemException.invalidField(
                    "hours", "must begin and end where periods of " + community.periodMinutes() + " minutes do");
        }
        if (input.availabilityPrice().min(input.utilisationPrice()).compareTo(Price.ZERO) < 0) {
            throw ProblemException.invalidField("availabilityPrice and utilisationPrice", "must not be negative");
        }
        Roster.Meter meter = metering.meter(community, input.meterId());
        if (meter.holdings().stream().noneMatch(holding -> holding.validity().overlaps(validity))) {
            throw ProblemException.invalidField(
                    "meterId", "no member holds a meter '" + input.meterId() + "' in that time");
        }
        ReserveContract terms = new ReserveContract(
                contract,
                input.meterId(),
                input.from().in(community.calendar()),
                validity.to(),
                hours,
                requireNonNullElse(input.direction(), ReserveContract.Direction.DISCHARGE),
                input.kw().setScale(3, RoundingMode.UNNECESSARY),
                requireNonNullElse(input.kwh(), Energy.ofKwh(input.kw())),
                input.availabilityPrice(),
                input.utilisationPrice());
        contracts.lock(community);
        requireDeliverable(community, terms, meter.capacity());
        return contracts.put(community, contract, terms, validity).toResponse();
    }

    /** A contract is paid for standing ready, so it must be able to deliver. */
    private void requireDeliverable(Community community, ReserveContract terms, Capacity capacity) {
        if (terms.kwh().compareTo(community.calendar().periodAt(terms.from()).energyAt(terms.watts())) < 0) {
            throw ProblemException.invalidField("kwh", "must last at least one period at kw");
        }
        BigDecimal swing = capacity.limitKw(Channel.IMPORT).add(capacity.limitKw(Channel.EXPORT));
        BigDecimal contracted = contracts.all(community).values().stream()
                .filter(other -> !other.id().equals(terms.id()) && other.competesWith(terms))
                .map(ReserveContract::kw)
                .reduce(terms.kw(), BigDecimal::add);
        if (contracted.compareTo(swing) > 0) {
            throw ProblemException.invalidField(
                    "kw",
                    "the meter's contracts would come to " + contracted
                            + " kW, but from its most import to its most export is only " + swing + " kW");
        }
    }

    @Operation(summary = "Read a reserve contract")
    @ProblemCodes(ProblemCode.RESERVE_CONTRACT_NOT_FOUND)
    @GetMapping(CONTRACTS + "/{contract}")
    ReserveContract getReserveContract(Community community, @PathVariable String contract) {
        return contracts
                .find(community, contract)
                .orElseThrow(() -> ProblemException.notFound(ProblemCode.RESERVE_CONTRACT_NOT_FOUND, contract));
    }

    @Operation(summary = "List the reserve contracts")
    @GetMapping(CONTRACTS)
    Page<ReserveContract> listReserveContracts(Community community, @Valid @ParameterObject Paging paging) {
        return paging.pageOfAll(contracts.all(community).values().stream(), ReserveContract::id);
    }

    @Access(Role.SERVICE)
    @GetMapping(Routes.INTERNAL + "/reserve-contracts/{from}/{to}")
    ReserveContract.Book reserveBook(Community community, @PathVariable Instant from, @PathVariable Instant to) {
        return new ReserveContract.Book(
                contracts.during(community, community.calendar().overlapping(from, to)));
    }
}
