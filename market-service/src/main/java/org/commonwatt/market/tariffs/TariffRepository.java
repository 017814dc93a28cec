package org.commonwatt.market.tariffs;

import java.util.List;
import org.commonwatt.platform.db.VersionKey;
import org.springframework.data.repository.CrudRepository;

interface TariffRepository extends CrudRepository<StoredTariff, VersionKey> {
    List<StoredTariff> findByKeyCommunityIdOrderByKeyVersion(String communityId);
}
