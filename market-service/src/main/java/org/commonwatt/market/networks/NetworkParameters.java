package org.commonwatt.market.networks;

import io.swagger.v3.oas.annotations.Parameter;
import org.commonwatt.files.DecimalStyle;
import org.commonwatt.platform.Moment;
import org.jspecify.annotations.Nullable;

/** How to read an uploaded model, and when it applies. */
record NetworkParameters(
        @Parameter(description = "The format of the model's files. Detected from the content unless given.") @Nullable
        String format,

        @Parameter(
                description =
                        "The name of the model's main file within a zip. Required only where the zip holds several models.")
        @Nullable
        String entry,

        @Parameter(
                description =
                        "Whether numbers have a decimal point or a decimal comma, for files whose numbers could all be read both ways. Detected from the content unless given.")
        @Nullable
        DecimalStyle decimal,

        @Parameter(description = "When this model starts to apply. Without it, it applies from the beginning.")
        @Nullable
        Moment from,

        @Parameter(
                description =
                        "When the network is retired. Without it, the model applies until a version with a later start takes over.")
        @Nullable
        Moment to) {}
