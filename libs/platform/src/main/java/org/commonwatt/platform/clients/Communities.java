package org.commonwatt.platform.clients;

import java.time.ZoneId;
import java.util.Currency;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.platform.db.Sql;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Reads the metering service's view {@code community_profile}. Nearly every request needs its community, which is too often for a call. */
@Component
public class Communities {
    private final JdbcTemplate jdbc;

    Communities(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    /** Throws a 404 problem if there is none. */
    public Community require(String id) {
        return jdbc
                .query(
                        "SELECT name, time_zone, currency, period_minutes, generated, created_at FROM community_profile WHERE id = ?",
                        (row, number) -> new Community(
                                id,
                                row.getString(1),
                                ZoneId.of(row.getString(2)),
                                Currency.getInstance(row.getString(3)),
                                row.getInt(4),
                                row.getBoolean(5),
                                Sql.instant(row, "created_at")),
                        id)
                .stream()
                .findAny()
                .orElseThrow(() -> ProblemException.notFound(ProblemCode.COMMUNITY_NOT_FOUND, id));
    }
}
