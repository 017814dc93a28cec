package org.commonwatt.gateway.signin;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.security.SecurityRequirements;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.Valid;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Caller;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Signs browsers in and out. Each write needs a header that another site's form cannot send. */
@Tag(name = "Signing in")
@SecurityRequirements
@RestController
@RequestMapping("/auth")
class SessionController {
    /** What a page needs to know when it opens. */
    record Visit(
            @Schema(description = "Who is signed in, or null if nobody is.") @Nullable
            Caller caller,

            @Schema(
                    description =
                            "Send it as `" + Cookies.CSRF_HEADER
                                    + "` with each request under `/api` that has the cookie and is not a read. Null without a cookie.")
            @Nullable
            String csrfToken,

            @Schema(description = "Whether people can sign in at an identity provider.")
            boolean hasProvider,

            @Schema(description = "The gateway's time, so that a page need not trust its device's clock.")
            Instant now) {}

    private final SignIns signIns;
    private final Sessions sessions;
    private final IdentityProvider provider;
    private final Clock clock;

    SessionController(SignIns signIns, Sessions sessions, IdentityProvider provider, Clock clock) {
        this.signIns = signIns;
        this.sessions = sessions;
        this.provider = provider;
        this.clock = clock;
    }

    @Operation(
            summary = "Read the browser's session",
            description = "The session is that of the cookie `" + Cookies.SESSION
                    + "`. At the gateway, this cookie stands in for a bearer token on every route under `/api`.")
    @GetMapping("/session")
    Visit getSession(HttpServletRequest request) {
        Optional<String> secret = Cookies.read(request, Cookies.SESSION);
        return new Visit(
                secret.flatMap(sessions::callerOf).orElse(null),
                secret.map(Cookies::csrfToken).orElse(null),
                provider.isConfigured(),
                clock.instant());
    }

    @Operation(
            summary = "Sign in with a password",
            description =
                    "After too many wrong guesses, the login is refused for a while, even with the right password.")
    @SetsSessionCookie
    @ProblemCodes({ProblemCode.FORBIDDEN, ProblemCode.UNAUTHENTICATED, ProblemCode.TOO_MANY_ATTEMPTS})
    @PostMapping("/password-sessions")
    ResponseEntity<Void> signIn(HttpServletRequest request, @Valid @RequestBody Credentials input) {
        requireScript(request);
        return become(request, signIns.withPassword(input));
    }

    @Operation(
            summary = "Sign in with a token",
            description = "The session has the token's rights, and ends if the token is revoked.")
    @SetsSessionCookie
    @ProblemCodes({ProblemCode.FORBIDDEN, ProblemCode.UNAUTHENTICATED})
    @PostMapping("/token-sessions")
    ResponseEntity<Void> signInWithToken(HttpServletRequest request, @Valid @RequestBody TokenCredentials input) {
        requireScript(request);
        return become(request, signIns.withToken(input));
    }

    @Operation(
            summary = "Choose a password, and sign in",
            description = "It uses up the link that the operator made, and ends the account's other sessions.")
    @SetsSessionCookie
    @ProblemCodes({ProblemCode.FORBIDDEN, ProblemCode.LINK_EXPIRED})
    @PostMapping("/passwords")
    ResponseEntity<Void> setPassword(HttpServletRequest request, @Valid @RequestBody NewPassword input) {
        requireScript(request);
        return become(request, signIns.withNewPassword(input));
    }

    @Operation(summary = "Sign out", description = "It succeeds even if nobody is signed in.")
    @SetsSessionCookie
    @ProblemCodes(ProblemCode.FORBIDDEN)
    @DeleteMapping("/session")
    ResponseEntity<Void> signOut(HttpServletRequest request) {
        requireScript(request);
        return become(request, "");
    }

    /** Ends any session that the browser had. */
    private ResponseEntity<Void> become(HttpServletRequest request, String secret) {
        Cookies.read(request, Cookies.SESSION).ifPresent(sessions::close);
        return ResponseEntity.noContent()
                .header(
                        HttpHeaders.SET_COOKIE,
                        Cookies.header(
                                request, Cookies.SESSION, secret, secret.isEmpty() ? Duration.ZERO : Sessions.LIFE))
                .build();
    }

    private static void requireScript(HttpServletRequest request) {
        if (request.getHeader(Cookies.CSRF_HEADER) == null) {
            throw new ProblemException(
                    ProblemCode.FORBIDDEN,
                    Message.of("gateway.csrf-header-needed").with("header", Cookies.CSRF_HEADER));
        }
    }
}
