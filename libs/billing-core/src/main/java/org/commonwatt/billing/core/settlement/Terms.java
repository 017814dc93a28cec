package org.commonwatt.billing.core.settlement;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.commonwatt.assets.Battery;
import org.commonwatt.billing.core.sharing.NoSharing;
import org.commonwatt.billing.core.sharing.SharingMethod;
import org.commonwatt.contracts.Names;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Objection;
import org.jspecify.annotations.Nullable;

/**
 * How a run turns what its method shares into bills.
 */
public record Terms(
        @Schema(
                description =
                        "What the community bills: `all-energy`, or only the `shared-energy` where members keep their supplier, who bills the rest.",
                defaultValue = Terms.DEFAULT_MODE)
        BillingMode mode,

        @Schema(
                description =
                        "Whether members who would pay more than alone are made good from the others' savings, as far as those reach.",
                defaultValue = "" + Terms.DEFAULT_NO_WORSE_OFF)
        Boolean noWorseOff,

        @Schema(
                description =
                        "Who keeps the savings: each member theirs `as-earned`; or they are pooled, and shared in `equal` parts for each one's time as a member or `pro-rata` to import; or they go to a `communal` fund.",
                defaultValue = Terms.DEFAULT_SAVINGS)
        SavingsSplit savings,

        @Schema(
                description =
                        "Overrules every tariff's export price, export rule and fee on shared energy, to compare regulations. Export then earns the energy price, and under net metering it also offsets the fees on import. The `individual` regimes need the method `none`. `local-tariff` is collective net billing in which shared energy pays the distribution fee. Without it, the tariffs stand as they are.")
        @Nullable
        Regime regime,

        @Schema(
                description =
                        "Home batteries, by meter id. What such a home would pay alone is worked out with its battery serving only that home, which needs readings of the battery's charge and discharge. There are none unless given.")
        Map<String, Battery> ownBatteries) {

    static final String DEFAULT_MODE = "all-energy";
    static final boolean DEFAULT_NO_WORSE_OFF = false;
    static final String DEFAULT_SAVINGS = "as-earned";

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
            throw new Objection(Message.of("sharing.own-battery-undescribed"));
        }
        this.mode = requireNonNullElse(mode, Names.parse(BillingMode.class, DEFAULT_MODE));
        this.noWorseOff = requireNonNullElse(noWorseOff, DEFAULT_NO_WORSE_OFF);
        this.savings = requireNonNullElse(savings, Names.parse(SavingsSplit.class, DEFAULT_SAVINGS));
        this.regime = regime;
        this.ownBatteries = ownBatteries == null ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(ownBatteries));
    }

    /** Returns these terms, if they allow the method. */
    public Terms allowing(SharingMethod method) {
        if (regime != null && !regime.allowsSharing() && !(method instanceof NoSharing)) {
            throw new Objection(Message.of("sharing.individual-regime"));
        }
        return this;
    }

    /** What a saving is measured against, for a household. */
    public Message baseline() {
        if (mode == BillingMode.ALL_ENERGY) {
            return ownBatteries.isEmpty()
                    ? Message.of("bill.baseline.all-energy")
                    : Message.of("bill.baseline.all-energy-with-battery");
        }
        return ownBatteries.isEmpty()
                ? Message.of("bill.baseline.shared-energy")
                : Message.of("bill.baseline.shared-energy-with-battery");
    }
}
