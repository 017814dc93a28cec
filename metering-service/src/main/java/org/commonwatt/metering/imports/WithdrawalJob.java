package org.commonwatt.metering.imports;

import java.io.IOException;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.metering.storage.HeldReadings;
import org.commonwatt.metering.storage.Revisions;
import org.commonwatt.metering.storage.Withdrawals;
import org.commonwatt.platform.jobs.JobHandler;
import org.commonwatt.platform.jobs.RunningJob;
import org.springframework.stereotype.Component;

/** Takes an import back. The members and meters that it registered stay. */
@Component
class WithdrawalJob implements JobHandler<WithdrawalJob.Input> {
    record Input(String importId) {}

    private final Revisions revisions;
    private final ImportLog log;
    private final HeldReadings held;
    private final Withdrawals withdrawals;

    WithdrawalJob(Revisions revisions, ImportLog log, HeldReadings held, Withdrawals withdrawals) {
        this.revisions = revisions;
        this.log = log;
        this.held = held;
        this.withdrawals = withdrawals;
    }

    @Override
    public String kind() {
        return "withdrawal";
    }

    @Override
    public Class<Input> inputType() {
        return Input.class;
    }

    @Override
    public Withdrawals.Outcome run(RunningJob job, Input input) throws IOException {
        Community community = job.community();
        revisions.lock(community);
        if (!log.markWithdrawn(community, input.importId())) {
            return new Withdrawals.Outcome(0, 0, revisions.latest(community));
        }
        held.withdraw(community, input.importId());
        return withdrawals.withdraw(community, input.importId(), job::progress);
    }
}
