package org.commonwatt.metering.members;

import java.util.List;
import org.commonwatt.platform.db.Key;
import org.springframework.data.repository.CrudRepository;

interface MeterRepository extends CrudRepository<StoredMeter, Key> {
    List<StoredMeter> findByKeyCommunityIdOrderByKeyId(String communityId);
}
