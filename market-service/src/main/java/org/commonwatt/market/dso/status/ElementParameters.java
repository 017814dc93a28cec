package org.commonwatt.market.dso.status;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Parameter;
import jakarta.validation.constraints.Min;
import org.commonwatt.contracts.Names;
import org.commonwatt.market.auctions.results.Results;
import org.commonwatt.market.core.check.ElementState;
import org.commonwatt.platform.Moment;
import org.jspecify.annotations.Nullable;

/** Which elements of a network to show, in which period, and under what load. */
record ElementParameters(
        @Parameter(description = "The start of a period. The current one unless given.") @Nullable
        Moment start,

        @Parameter(
                description =
                        "`planned` is as the network status has it, with the auction's limits kept; `metered` is by the readings. `"
                                + ElementParameters.DEFAULT_BASIS + "` unless given.")
        @Nullable
        Basis basis,

        @Parameter(description = "Only elements of this kind. All kinds unless given.")
        ElementState.@Nullable Kind kind,

        @Parameter(description = Results.WHICH_REPLAY) @Min(0) @Nullable
        Integer replay) {
    static final String DEFAULT_BASIS = "planned";

    enum Basis {
        PLANNED,
        METERED
    }

    boolean byReadings() {
        return requireNonNullElse(basis, Names.parse(Basis.class, DEFAULT_BASIS)) == Basis.METERED;
    }
}
