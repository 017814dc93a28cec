package org.commonwatt.metering.readings;

import java.util.List;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.kernel.Validity;
import org.commonwatt.metering.members.Holdings;
import org.commonwatt.metering.storage.Histories;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.security.Caller;
import org.springframework.stereotype.Component;

/** The values that one period of a meter has had, for a caller who may see that period. */
@Component
class PeriodHistory {
    private final Holdings holdings;
    private final Histories histories;

    PeriodHistory(Holdings holdings, Histories histories) {
        this.holdings = holdings;
        this.histories = histories;
    }

    List<Histories.ReadingVersion> of(Caller caller, Community community, String meter, Moment start) {
        List<Validity> visible = holdings.visibleTo(caller, community, meter);
        SettlementPeriod period = start.period("start", community.calendar());
        if (visible.stream().noneMatch(time -> time.contains(period.start()))) {
            throw new ProblemException(
                    ProblemCode.FORBIDDEN,
                    Message.of("metering.was-not-your-meter-at")
                            .with("meter", meter)
                            .with("time", period.start()));
        }
        return histories.of(community, meter, period);
    }
}
