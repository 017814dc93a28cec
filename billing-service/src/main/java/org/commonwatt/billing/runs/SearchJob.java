package org.commonwatt.billing.runs;

import java.util.List;
import org.commonwatt.billing.core.settlement.CompensationSearch;
import org.commonwatt.billing.core.settlement.Terms;
import org.commonwatt.billing.core.sharing.NoSharing;
import org.commonwatt.billing.periods.Calculation;
import org.commonwatt.billing.periods.Calculator;
import org.commonwatt.billing.periods.Findings;
import org.commonwatt.billing.periods.InputSource;
import org.commonwatt.billing.rules.RulesRegistry;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.Price;
import org.commonwatt.platform.jobs.JobHandler;
import org.commonwatt.platform.jobs.RunningJob;
import org.springframework.stereotype.Component;

@Component
class SearchJob implements JobHandler<SearchJob.Input> {
    record Input(PeriodRange range, List<Price> candidates, Terms terms) {}

    private final InputSource source;
    private final Calculator calculator;
    private final RulesRegistry registry;

    SearchJob(InputSource source, Calculator calculator, RulesRegistry registry) {
        this.source = source;
        this.calculator = calculator;
        this.registry = registry;
    }

    @Override
    public String kind() {
        return "compensation-search";
    }

    @Override
    public Class<Input> inputType() {
        return Input.class;
    }

    @Override
    public CompensationSearch.SearchResult run(RunningJob job, Input input) {
        Community community = job.community();
        Calculation calculation = calculator.of(
                registry.newest(),
                community,
                source.current(community, input.range(), new NoSharing()),
                new NoSharing(),
                input.terms());
        CompensationSearch search = new CompensationSearch(input.candidates(), calculation::settlementBy);
        Findings findings = new Findings();
        calculation.forEachPeriod(findings, job::progress, search::add);
        findings.requireComplete();
        return search.close(community.currency());
    }
}
