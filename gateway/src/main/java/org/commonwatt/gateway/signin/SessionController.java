package org.commonwatt.gateway.signin;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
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
@RestController
@RequestMapping("/auth")
class SessionController {
    record Credentials(
            @NotNull @Size(max = 200) String login,
            @NotNull @Size(max = 200) String password) {}

    record TokenCredentials(@NotNull @Size(max = 1000) String token) {}

    record NewPassword(
            @NotNull @Size(max = 200) String link,
            @NotNull @Size(min = 10, max = 200) String password) {}

    /** {@code caller} is null when nobody is signed in. {@code now} spares the pages the device's own clock. */
    record Visit(@Nullable Caller caller, @Nullable String csrfToken, boolean hasProvider, Instant now) {}

    private final Accounts accounts;
    private final Sessions sessions;
    private final Throttle throttle;
    private final IdentityProvider provider;
    private final Clock clock;

    SessionController(Accounts accounts, Sessions sessions, Throttle throttle, IdentityProvider provider, Clock clock) {
        this.accounts = accounts;
        this.sessions = sessions;
        this.throttle = throttle;
        this.provider = provider;
        this.clock = clock;
    }

    @GetMapping("/session")
    Visit getSession(HttpServletRequest request) {
        Optional<String> secret = Cookies.read(request, Cookies.SESSION);
        return new Visit(
                secret.flatMap(sessions::callerOf).orElse(null),
                secret.map(Cookies::csrfToken).orElse(null),
                provider.isConfigured(),
                clock.instant());
    }

    @PostMapping("/password-sessions")
    ResponseEntity<Void> signIn(HttpServletRequest request, @Valid @RequestBody Credentials input) {
        requireScript(request);
        throttle.attempt(input.login());
        if (!accounts.accepts(input.login(), input.password())) {
            throw refused("The login or the password is wrong.");
        }
        throttle.forgive(input.login());
        return become(request, sessions.open(Accounts.key(input.login())));
    }

    @PostMapping("/token-sessions")
    ResponseEntity<Void> signInWithToken(HttpServletRequest request, @Valid @RequestBody TokenCredentials input) {
        requireScript(request);
        return become(
                request,
                sessions.openWith(input.token())
                        .orElseThrow(() -> refused("That token is unknown, revoked, or a device's.")));
    }

    @PostMapping("/passwords")
    ResponseEntity<Void> setPassword(HttpServletRequest request, @Valid @RequestBody NewPassword input) {
        requireScript(request);
        String login = accounts.setPassword(input.link(), input.password());
        throttle.forgive(login);
        return become(request, sessions.open(login));
    }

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
                    ProblemCode.FORBIDDEN, "Send the header " + Cookies.CSRF_HEADER + ", with any value.");
        }
    }

    private static ProblemException refused(String detail) {
        return new ProblemException(ProblemCode.UNAUTHENTICATED, detail);
    }
}
