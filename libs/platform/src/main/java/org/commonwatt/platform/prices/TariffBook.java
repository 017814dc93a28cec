package org.commonwatt.platform.prices;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.commonwatt.kernel.GridPrices;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Validity;
import org.commonwatt.platform.community.Roster;
import org.commonwatt.platform.problems.ProblemException;
import org.jspecify.annotations.Nullable;

/** Every version of a community's tariffs, by id and then oldest first. */
public record TariffBook(Map<String, List<Tariff>> tariffs) {
    /** The tariff of members who name no other. */
    public static final String DEFAULT = "default";

    /** One version of a tariff. It applies from {@code from}, or from the beginning, until the next start of another. */
    public record Tariff(String id, int version, @Nullable Instant from, Price importPrice, Price exportPrice) {
        public GridPrices prices() {
            return new GridPrices(importPrice, exportPrice);
        }
    }

    public @Nullable Tariff find(String id, Instant instant) {
        return Validity.inForce(tariffs.getOrDefault(id, List.of()), Tariff::from, instant);
    }

    public Tariff require(Roster.Holding holder, Instant instant) {
        Tariff tariff = find(holder.tariffId(), instant);
        if (tariff == null) {
            throw ProblemException.unprocessable(
                    "tariff-missing",
                    "Member '" + holder.memberId() + "' has no tariff at " + instant + "; PUT /tariffs/"
                            + holder.tariffId() + " with prices that apply from then.");
        }
        return tariff;
    }
}
