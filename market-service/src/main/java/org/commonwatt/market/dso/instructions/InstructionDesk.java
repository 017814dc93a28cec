package org.commonwatt.market.dso.instructions;

import static java.util.Objects.requireNonNullElse;

import java.math.RoundingMode;
import java.time.Clock;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.files.BadValueException;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.Validity;
import org.commonwatt.market.auctions.results.Publication;
import org.commonwatt.market.auctions.results.Results;
import org.commonwatt.market.auctions.trading.Gates;
import org.commonwatt.market.core.check.Instruction;
import org.commonwatt.market.networks.Networks;
import org.commonwatt.market.networks.flexibility.Instructions;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.Stored;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.audit.Changes;
import org.commonwatt.powerflow.model.Network;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Takes and withdraws the DSO's instructions, whichever protocol they come by. The adapter of a protocol checks the
 * caller's role, the form of the ids, and the constraints that are annotated on {@link InstructionInput}.
 */
@Component
public class InstructionDesk {
    private final Changes changes;
    private final TransactionTemplate transactions;
    private final Instructions instructions;
    private final Networks networks;
    private final Gates gates;
    private final Results results;
    private final Clock clock;

    InstructionDesk(
            Changes changes,
            TransactionTemplate transactions,
            Instructions instructions,
            Networks networks,
            Gates gates,
            Results results,
            Clock clock) {
        this.changes = changes;
        this.transactions = transactions;
        this.instructions = instructions;
        this.networks = networks;
        this.gates = gates;
        this.results = results;
        this.clock = clock;
    }

    /** Every auction that clears from now on obeys it. It replaces the network's instruction of that id. */
    public Stored<Receipt> give(
            Author author, Community community, String networkId, String id, InstructionInput input) {
        return changes.make(author, community, () -> {
            Instruction terms = termsOf(community, networkId, id, input);
            return transactions.execute(transaction -> store(community, terms));
        });
    }

    /** Auctions that have cleared do not change. */
    public void withdraw(Author author, Community community, String networkId, String id) {
        changes.run(
                author,
                community,
                () -> transactions.executeWithoutResult(transaction -> {
                    networks.require(community, networkId);
                    if (instructions
                            .find(community, id)
                            .filter(found -> found.networkId().equals(networkId))
                            .isPresent()) {
                        instructions.withdraw(community, id);
                    }
                }));
    }

    /** In order of id. */
    public Stream<Instruction> list(Community community, String networkId) {
        networks.require(community, networkId);
        return instructions.all(community).values().stream()
                .filter(found -> found.networkId().equals(networkId));
    }

    private Instruction termsOf(Community community, String networkId, String id, InstructionInput input) {
        PeriodCalendar calendar = community.calendar();
        Moment.validity(input.from(), input.to(), calendar);
        Network model = networks.require(community, networkId).circuit().network();
        boolean perConnection = requireNonNullElse(input.perConnection(), InstructionInput.DEFAULT_PER_CONNECTION);
        if (perConnection && input.type() != Instruction.Type.LIMIT) {
            throw ProblemException.invalidField("perConnection", Message.of("dso.only-for-a-limit"));
        }
        if (input.element() != null && model.loadsBehind(input.element()).isEmpty()) {
            throw ProblemException.invalidField(
                    "element",
                    Message.of("dso.no-such-element").with("name", BadValueException.quote(input.element())));
        }
        return new Instruction(
                id,
                networkId,
                input.type(),
                input.direction(),
                input.kw().setScale(3, RoundingMode.UNNECESSARY),
                perConnection,
                input.element(),
                input.from().in(calendar),
                input.to().in(calendar));
    }

    private Stored<Receipt> store(Community community, Instruction terms) {
        if (instructions
                .find(community, terms.id())
                .filter(other -> !other.networkId().equals(terms.networkId()))
                .isPresent()) {
            throw new ProblemException(
                    ProblemCode.ID_TAKEN, Message.of("dso.instruction-id-taken").with("id", terms.id()));
        }
        // While no gate can close, each auction either obeys the instruction or is named in the receipt.
        gates.hold(community);
        boolean created = instructions
                .put(community, terms.id(), terms, new Validity(terms.from(), terms.to()))
                .created();
        Instant from = community
                .calendar()
                .periodAt(Collections.max(List.of(terms.from(), clock.instant())))
                .start();
        return new Stored<>(
                new Receipt(
                        terms,
                        results.cleared(community, from, terms.to(), Publication.LIVE).stream()
                                .sorted()
                                .toList()),
                created);
    }
}
