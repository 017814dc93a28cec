package org.commonwatt.billing.runs;

import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Optional;
import org.commonwatt.billing.periods.Calculation;
import org.commonwatt.billing.periods.Calculator;
import org.commonwatt.billing.periods.Inputs;
import org.commonwatt.billing.rules.BillingRules;
import org.commonwatt.billing.rules.RulesRegistry;
import org.commonwatt.contracts.Json;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.PeriodCalendar;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The stored runs, with what each was computed from. */
@Component
public class Runs {
    private final RunRepository repository;
    private final RulesRegistry registry;
    private final Calculator calculator;
    private final EntityManager entities;
    private final JdbcClient jdbc;

    Runs(
            RunRepository repository,
            RulesRegistry registry,
            Calculator calculator,
            EntityManager entities,
            JdbcClient jdbc) {
        this.repository = repository;
        this.registry = registry;
        this.calculator = calculator;
        this.entities = entities;
        this.jdbc = jdbc;
    }

    public BillingRun require(Community community, String id) {
        return repository.require(community, id).toRun();
    }

    List<BillingRun> after(Community community, String id, int limit) {
        return repository
                .findByKeyCommunityIdAndKeyIdGreaterThanOrderByKeyId(community.id(), id, Limit.of(limit))
                .stream()
                .map(StoredRun::toRun)
                .toList();
    }

    /** The rules that made the run. It throws if this release does not have them. */
    public BillingRules rules(Community community, String id) {
        return registry.ofRun(id, repository.require(community, id).rulesVersion());
    }

    /** The issued run that reaches furthest. */
    public Optional<BillingRun> latest(Community community) {
        return repository.standing(community, PeriodCalendar.EARLIEST, PeriodCalendar.LATEST).stream()
                .reduce((one, next) -> next.to().isBefore(one.to()) ? one : next);
    }

    /** On the very inputs that the run had, and by the rules that made it. */
    public Calculation calculation(Community community, BillingRun run) {
        BillingRules rules = rules(community, run.id());
        Inputs inputs = inputs(community, run)
                .orElseThrow(() ->
                        new ProblemException(ProblemCode.NOTHING_CALCULATED, Message.of("runs.nothing-calculated")));
        return calculator.of(rules, community, inputs, run.method(), run.terms());
    }

    Optional<Inputs> inputs(Community community, BillingRun run) {
        return jdbc.sql("SELECT inputs FROM billing_input WHERE community_id = ? AND run_id = ?")
                .params(community.id(), run.id())
                .query((row, number) -> Json.LENIENT.readValue(row.getString(1), Inputs.class))
                .optional();
    }

    void add(Community community, BillingRun draft, BillingRules rules, @Nullable Inputs inputs) {
        entities.persist(new StoredRun(community.id(), draft, rules.version()));
        entities.flush();
        if (inputs != null) {
            jdbc.sql("INSERT INTO billing_input (community_id, run_id, inputs) VALUES (?, ?, ?)")
                    .params(community.id(), draft.id(), Json.LENIENT.writeValueAsString(inputs))
                    .update();
        }
    }
}
