package org.commonwatt.platform.jobs;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.time.Clock;
import java.util.Arrays;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.commonwatt.contracts.Json;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.Problem;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.platform.RequestId;
import org.commonwatt.platform.db.Key;
import org.commonwatt.platform.db.Sql;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** The {@code job} table and the files attached to it. */
@Component
public class JobStore {
    private static final int PART_BYTES = 1 << 20;
    private static final String KEY = " WHERE community_id = ? AND id = ?";
    private static final String UNFINISHED = KEY + " AND finished_at IS NULL";
    private static final String SELECT =
            "SELECT id, kind, state, progress, result::text, problem::text, created_at, finished_at FROM job";

    record Attempt(
            String kind,
            String input,
            int attempts,
            @Nullable String requestId) {}

    private final JdbcClient jdbc;
    private final Clock clock;

    JobStore(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    public Optional<Job> find(Key key) {
        return jdbc.sql(SELECT + KEY)
                .params(key.communityId(), key.id())
                .query(Job.class)
                .optional();
    }

    int unfinished(Community community) {
        return jdbc.sql("SELECT count(*) FROM job WHERE community_id = ? AND finished_at IS NULL")
                .param(community.id())
                .query(Integer.class)
                .single();
    }

    void create(Key key, String kind, Record input, InputStream attachment) throws IOException {
        jdbc.sql(
                        "INSERT INTO job (community_id, id, kind, state, input, created_at, request_id) VALUES (?, ?, ?, 'queued', ?::json, ?, ?)")
                .params(Arrays.asList(
                        key.communityId(),
                        key.id(),
                        kind,
                        Json.LENIENT.writeValueAsString(input),
                        Sql.timestamp(clock.instant()),
                        RequestId.current()))
                .update();
        int part = 0;
        for (byte[] bytes = attachment.readNBytes(PART_BYTES);
                bytes.length > 0;
                bytes = attachment.readNBytes(PART_BYTES)) {
            jdbc.sql("INSERT INTO job_attachment VALUES (?, ?, ?, ?)")
                    .params(key.communityId(), key.id(), part++, bytes)
                    .update();
        }
    }

    /** Counts one more attempt, unless the job has ended. */
    Optional<Attempt> begin(Key key) {
        return jdbc.sql("UPDATE job SET state = 'running', attempts = attempts + 1" + UNFINISHED
                        + " RETURNING kind, input::text, attempts, request_id")
                .params(key.communityId(), key.id())
                .query(Attempt.class)
                .optional();
    }

    /** Commits at once, apart from the job's own transaction. Returns false if the job has been ended meanwhile. */
    @Transactional(propagation = Propagation.REQUIRES_NEW)
    boolean report(Key key, double progress) {
        return jdbc.sql("UPDATE job SET progress = greatest(progress, ?)" + UNFINISHED)
                        .params(progress, key.communityId(), key.id())
                        .update()
                == 1;
    }

    @Transactional
    public void cancel(Key key) {
        fail(key, Problem.of(ProblemCode.CANCELLED, Message.of("platform.job-cancelled")));
    }

    /** Returns false if another run of the same job ended it first. */
    boolean succeed(Key key, Record result) {
        return finish(key, "state = 'succeeded', progress = 1, result", result);
    }

    @Transactional
    void fail(Key key, Problem problem) {
        finish(key, "state = 'failed', problem", problem);
    }

    InputStream attachment(Key key) {
        int parts = jdbc.sql("SELECT count(*) FROM job_attachment WHERE community_id = ? AND job_id = ?")
                .params(key.communityId(), key.id())
                .query(Integer.class)
                .single();
        Iterator<InputStream> streams = IntStream.range(0, parts)
                .<InputStream>mapToObj(part -> new ByteArrayInputStream(jdbc.sql(
                                "SELECT content FROM job_attachment WHERE community_id = ? AND job_id = ? AND part = ?")
                        .params(key.communityId(), key.id(), part)
                        .query((row, number) -> row.getBytes(1))
                        .single()))
                .iterator();
        return new SequenceInputStream(asEnumeration(streams));
    }

    @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing else.
    private static <T> Enumeration<T> asEnumeration(Iterator<T> items) {
        return new Enumeration<>() {
            @Override
            public boolean hasMoreElements() {
                return items.hasNext();
            }

            @Override
            public T nextElement() {
                return items.next();
            }
        };
    }

    private boolean finish(Key key, String assignment, Record outcome) {
        int ended = jdbc.sql("UPDATE job SET " + assignment + " = ?::json, finished_at = ?" + UNFINISHED)
                .params(
                        Json.LENIENT.writeValueAsString(outcome),
                        Sql.timestamp(clock.instant()),
                        key.communityId(),
                        key.id())
                .update();
        jdbc.sql("DELETE FROM job_attachment WHERE community_id = ? AND job_id = ?")
                .params(key.communityId(), key.id())
                .update();
        return ended == 1;
    }
}
