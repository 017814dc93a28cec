package org.commonwatt.gateway.jobs;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.commonwatt.contracts.Json;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Value;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.audit.Changes;
import org.commonwatt.platform.db.Key;
import org.commonwatt.platform.jobs.Job;
import org.commonwatt.platform.jobs.JobStore;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;

/** Shows and cancels the jobs of all services, which share one table. */
@Component
class JobDesk {
    private final Changes changes;
    private final JobStore jobs;

    JobDesk(Changes changes, JobStore jobs) {
        this.changes = changes;
        this.jobs = jobs;
    }

    Job require(String communityId, String id) {
        return jobs.find(new Key(communityId, id))
                .orElseThrow(() -> ProblemException.notFound(ProblemCode.JOB_NOT_FOUND, id));
    }

    Job cancel(Author author, String communityId, String id) {
        return changes.make(author, communityId, () -> {
            jobs.cancel(new Key(communityId, id));
            return require(communityId, id);
        });
    }

    /** One list of the job's result: the named one, or else the first. An empty name gives the result's own figures. */
    ResultTable resultTable(String communityId, String id, @Nullable String table) {
        String stored = require(communityId, id).result();
        if (stored == null) {
            throw new ProblemException(
                    ProblemCode.NO_RESULT, Message.of("gateway.no-result").with("job", id));
        }
        JsonNode result = Json.LENIENT
                .reader()
                .with(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                .readTree(stored);
        List<String> tables = ResultTable.paths(result);
        if (table != null && !table.isEmpty() && !tables.contains(table)) {
            throw ProblemException.invalidField(
                    "table", Message.of("gateway.unknown-table").with("tables", Value.texts(tables)));
        }
        return ResultTable.of(result, requireNonNullElse(table, tables.isEmpty() ? "" : tables.get(0)));
    }
}
