package org.commonwatt.gateway.signin;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;

/** Signs a person in by their password. */
record Credentials(
        @Schema(description = "The account's login, in any letter case.") @NotNull @Size(max = 200)
        String login,

        @Schema(description = "The password that the person chose.") @NotNull @Size(max = 200)
        String password) {}
