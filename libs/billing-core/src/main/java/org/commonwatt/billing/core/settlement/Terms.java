package org.commonwatt.billing.core.settlement;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.commonwatt.assets.Battery;
import org.commonwatt.billing.core.sharing.NoSharing;
import org.commonwatt.billing.core.sharing.SharingMethod;
import org.jspecify.annotations.Nullable;

/**
 * How a run turns what its method shares into bills.
 *
 * @param mode all energy unless given
 * @param noWorseOff whether those who would pay more than alone are made good from the others' savings
 * @param savings as earned unless given
 * @param regime overrules every tariff's export rule and fee on shared energy
 * @param ownBatteries by meter. The baseline of these homes has the battery serving them alone, which needs its readings.
 */
public record Terms(
        BillingMode mode,
        Boolean noWorseOff,
        SavingsSplit savings,
        @Nullable Regime regime,
        Map<String, Battery> ownBatteries) {
    public static final Terms DEFAULTS = new Terms(null, null, null, null, null);

    /** What the aggregator bills. */
    public enum BillingMode {
        ALL_ENERGY,
        /** Members keep their supplier, who bills the rest. */
        SHARED_ENERGY
    }

    /** Who keeps the saving. */
    public enum SavingsSplit {
        AS_EARNED,
        /** By the time for which each was a member. */
        EQUAL,
        /** By import. */
        PRO_RATA,
        COMMUNAL
    }

    public Terms(
            @Nullable BillingMode mode,
            @Nullable Boolean noWorseOff,
            @Nullable SavingsSplit savings,
            @Nullable Regime regime,
            @Nullable Map<String, Battery> ownBatteries) {
        if (ownBatteries != null && ownBatteries.values().stream().anyMatch(Objects::isNull)) {
            throw new IllegalArgumentException("ownBatteries must describe each battery");
        }
        this.mode = requireNonNullElse(mode, BillingMode.ALL_ENERGY);
        this.noWorseOff = requireNonNullElse(noWorseOff, false);
        this.savings = requireNonNullElse(savings, SavingsSplit.AS_EARNED);
        this.regime = regime;
        this.ownBatteries = ownBatteries == null ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(ownBatteries));
    }

    /** Returns these terms, if they allow the method. */
    public Terms allowing(SharingMethod method) {
        if (regime != null && !regime.allowsSharing() && !(method instanceof NoSharing)) {
            throw new IllegalArgumentException("must be none, since an individual regime shares nothing");
        }
        return this;
    }

    /** What a saving is measured against, for a household. */
    public String baseline() {
        return (mode == BillingMode.ALL_ENERGY
                        ? "the same energy, bought and sold through your supplier alone"
                        : "what your supplier would have billed on top without the community")
                + (ownBatteries.isEmpty() ? "" : ", with any battery of yours serving only your home");
    }
}
