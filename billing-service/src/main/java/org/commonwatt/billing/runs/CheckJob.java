package org.commonwatt.billing.runs;

import org.commonwatt.billing.core.settlement.Terms;
import org.commonwatt.billing.core.sharing.NoSharing;
import org.commonwatt.billing.periods.Calculator;
import org.commonwatt.billing.periods.Findings;
import org.commonwatt.billing.periods.InputSource;
import org.commonwatt.billing.rules.RulesRegistry;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.platform.jobs.JobHandler;
import org.commonwatt.platform.jobs.RunningJob;
import org.springframework.stereotype.Component;

/** Looks through a range as a run would, and reports all that it meets. */
@Component
class CheckJob implements JobHandler<PeriodRange> {
    private final InputSource source;
    private final Calculator calculator;
    private final RulesRegistry registry;

    CheckJob(InputSource source, Calculator calculator, RulesRegistry registry) {
        this.source = source;
        this.calculator = calculator;
        this.registry = registry;
    }

    @Override
    public String kind() {
        return "billing-check";
    }

    @Override
    public Class<PeriodRange> inputType() {
        return PeriodRange.class;
    }

    @Override
    public Findings.BillingCheck run(RunningJob job, PeriodRange range) {
        Findings findings = new Findings();
        calculator
                .of(
                        registry.newest(),
                        job.community(),
                        source.current(job.community(), range, new NoSharing()),
                        new NoSharing(),
                        Terms.DEFAULTS)
                .forEachPeriod(findings, job::progress, positions -> {});
        return findings.check();
    }
}
