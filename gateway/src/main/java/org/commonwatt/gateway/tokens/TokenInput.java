package org.commonwatt.gateway.tokens;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotNull;
import org.commonwatt.contracts.ValidId;
import org.commonwatt.platform.security.Role;
import org.jspecify.annotations.Nullable;

/** Asks for a token. */
record TokenInput(
        @Schema(
                description = "What its bearer may do. Each route lists the roles that may call it.",
                type = "string",
                allowableValues = {"admin", "operator", "member", "dso", "device"})
        @NotNull
        Role role,

        @Schema(
                description =
                        "The household that the token acts for. Required for `member`. A `device` is confined to that member's meters, and without it may send for any meter. The other roles take none.")
        @ValidId
        @Nullable
        String memberId) {}
