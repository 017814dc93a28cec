package org.commonwatt.metering.communities;

import java.util.List;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.repository.CrudRepository;

interface CommunityRepository extends CrudRepository<StoredCommunity, String> {
    List<StoredCommunity> findByIdGreaterThanOrderById(String after, Limit limit);

    @NativeQuery(
            "SELECT * FROM community WHERE EXISTS (SELECT FROM meter WHERE community_id = community.id) ORDER BY id")
    List<StoredCommunity> findMetered();

    @NativeQuery("SELECT EXISTS (SELECT FROM meter WHERE community_id = ?1)")
    boolean hasMeters(String id);
}
