package org.commonwatt.gateway.tokens;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;
import org.springframework.data.repository.CrudRepository;

interface TokenRepository extends CrudRepository<StoredToken, String> {
    List<StoredToken> findByCommunityIdAndIdGreaterThanOrderById(
            @Nullable String communityId, String after, Limit limit);

    List<StoredToken> findByCommunityIdAndMemberId(String communityId, String memberId);

    boolean existsByCommunityIdIsNullAndRevokedAtIsNull();
}
