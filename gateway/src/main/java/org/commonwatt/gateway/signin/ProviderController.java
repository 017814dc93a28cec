package org.commonwatt.gateway.signin;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.headers.Header;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.security.SecurityRequirements;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Secrets;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** The browser's way to the identity provider and back. */
@Tag(name = "Signing in")
@SecurityRequirements
@RestController
class ProviderController {
    private static final String COOKIE = "commonwatt-oidc";
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    private final IdentityProvider provider;
    private final SignIns signIns;

    ProviderController(IdentityProvider provider, SignIns signIns) {
        this.provider = provider;
        this.signIns = signIns;
    }

    @Operation(
            summary = "Start to sign in at the identity provider",
            description = "Send the browser here. It comes back by `" + IdentityProvider.CALLBACK + "`.")
    @ApiResponse(
            responseCode = "302",
            description = "Found",
            headers = {
                @Header(
                        name = HttpHeaders.LOCATION,
                        description = "The provider's sign-in page.",
                        schema = @Schema(type = "string")),
                @Header(
                        name = HttpHeaders.SET_COOKIE,
                        description = "Sets the cookie `" + COOKIE + "`, which ties the way back to this browser.",
                        schema = @Schema(type = "string"))
            })
    @ProblemCodes(ProblemCode.PROVIDER_NOT_FOUND)
    @GetMapping("/auth/oidc/start")
    ResponseEntity<Void> startProviderSignIn(HttpServletRequest request) {
        if (!provider.isConfigured()) {
            throw ProblemException.notFound(ProblemCode.PROVIDER_NOT_FOUND, "oidc");
        }
        String secret = Secrets.random();
        return ResponseEntity.status(HttpStatus.FOUND)
                .location(provider.authorization(secret))
                .header(HttpHeaders.SET_COOKIE, Cookies.header(request, COOKIE, secret, PATIENCE))
                .build();
    }

    @Operation(
            summary = "Come back from the identity provider",
            description = "The provider sends the browser here. Register this path with it as the redirect URI.")
    @Parameter(
            name = "code",
            in = ParameterIn.QUERY,
            schema = @Schema(type = "string"),
            description = "The provider's authorisation code. Without it, the sign-in is refused.")
    @Parameter(
            name = "state",
            in = ParameterIn.QUERY,
            schema = @Schema(type = "string"),
            description =
                    "The value that the gateway gave the provider at the start. Without it, the sign-in is refused.")
    @ApiResponse(
            responseCode = "302",
            description = "Found",
            headers = {
                @Header(
                        name = HttpHeaders.LOCATION,
                        description =
                                "`/` once signed in, `/#/sign-in/no-account` for a person who has no account, or else `/#/sign-in/refused`.",
                        schema = @Schema(type = "string")),
                @Header(
                        name = HttpHeaders.SET_COOKIE,
                        description = "Removes the cookie `" + COOKIE + "`, and sets `" + Cookies.SESSION
                                + "` once signed in.",
                        schema = @Schema(type = "string"))
            })
    @GetMapping(IdentityProvider.CALLBACK)
    ResponseEntity<Void> finishProviderSignIn(HttpServletRequest request) {
        String code = requireNonNullElse(request.getParameter("code"), "");
        Optional<Identity> person = Cookies.read(request, COOKIE)
                .filter(secret -> provider.isConfigured()
                        && !code.isBlank()
                        && IdentityProvider.state(secret).equals(request.getParameter("state")))
                .flatMap(secret -> provider.redeem(code, secret));
        Optional<String> session = person.flatMap(signIns::withIdentity);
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
