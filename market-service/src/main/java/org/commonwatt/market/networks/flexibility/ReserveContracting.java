package org.commonwatt.market.networks.flexibility;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.commonwatt.contracts.Names;
import org.commonwatt.contracts.balancing.ReserveContract;
import org.commonwatt.contracts.community.Capacity;
import org.commonwatt.contracts.community.Channel;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.prices.DailyHours;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Validity;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.Stored;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.audit.Changes;
import org.commonwatt.platform.clients.MeteringClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Records members' reserve contracts, and refuses those that their meter could not honour. */
@Component
class ReserveContracting {
    private final Changes changes;
    private final TransactionTemplate transactions;
    private final ReserveContracts contracts;
    private final MeteringClient metering;

    ReserveContracting(
            Changes changes, TransactionTemplate transactions, ReserveContracts contracts, MeteringClient metering) {
        this.changes = changes;
        this.transactions = transactions;
        this.contracts = contracts;
        this.metering = metering;
    }

    /** It replaces the contract of that id for all of its time. */
    Stored<ReserveContract> put(Author author, Community community, String id, ContractInput input) {
        return changes.make(author, community, () -> {
            Validity validity = Moment.validity(input.from(), input.to(), community.calendar());
            ReserveContract terms = termsOf(community, id, input, validity);
            Roster.Meter meter = metering.meter(community, input.meterId());
            if (meter.holdings().stream()
                    .noneMatch(holding -> holding.validity().overlaps(validity))) {
                throw ProblemException.invalidField(
                        "meterId", Message.of("networks.reserve-meter-not-held").with("meter", input.meterId()));
            }
            return transactions.execute(transaction -> {
                contracts.lock(community);
                requireDeliverable(community, terms, meter.capacity());
                return contracts.put(community, id, terms, validity);
            });
        });
    }

    private static ReserveContract termsOf(Community community, String id, ContractInput input, Validity validity) {
        DailyHours hours = requireNonNullElse(input.hours(), DailyHours.ALL_DAY);
        if (!hours.fits(community.periodMinutes())) {
            throw ProblemException.invalidField(
                    "hours",
                    Message.of("networks.reserve-hours-off-periods").with("minutes", community.periodMinutes()));
        }
        if (input.availabilityPrice().min(input.utilisationPrice()).compareTo(Price.ZERO) < 0) {
            throw new ProblemException(ProblemCode.INVALID_FIELD, Message.of("networks.negative-reserve-price"));
        }
        return new ReserveContract(
                id,
                input.meterId(),
                input.from().in(community.calendar()),
                validity.to(),
                hours,
                requireNonNullElse(
                        input.direction(),
                        Names.parse(ReserveContract.Direction.class, ContractInput.DEFAULT_DIRECTION)),
                input.kw().setScale(3, RoundingMode.UNNECESSARY),
                requireNonNullElse(input.kwh(), Energy.ofKwh(input.kw())),
                input.availabilityPrice(),
                input.utilisationPrice());
    }

    /** A contract is paid for standing ready, so it must be able to deliver. */
    private void requireDeliverable(Community community, ReserveContract terms, Capacity capacity) {
        if (terms.kwh().compareTo(community.calendar().periodAt(terms.from()).energyAt(terms.watts())) < 0) {
            throw ProblemException.invalidField("kwh", Message.of("networks.reserve-too-brief"));
        }
        BigDecimal swing = capacity.limitKw(Channel.IMPORT).add(capacity.limitKw(Channel.EXPORT));
        BigDecimal contracted = contracts.all(community).values().stream()
                .filter(other -> !other.id().equals(terms.id()) && other.competesWith(terms))
                .map(ReserveContract::kw)
                .reduce(terms.kw(), BigDecimal::add);
        if (contracted.compareTo(swing) > 0) {
            throw ProblemException.invalidField(
                    "kw",
                    Message.of("networks.reserve-beyond-capacity")
                            .with("contractedKw", contracted)
                            .with("limitKw", swing));
        }
    }
}
