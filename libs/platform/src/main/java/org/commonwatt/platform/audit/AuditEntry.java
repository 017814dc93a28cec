package org.commonwatt.platform.audit;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import org.commonwatt.platform.security.Role;
import org.jspecify.annotations.Nullable;

/** A request to change something. Its body is not kept: what it wrote is in the versions of the thing that it names. */
public record AuditEntry(
        @Schema(description = "Rises with time, with gaps.") long number,
        Instant requestedAt,
        @Schema(description = "As in the logs.") String requestId,
        Role role,

        @Schema(description = "The token that was used, unless a person signed in.") @Nullable
        String tokenId,

        @Schema(description = "The person who signed in, unless they have been erased.") @Nullable
        String login,

        @Nullable String memberId,
        String method,

        @Schema(description = "With `*` for an account's login.")
        String path,

        @Schema(description = "Whose account that is: `member/` and their id, or else the role and the login.")
        @Nullable
        String accountOf,

        @Nullable String query,

        @Schema(
                description =
                        "The HTTP status of the answer. Null while there is none; after a crash, the change may or may not have been made.")
        @Nullable
        Integer status,

        @Schema(description = "The job that it started.") @Nullable
        String location) {}
