package org.commonwatt.market.flexibility;

import java.time.Clock;
import org.commonwatt.market.check.Instruction;
import org.commonwatt.market.documents.Register;
import org.commonwatt.platform.db.Locks;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The DSO's instructions. */
@Component
public class Instructions extends Register<Instruction> {

    Instructions(JdbcClient jdbc, Locks locks, Clock clock) {
        super(jdbc, locks, clock, "instruction", Instruction.class);
    }
}
