package org.commonwatt.gateway.signin;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;

/** Signs the bearer of a token in. */
record TokenCredentials(
        @Schema(description = "The secret of a token of any role but `device`.") @NotNull @Size(max = 1000)
        String token) {}
