package org.commonwatt.billing.runs;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.commonwatt.platform.community.Community;
import org.commonwatt.platform.db.Key;
import org.commonwatt.platform.problems.ProblemException;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.repository.CrudRepository;

interface RunRepository extends CrudRepository<StoredRun, Key> {
    List<StoredRun> findByKeyCommunityIdAndKeyIdGreaterThanOrderByKeyId(String communityId, String after, Limit limit);

    @NativeQuery("""
            SELECT * FROM billing_run
            WHERE community_id = ?1 AND issued_at IS NOT NULL AND corrects IS NULL AND starts_at < ?3 AND ends_at > ?2 ORDER BY starts_at LIMIT 1""")
    Optional<StoredRun> findIssuedOverlapping(String communityId, Instant from, Instant to);

    /** An original run and its issued corrections. */
    @NativeQuery("SELECT * FROM billing_run WHERE community_id = ?1 AND issued_at IS NOT NULL AND ?2 IN (id, corrects)")
    List<StoredRun> findIssuedChain(String communityId, String originalId);

    default StoredRun require(Community community, String id) {
        return findById(new Key(community.id(), id)).orElseThrow(() -> ProblemException.notFound("billing run", id));
    }
}
