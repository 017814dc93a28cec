package org.commonwatt.market.networks;

import java.util.List;
import org.commonwatt.platform.db.VersionKey;
import org.springframework.data.repository.CrudRepository;

interface NetworkRepository extends CrudRepository<StoredNetwork, VersionKey> {
    List<StoredNetwork> findByKeyCommunityIdOrderByKeyVersion(String communityId);
}
