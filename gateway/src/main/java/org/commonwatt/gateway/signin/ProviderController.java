package org.commonwatt.gateway.signin;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.platform.security.Secrets;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** The browser's way to the identity provider and back. */
@RestController
class ProviderController {
    private static final String COOKIE = "commonwatt-oidc";
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    private final IdentityProvider provider;
    private final Accounts accounts;
    private final Sessions sessions;

    ProviderController(IdentityProvider provider, Accounts accounts, Sessions sessions) {
        this.provider = provider;
        this.accounts = accounts;
        this.sessions = sessions;
    }

    @GetMapping("/auth/oidc/start")
    ResponseEntity<Void> start(HttpServletRequest request) {
        if (!provider.isConfigured()) {
            throw ProblemException.notFound(ProblemCode.PROVIDER_NOT_FOUND, "oidc");
        }
        String secret = Secrets.random();
        return ResponseEntity.status(HttpStatus.FOUND)
                .location(provider.authorization(secret))
                .header(HttpHeaders.SET_COOKIE, Cookies.header(request, COOKIE, secret, PATIENCE))
                .build();
    }

    @GetMapping(IdentityProvider.CALLBACK)
    ResponseEntity<Void> callback(HttpServletRequest request) {
        String code = requireNonNullElse(request.getParameter("code"), "");
        Optional<Identity> person = Cookies.read(request, COOKIE)
                .filter(secret -> provider.isConfigured()
                        && !code.isBlank()
                        && IdentityProvider.state(secret).equals(request.getParameter("state")))
                .flatMap(secret -> provider.redeem(code, secret));
        Optional<String> session = person.flatMap(accounts::loginOf).map(sessions::open);
        ResponseEntity.BodyBuilder answer = ResponseEntity.status(HttpStatus.FOUND)
                .location(URI.create(
                        session.isPresent()
                                ? "/"
                                : person.isPresent() ? "/#/sign-in/no-account" : "/#/sign-in/refused"))
                .header(HttpHeaders.SET_COOKIE, Cookies.header(request, COOKIE, "", Duration.ZERO));
        session.ifPresent(secret ->
                answer.header(HttpHeaders.SET_COOKIE, Cookies.header(request, Cookies.SESSION, secret, Sessions.LIFE)));
        return answer.build();
    }
}
