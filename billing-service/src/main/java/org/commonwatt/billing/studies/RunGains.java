package org.commonwatt.billing.studies;

import java.util.List;
import org.commonwatt.billing.bills.Bills;
import org.commonwatt.billing.runs.Runs;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.Side;
import org.springframework.stereotype.Component;

/** Works out from a run's bills how its saving falls among the members. */
@Component
class RunGains {
    private final Runs runs;
    private final Bills bills;

    RunGains(Runs runs, Bills bills) {
        this.runs = runs;
        this.bills = bills;
    }

    Gains of(Community community, String run) {
        List<Gains.MemberGain> members =
                bills.ofRun(community, runs.require(community, run).id(), "", Integer.MAX_VALUE).stream()
                        .map(bill -> new Gains.MemberGain(
                                bill.memberId(),
                                bill.total(),
                                bill.totalWithoutSharing(),
                                bill.saving(),
                                bill.lines().stream()
                                        .anyMatch(line -> line.kind().side() == Side.SELL),
                                null))
                        .toList();
        if (members.isEmpty()) {
            throw new ProblemException(
                    ProblemCode.NOTHING_TO_BILL,
                    Message.of("comparisons.run-without-bills").with("run", run));
        }
        return Gains.of(members);
    }
}
