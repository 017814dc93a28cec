package org.commonwatt.platform.security;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Clock;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.commonwatt.platform.PlatformSettings;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

/** Tokens for calls between services: signed with the shared secret, good for one community and a few minutes. */
@Component
public class ServiceTokens {
    private static final Duration LIFETIME = Duration.ofMinutes(5);
    private static final String ALGORITHM = "HmacSHA256";
    private static final Pattern TOKEN = Pattern.compile("(service\\.([0-9a-f]*)\\.(\\d{1,12}))\\.([0-9a-f]{64})");

    private final SecretKeySpec key;
    private final Clock clock;

    /** Expiry follows the machine's time, not the product's clock. */
    @Autowired
    ServiceTokens(PlatformSettings settings) {
        this(settings.serviceSecret(), Clock.systemUTC());
    }

    ServiceTokens(String secret, Clock clock) {
        this.key = new SecretKeySpec(secret.getBytes(UTF_8), ALGORITHM);
        this.clock = clock;
    }

    /** With no community, the token reaches only routes that name none. */
    public String issue(@Nullable String communityId) {
        String claims = "service."
                + HexFormat.of().formatHex(requireNonNullElse(communityId, "").getBytes(UTF_8)) + "."
                + clock.instant().plus(LIFETIME).getEpochSecond();
        return claims + "." + sign(claims);
    }

    /** Whether or not it is genuine. */
    public static boolean looksLikeOne(String token) {
        return TOKEN.matcher(token).matches();
    }

    Optional<Caller> verify(String token) {
        Matcher parts = TOKEN.matcher(token);
        if (!parts.matches()
                || !MessageDigest.isEqual(
                        sign(parts.group(1)).getBytes(UTF_8), parts.group(4).getBytes(UTF_8))
                || Long.parseLong(parts.group(3)) < clock.instant().getEpochSecond()) {
            return Optional.empty();
        }
        String communityId = new String(HexFormat.of().parseHex(parts.group(2)), UTF_8);
        return Optional.of(new Caller(Role.SERVICE, communityId.isEmpty() ? null : communityId, null));
    }

    private String sign(String claims) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(key);
            return HexFormat.of().formatHex(mac.doFinal(claims.getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
