package org.commonwatt.market.assets;

import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import org.commonwatt.market.documents.Register;
import org.commonwatt.platform.community.Community;
import org.commonwatt.platform.community.MeteringClient;
import org.commonwatt.platform.db.Locks;
import org.commonwatt.platform.problems.ProblemException;
import org.commonwatt.platform.security.Caller;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** A community's assets. */
@Component
public class Assets extends Register<Asset> {

    private final MeteringClient metering;

    Assets(JdbcClient jdbc, Locks locks, Clock clock, MeteringClient metering) {
        super(jdbc, locks, clock, "asset", Asset.class);
        this.metering = metering;
    }

    /** A household learns only of those on the meter that it holds at the instant. */
    public Asset require(Caller caller, Community community, String id, Instant now) {
        Optional<Asset> found = find(community, id);
        if (!caller.seesAll()
                && found.filter(asset -> caller.holds(metering.meter(community, asset.meterId()), now))
                        .isEmpty()) {
            throw ProblemException.forbidden("Asset '" + id + "' is not this household's.");
        }
        return found.orElseThrow(() -> ProblemException.notFound("asset", id));
    }

    public static Storage storageOf(Asset asset) {
        if (asset.storage() == null) {
            throw ProblemException.unprocessable("not-storage", "Asset '" + asset.id() + "' is no battery or car.");
        }
        return asset.storage();
    }
}
