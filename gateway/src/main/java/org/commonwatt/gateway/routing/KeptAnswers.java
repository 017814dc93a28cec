package org.commonwatt.gateway.routing;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.audit.ChangeStamps;
import org.commonwatt.platform.security.Secrets;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/**
 * The answers that are polled, kept for the token that asked. One is given again only after a single lookup has shown
 * that the token is still in force and that nothing in its community has changed.
 */
@Component
class KeptAnswers {
    static final int MAX_BODY_BYTES = 256 << 10;
    private static final int MAX_BYTES = 32 << 20;
    private static final int BYTES_BESIDE_BODY = 1500;

    /** Every period starts on a quarter of an hour. Gates renew the stamp, so time changes these answers in no other way. */
    private static final long QUARTER_SECONDS = Duration.ofMinutes(15).toSeconds();

    /** A service's clock may be behind, so what it says this early in a quarter holds only for that long. */
    private static final long SKEW_SECONDS = 3;

    private static final Pattern POLLED =
            Pattern.compile(Routes.COMMUNITIES + "/([\\w .:@+-]+)/(?:network-status|members/[^/]+/bills)");

    record Question(
            String tokenSha256,
            String path,
            @Nullable String query,
            @Nullable String accept) {}

    /** A question, and the state of things when it was asked. */
    record Occasion(Question question, String stamp, long quarter, boolean early) {}

    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
    record Answer(List<Map.Entry<String, String>> headers, byte[] body) {}

    private record Kept(Occasion occasion, Answer answer) {}

    private final Cache<Question, Kept> kept = Caffeine.newBuilder()
            .maximumWeight(MAX_BYTES)
            .<Question, Kept>weigher(
                    (question, one) -> BYTES_BESIDE_BODY + one.answer().body().length)
            .expireAfterWrite(Duration.ofSeconds(QUARTER_SECONDS))
            .executor(Runnable::run)
            .build();
    private final ChangeStamps stamps;
    private final Clock clock;

    KeptAnswers(ChangeStamps stamps, Clock clock) {
        this.stamps = stamps;
        this.clock = clock;
    }

    /** Empty for a request whose answer is not kept, or whose token is not in force. */
    Optional<Occasion> occasionOf(HttpServletRequest request, String secret) {
        Matcher polled = POLLED.matcher(request.getServletPath());
        if (!request.getMethod().equals("GET") || !polled.matches()) {
            return Optional.empty();
        }
        Question question = new Question(
                Secrets.sha256(secret),
                request.getRequestURI(),
                request.getQueryString(),
                request.getHeader(HttpHeaders.ACCEPT));
        long now = clock.instant().getEpochSecond();
        return stamps.ifTokenHolds(polled.group(1), question.tokenSha256())
                .map(stamp ->
                        new Occasion(question, stamp, now / QUARTER_SECONDS, now % QUARTER_SECONDS < SKEW_SECONDS));
    }

    Optional<Answer> find(Occasion occasion) {
        return Optional.ofNullable(kept.getIfPresent(occasion.question()))
                .filter(one -> one.occasion().equals(occasion))
                .map(Kept::answer);
    }

    void keep(Occasion occasion, Answer answer) {
        kept.put(occasion.question(), new Kept(occasion, answer));
    }
}
