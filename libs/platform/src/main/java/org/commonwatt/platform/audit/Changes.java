package org.commonwatt.platform.audit;

import java.net.URI;
import java.util.OptionalLong;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.platform.Outcome;
import org.commonwatt.platform.RequestId;
import org.commonwatt.platform.problems.Problems;
import org.commonwatt.platform.security.Role;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpStatusCode;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Every change that a caller asks for is made through this class, whichever way it came in. It writes the audit entry
 * before the change and the outcome after it, and renews the community's change stamp.
 *
 * <p>A use case calls it first of all, so that a refusal is recorded too. Inside, the use case asks its neighbours what
 * it must, and only then opens its transaction, so that no connection is held during a call.
 */
@Component
public class Changes {

    /** In place of a community's id, for a change that belongs to none, such as of the administrators' tokens. */
    public static final String NO_COMMUNITY = "";

    private static final Logger log = LoggerFactory.getLogger(Changes.class);

    /** A change with a result. If that is an {@link Outcome}, the entry takes its status. */
    public interface Change<T, E extends Exception> {
        T make() throws E;
    }

    private final AuditTrail trail;
    private final ChangeStamps stamps;

    Changes(AuditTrail trail, ChangeStamps stamps) {
        this.trail = trail;
        this.stamps = stamps;
    }

    public <T, E extends Exception> T make(Author author, Community community, Change<T, E> change) throws E {
        return make(author, community.id(), change);
    }

    /** For a change with no result. */
    public void run(Author author, Community community, Runnable change) {
        run(author, community.id(), change);
    }

    public void run(Author author, String communityId, Runnable change) {
        make(author, communityId, () -> {
            change.run();
            return true;
        });
    }

    /** By the community's id, for where there may be no such community. */
    public <T, E extends Exception> T make(Author author, String communityId, Change<T, E> change) throws E {
        if (TransactionSynchronizationManager.isActualTransactionActive()) {
            throw new IllegalStateException("A rollback of the open transaction would take the audit entry with it");
        }
        // Only HTTP gives a request its id beforehand, and the audit entry needs one.
        try (MDC.MDCCloseable ignored = RequestId.current() == null ? RequestId.use(null) : null) {
            return makeRecorded(author, communityId, change);
        }
    }

    private <T, E extends Exception> T makeRecorded(Author author, String communityId, Change<T, E> change) throws E {
        OptionalLong entry = open(author, communityId);
        T result;
        try {
            author.caller().requireOf(communityId);
            result = change.make();
        } catch (Throwable failure) {
            close(author, communityId, entry, Problems.statusOf(failure), null);
            throw failure;
        }
        if (result instanceof Outcome outcome) {
            close(author, communityId, entry, outcome.status(), outcome.location());
        } else {
            close(author, communityId, entry, author.statusOnSuccess(), null);
        }
        return result;
    }

    /** Records a request that reached no use case: one whose body was refused, or one that only calculates. */
    void recordUnlessMade(Author author, String communityId, int status) {
        if (!author.isRecorded()) {
            close(author, communityId, open(author, communityId), status, null);
        }
    }

    private OptionalLong open(Author author, String communityId) {
        author.markRecorded();
        // Devices send only measurements, which have their own history and would bury all else.
        return author.caller().role() == Role.DEVICE
                ? OptionalLong.empty()
                : OptionalLong.of(trail.open(communityId, author));
    }

    private void close(Author author, String communityId, OptionalLong entry, int status, @Nullable URI location) {
        // If this fails the caller gets a 503, since polls would not show the change until it is sent again.
        if (!HttpStatusCode.valueOf(status).is4xxClientError()) {
            stamps.renew(communityId);
        }
        try {
            entry.ifPresent(number -> trail.close(communityId, number, author, status, location));
        } catch (DataAccessException e) {
            // The change may be made, and the caller is owed its answer.
            log.warn(
                    "An audit entry stays without its outcome: {}",
                    Problems.of(e).detail());
        }
    }
}
