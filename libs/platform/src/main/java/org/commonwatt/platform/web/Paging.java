package org.commonwatt.platform.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.time.DateTimeException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.Validity;
import org.commonwatt.platform.Moment;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import org.springframework.web.util.UriComponents;
import org.springframework.web.util.UriUtils;

/** The query parameters of a list. */
public record Paging(
        @Parameter(description = "The most items that one page holds.")
        @Schema(defaultValue = "" + DEFAULT_LIMIT)
        @Min(1)
        @Max(5000)
        @Nullable
        Integer limit,

        @Parameter(
                description =
                        "Where the page starts. Take it from the `next` of the page before. Without it, the list starts at its beginning.")
        @Nullable
        String after) {

    private static final int DEFAULT_LIMIT = 1000;

    public int size() {
        return requireNonNullElse(limit, DEFAULT_LIMIT);
    }

    /** How many items to fetch: one more than fits, which shows whether there is a next page. */
    public int fetch() {
        return size() + 1;
    }

    /** For lists in order of id. */
    public String afterId() {
        return requireNonNullElse(after, "");
    }

    public <K> Optional<K> after(Function<String, K> parser) {
        try {
            return Optional.ofNullable(after).map(parser);
        } catch (IllegalArgumentException | DateTimeException e) {
            throw ProblemException.invalidField("after", Message.of("platform.bad-cursor"));
        }
    }

    /** For lists in order of period: those of the range to fetch. An item's key is its period's start. */
    public PeriodRange periods(PeriodRange range, Validity asked, PeriodCalendar calendar) {
        int first = Math.max(
                after(Moment::new)
                        .map(last -> range.indexOf(last.in(calendar)) + 1)
                        .orElse(0),
                asked.from() == null ? 0 : range.indexOf(asked.from()));
        int start = Math.max(0, Math.min(first, range.count()));
        int end = asked.to() == null
                ? range.count()
                : Math.min(range.count(), range.indexOf(asked.to().minusMillis(1)) + 1);
        return range.slice(start, Math.max(start, Math.min(end, start + fetch())));
    }

    /** The page out of a whole list that is in order of its key. */
    public <T> Page<T> pageOfAll(Stream<T> all, Function<T, String> key) {
        return page(
                all.filter(item -> key.apply(item).compareTo(afterId()) > 0)
                        .limit(fetch())
                        .toList(),
                key);
    }

    /** The page of up to {@link #fetch} items, whose cursor is the key of the last one that fits. */
    public <T> Page<T> page(List<T> fetched, Function<T, String> key) {
        if (fetched.size() <= size()) {
            return new Page<>(fetched, null);
        }
        UriComponents next = ServletUriComponentsBuilder.fromCurrentRequest()
                .replaceQueryParam("after", UriUtils.encode(key.apply(fetched.get(size() - 1)), UTF_8))
                .build();
        return new Page<>(fetched.subList(0, size()), next.getPath() + "?" + next.getQuery());
    }
}
