package org.commonwatt.market.tariffs;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Wording;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.Listing;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.Price;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.audit.Changes;
import org.commonwatt.platform.uploads.FileParameters;
import org.commonwatt.platform.uploads.IncomingFile;
import org.commonwatt.platform.uploads.ListUpload;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads a file of prices into a price series. */
@Component
class PriceImports {
    private static final int MAX_ROWS = 250_000;
    private static final int MAX_DAYS = 3700;
    private static final String START = "start|start_utc|period from|valid_from|from|interval_start";
    private static final String END = "end|end_utc|period to|valid_to|to|interval_end|settlementdate";
    private static final String PRICE = "price|eur_per_mwh|price_per_kwh|price_per_mwh|rrp";

    private final Changes changes;
    private final PriceSeriesStore store;

    PriceImports(Changes changes, PriceSeriesStore store) {
        this.changes = changes;
        this.store = store;
    }

    /** The file's prices replace what the series has for their times. */
    SeriesReport add(
            Author author,
            Community community,
            String seriesId,
            PriceColumns named,
            FileParameters parameters,
            IncomingFile incoming)
            throws IOException {
        return changes.make(author, community, () -> store(community, seriesId, read(named, parameters, incoming)));
    }

    private static ListUpload<Quotes.Quote> read(PriceColumns named, FileParameters parameters, IncomingFile incoming)
            throws IOException {
        String price = requireNonNullElse(named.column(), PRICE);
        String start = requireNonNullElse(named.startColumn(), START);
        String end = requireNonNullElse(named.endColumn(), END);
        Listing.Columns columns = new Listing.Columns(
                List.of(start + "|" + end, price), List.of(start, end), List.of(price), List.of(start, end));
        return ListUpload.read(incoming, parameters, columns, false, MAX_ROWS, (row, clock) -> {
            Instant from = row.lists(start) ? clock.next(row.stamp(start)) : null;
            Instant to = from == null
                    ? clock.nextEnd(row.stamp(end))
                    : row.lists(end) ? clock.endAfter(from, row.stamp(end)) : null;
            if (!Stream.of(from, to).filter(Objects::nonNull).allMatch(PeriodCalendar::covers)
                    || (from != null && to != null && !from.isBefore(to))) {
                throw new BadValueException(Wording.ENGLISH.of(Message.of("tariffs.row-times")));
            }
            return new Quotes.Quote(
                    from, to, (named.unit() != null ? named.unit() : unitOf(row.heading(price))).read(row, price));
        });
    }

    private SeriesReport store(Community community, String seriesId, ListUpload<Quotes.Quote> list) {
        Quotes quotes = new Quotes(list.items(), community.calendar().length());
        PeriodRange range = quotes.range(community.calendar());
        if (range.count() > community.calendar().periodsIn(MAX_DAYS)) {
            throw new ProblemException(
                    ProblemCode.TOO_LARGE,
                    Message.of("tariffs.file-spans-too-long").with("days", MAX_DAYS));
        }
        List<@Nullable Price> prices = new ArrayList<>();
        for (int i = 0; i < range.count(); i++) {
            prices.add(quotes.meanOver(range.get(i)));
        }
        ListUpload.ListReport read = list.report();
        List<Message> warnings = Stream.concat(read.warningMessages().stream(), quotes.warnings().stream())
                .toList();
        return new SeriesReport(
                read.rows(),
                read.rejectedRows(),
                range.start(),
                range.end(),
                prices.stream().filter(Objects::isNull).count(),
                store.add(community, seriesId, range, prices),
                Wording.ENGLISH.of(warnings),
                warnings,
                read.rejections());
    }

    private static PriceUnit unitOf(String heading) {
        return PriceUnit.of(heading)
                .orElseThrow(() -> new ProblemException(
                        ProblemCode.AMBIGUOUS_FILE,
                        Message.of("tariffs.heading-without-unit").with("heading", BadValueException.quote(heading))));
    }
}
