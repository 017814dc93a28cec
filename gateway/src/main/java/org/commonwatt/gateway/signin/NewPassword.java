package org.commonwatt.gateway.signin;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;

/** Sets an account's password by an invitation or a reset link. */
record NewPassword(
        @Schema(description = "The secret of a password link: what follows `/#/password/` in its `path`.")
        @NotNull
        @Size(max = 200)
        String link,

        @Schema(description = "The password to sign in with from now on.") @NotNull @Size(min = 10, max = 200)
        String password) {}
