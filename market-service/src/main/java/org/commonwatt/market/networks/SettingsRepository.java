package org.commonwatt.market.networks;

import java.util.Optional;
import org.commonwatt.platform.db.VersionKey;
import org.springframework.data.repository.CrudRepository;

interface SettingsRepository extends CrudRepository<StoredSettings, VersionKey> {
    Optional<StoredSettings> findFirstByKeyCommunityIdAndKeyIdOrderByKeyVersionDesc(String communityId, String id);
}
