package org.commonwatt.market.tariffs;

import io.swagger.v3.oas.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** The query parameters that say where a file of prices has its times and prices. */
record PriceColumns(
        @Parameter(description = "The heading of the prices. Unless given, it is `price` or the like.") @Nullable
        String column,

        @Parameter(
                description =
                        "How the file states its prices. Required unless their heading says it, as in p/kWh or eur_per_mwh.")
        @Nullable
        PriceUnit unit,

        @Parameter(
                description =
                        "The heading of the times at which prices start. Unless given, it is `start` or the like.")
        @Nullable
        String startColumn,

        @Parameter(
                description =
                        "The heading of the times at which prices end. Unless given, it is `end` or the like. A file"
                                + " needs only its starts or its ends.")
        @Nullable
        String endColumn) {}
