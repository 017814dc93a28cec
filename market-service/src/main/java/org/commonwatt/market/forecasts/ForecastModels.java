package org.commonwatt.market.forecasts;

import java.time.Clock;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.market.core.forecast.ForecastSettings;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.audit.Changes;
import org.commonwatt.platform.jobs.Jobs;
import org.commonwatt.platform.jobs.Submitted;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Chooses a community's forecast models, and has the learned one trained. */
@Component
class ForecastModels {
    private final Changes changes;
    private final TransactionTemplate transactions;
    private final ForecastRegisters registers;
    private final Jobs jobs;
    private final TrainingJob training;
    private final Clock clock;

    ForecastModels(
            Changes changes,
            TransactionTemplate transactions,
            ForecastRegisters registers,
            Jobs jobs,
            TrainingJob training,
            Clock clock) {
        this.changes = changes;
        this.transactions = transactions;
        this.registers = registers;
        this.jobs = jobs;
        this.training = training;
        this.clock = clock;
    }

    ForecastSettings choose(Author author, Community community, ForecastSettings settings) {
        return changes.make(
                author,
                community,
                () -> transactions.execute(transaction -> registers.settings.putSole(community, settings)));
    }

    Submitted train(Author author, Community community, TrainingInput input) {
        return changes.make(
                author,
                community,
                () -> jobs.submit(
                        community,
                        training,
                        Moment.pastRange(
                                input.from(), input.to(), community.calendar(), Moment.MAX_DAYS, clock.instant())));
    }
}
