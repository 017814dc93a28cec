package org.commonwatt.market.networks;

import org.commonwatt.files.DecimalStyle;
import org.jspecify.annotations.Nullable;

/** A stored upload, and how to read it. */
record ModelFile(
        String communityId,
        String sha256,
        String format,
        @Nullable String entry,
        @Nullable DecimalStyle decimal) {}
