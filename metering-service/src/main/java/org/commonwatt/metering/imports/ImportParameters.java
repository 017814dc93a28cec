package org.commonwatt.metering.imports;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import org.commonwatt.contracts.Names;
import org.commonwatt.contracts.ValidId;
import org.commonwatt.files.ReadOptions;
import org.jspecify.annotations.Nullable;

/** How a meter file is to be imported. */
record ImportParameters(
        @Parameter(description = "A built-in format or a saved mapping. Detected from the content unless given.")
        @Nullable
        String format,

        @Parameter(
                description =
                        "The meter whose readings these are. Required for a file that names none. It also replaces the id in a P1 file, and in a Green Button file of one meter. Other files ignore it.")
        @ValidId
        @Nullable
        String meter,

        @Parameter(
                description =
                        "For meters that the community does not have: `reject` leaves their rows out, and `register` creates each, with a member of the same id.")
        @Schema(defaultValue = DEFAULT_UNKNOWN_METERS)
        ImportJob.@Nullable UnknownMeters unknownMeters,

        @Parameter(description = "Report what would happen and store nothing.")
        @Schema(defaultValue = "" + DEFAULT_DRY_RUN)
        @Nullable
        Boolean dryRun) {
    static final String DEFAULT_UNKNOWN_METERS = "reject";
    static final boolean DEFAULT_DRY_RUN = false;

    ImportJob.Input toInput(ReadOptions options) {
        return new ImportJob.Input(
                format,
                meter,
                options,
                requireNonNullElse(unknownMeters, Names.parse(ImportJob.UnknownMeters.class, DEFAULT_UNKNOWN_METERS)),
                requireNonNullElse(dryRun, DEFAULT_DRY_RUN));
    }
}
