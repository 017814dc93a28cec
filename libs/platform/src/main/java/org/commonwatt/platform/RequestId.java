package org.commonwatt.platform;

import java.util.HexFormat;
import java.util.Random;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.MDC;

/** The id that ties together what all services log for one request, and for the job that it starts. */
public final class RequestId {
    public static final String HEADER = "X-Request-Id";
    private static final String KEY = "requestId";
    private static final Pattern PLAIN = Pattern.compile("[\\w.:-]{1,64}");

    private RequestId() {}

    public static @Nullable String current() {
        return MDC.get(KEY);
    }

    /** Until it is closed, this thread works under the id, or under a new one if that is missing or not plain. */
    public static MDC.MDCCloseable use(@Nullable String id) {
        Random random = ThreadLocalRandom.current();
        return MDC.putCloseable(
                KEY,
                id != null && PLAIN.matcher(id).matches()
                        ? id
                        : HexFormat.of().toHexDigits(random.nextLong())
                                + HexFormat.of().toHexDigits(random.nextLong()));
    }
}
