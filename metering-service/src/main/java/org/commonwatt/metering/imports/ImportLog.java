package org.commonwatt.metering.imports;

import java.time.Clock;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.metering.intake.IntakeReport;
import org.commonwatt.platform.db.Sql;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The imports that were stored. */
@Component
class ImportLog {
    /** An import. Its job, of the same id, has the full report. */
    record MeterImport(
            String id,
            long number,
            String format,
            int meters,
            @Nullable Instant firstStart,
            @Nullable Instant lastEnd,
            Instant importedAt,
            @Nullable Instant withdrawnAt) {}

    private final JdbcClient jdbc;
    private final Clock clock;

    ImportLog(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    void add(Community community, String id, String format, IntakeReport report) {
        jdbc.sql(
                        "INSERT INTO meter_import (community_id, id, format, meters, first_start, last_end, imported_at) VALUES (?, ?, ?, ?, ?, ?, ?)")
                .params(Arrays.asList(
                        community.id(),
                        id,
                        format,
                        report.meters(),
                        report.firstStart() == null ? null : Sql.timestamp(report.firstStart()),
                        report.lastEnd() == null ? null : Sql.timestamp(report.lastEnd()),
                        Sql.timestamp(clock.instant())))
                .update();
    }

    MeterImport require(Community community, String id) {
        return jdbc.sql("SELECT * FROM meter_import WHERE community_id = ? AND id = ?")
                .params(community.id(), id)
                .query(MeterImport.class)
                .optional()
                .orElseThrow(() -> ProblemException.notFound(ProblemCode.IMPORT_NOT_FOUND, id));
    }

    List<MeterImport> list(Community community, long afterNumber, int limit) {
        return jdbc.sql("SELECT * FROM meter_import WHERE community_id = ? AND number > ? ORDER BY number LIMIT ?")
                .params(community.id(), afterNumber, limit)
                .query(MeterImport.class)
                .list();
    }

    /** Returns false if it was withdrawn already. */
    boolean markWithdrawn(Community community, String id) {
        return jdbc.sql(
                                "UPDATE meter_import SET withdrawn_at = ? WHERE community_id = ? AND id = ? AND withdrawn_at IS NULL")
                        .params(Sql.timestamp(clock.instant()), community.id(), id)
                        .update()
                == 1;
    }
}
