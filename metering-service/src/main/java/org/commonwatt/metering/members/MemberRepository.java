package org.commonwatt.metering.members;

import java.util.List;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.platform.db.Key;
import org.springframework.data.domain.Limit;
import org.springframework.data.repository.CrudRepository;

interface MemberRepository extends CrudRepository<StoredMember, Key> {
    List<StoredMember> findByKeyCommunityIdAndKeyIdGreaterThanOrderByKeyId(
            String communityId, String after, Limit limit);

    default List<StoredMember> findAllIn(Community community) {
        return findByKeyCommunityIdAndKeyIdGreaterThanOrderByKeyId(community.id(), "", Limit.unlimited());
    }
}
