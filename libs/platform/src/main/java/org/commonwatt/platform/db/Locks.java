package org.commonwatt.platform.db;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Named locks that last until the current transaction ends and hold across all replicas. */
@Component
public class Locks {
    private final JdbcClient jdbc;

    Locks(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public void exclusive(String name, String communityId) {
        take("pg_advisory_xact_lock", name, communityId);
    }

    public void shared(String name, String communityId) {
        take("pg_advisory_xact_lock_shared", name, communityId);
    }

    private void take(String function, String name, String communityId) {
        if (!TransactionSynchronizationManager.isActualTransactionActive()) {
            throw new IllegalStateException("The lock on " + name + " would be released at once outside a transaction");
        }
        jdbc.sql("SELECT " + function + "(hashtextextended(?, 0))")
                .param(name + "/" + communityId)
                .query()
                .singleRow();
    }
}
