package org.commonwatt.market.flexibility;

import java.time.Clock;
import org.commonwatt.market.documents.Register;
import org.commonwatt.platform.balancing.ReserveContract;
import org.commonwatt.platform.db.Locks;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The members' reserve contracts. */
@Component
class ReserveContracts extends Register<ReserveContract> {

    ReserveContracts(JdbcClient jdbc, Locks locks, Clock clock) {
        super(jdbc, locks, clock, "reserve-contract", ReserveContract.class);
    }
}
