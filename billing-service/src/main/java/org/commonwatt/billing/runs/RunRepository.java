package org.commonwatt.billing.runs;

import java.time.Instant;
import java.util.List;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.platform.db.Key;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.repository.CrudRepository;

interface RunRepository extends CrudRepository<StoredRun, Key> {
    List<StoredRun> findByKeyCommunityIdAndKeyIdGreaterThanOrderByKeyId(String communityId, String after, Limit limit);

    /** The issued runs in a time that have not been cancelled, oldest first. A run comes after all that it replaces. */
    @NativeQuery("""
            SELECT * FROM billing_run run
            WHERE community_id = ?1 AND issued_at IS NOT NULL AND kind <> 'CANCELLATION' AND starts_at < ?3 AND ends_at > ?2 AND NOT EXISTS (
                SELECT FROM billing_run later WHERE later.community_id = ?1 AND later.kind = 'CANCELLATION' AND later.issued_at IS NOT NULL AND run.id = ANY (later.replaces))
            ORDER BY cardinality(replaces), starts_at""")
    List<StoredRun> findStanding(String communityId, Instant from, Instant to);

    default List<BillingRun> standing(Community community, Instant from, Instant to) {
        return findStanding(community.id(), from, to).stream()
                .map(StoredRun::toRun)
                .toList();
    }

    default StoredRun require(Community community, String id) {
        return findById(new Key(community.id(), id))
                .orElseThrow(() -> ProblemException.notFound(ProblemCode.BILLING_RUN_NOT_FOUND, id));
    }
}
