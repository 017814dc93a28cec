package org.commonwatt.market.assets;

import java.time.Instant;
import java.util.Optional;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.market.core.assets.Asset;
import org.commonwatt.market.core.assets.Storage;
import org.commonwatt.platform.clients.MeteringClient;
import org.commonwatt.platform.documents.DocumentTable;
import org.commonwatt.platform.documents.Register;
import org.commonwatt.platform.security.Caller;
import org.springframework.stereotype.Component;

/** A community's assets. */
@Component
public class Assets extends Register<Asset> {

    private final MeteringClient metering;

    Assets(DocumentTable table, MeteringClient metering) {
        super(table, "asset", Asset.class);
        this.metering = metering;
    }

    /** A household learns only of those on the meter that it holds at the instant. */
    public Asset require(Caller caller, Community community, String id, Instant now) {
        Optional<Asset> found = find(community, id);
        if (!caller.seesAll()
                && found.filter(asset -> caller.holds(metering.meter(community, asset.meterId()), now))
                        .isEmpty()) {
            throw new ProblemException(ProblemCode.FORBIDDEN, "Asset '" + id + "' is not this household's.");
        }
        return found.orElseThrow(() -> ProblemException.notFound(ProblemCode.ASSET_NOT_FOUND, id));
    }

    public static Storage storageOf(Asset asset) {
        if (asset.storage() == null) {
            throw new ProblemException(ProblemCode.NOT_STORAGE, "Asset '" + asset.id() + "' is no battery or car.");
        }
        return asset.storage();
    }
}
