package org.commonwatt.metering.members;

import java.util.List;
import java.util.Set;
import org.commonwatt.platform.db.Key;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.repository.CrudRepository;

interface MeterRepository extends CrudRepository<StoredMeter, Key> {
    List<StoredMeter> findByKeyCommunityIdOrderByKeyId(String communityId);

    @NativeQuery("SELECT id FROM meter WHERE community_id = ?1")
    Set<String> findIds(String communityId);
}
