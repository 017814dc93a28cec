package org.commonwatt.platform.uploads;

import io.swagger.v3.oas.annotations.media.Schema;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Value;
import org.commonwatt.contracts.messages.Wording;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.Cells;
import org.commonwatt.files.Document;
import org.commonwatt.files.Header;
import org.commonwatt.files.Listing;
import org.commonwatt.files.ReadOptions;
import org.commonwatt.files.SourceFile;
import org.commonwatt.files.Stamp;
import org.commonwatt.files.Upload;
import org.commonwatt.files.WallClock;
import org.commonwatt.kernel.Ids;
import org.commonwatt.kernel.PeriodCalendar;
import org.jspecify.annotations.Nullable;

/** An uploaded list, such as of members or tariffs, read as any meter file would be. A bad row does not lose the others. */
public final class ListUpload<T> {
    private static final long MAX_BYTES = 64L << 20;

    /** What was taken from a list. */
    public record ListReport(
            int rows,
            long rejectedRows,
            List<Rejection> rejections,
            List<String> warnings,
            @Schema(description = Message.OF_WARNINGS) List<Message> warningMessages) {

        public ListReport(int rows, long rejectedRows, List<Rejection> rejections, List<Message> warnings) {
            this(rows, rejectedRows, rejections, Wording.ENGLISH.of(warnings), warnings);
        }
    }

    /** Makes a row into an item, or throws a {@link BadValueException}. */
    public interface RowReader<T> {
        /** The clock places the file's local times, in its order. */
        T read(Cells row, WallClock clock);
    }

    private final List<T> items = new ArrayList<>();
    private final List<Rejection> rejections = new ArrayList<>();
    private final List<Message> warnings = new ArrayList<>();
    private long rejectedRows;

    private ListUpload() {}

    /** With {@code strict}, a column that is none of the list's refuses the file, as a mistyped heading should. */
    public static <T> ListUpload<T> read(
            IncomingFile incoming,
            FileParameters parameters,
            Listing.Columns columns,
            boolean strict,
            int maxRows,
            RowReader<T> reader)
            throws IOException {
        ListUpload<T> list = new ListUpload<>();
        ReadOptions options = parameters.toOptions();
        try (InputStream body = incoming.receive(MAX_BYTES);
                Upload upload = Upload.unpack(body, MAX_BYTES)) {
            for (Document document : upload.documents()) {
                SourceFile file = new SourceFile(document, options);
                Listing listing = new Listing(file, columns);
                list.noteOtherColumns(file, listing, columns, strict);
                WallClock clock = new WallClock(file::zone);
                listing.forEach(
                        row -> list.add(reader.read(row, clock), maxRows),
                        (row, reason) -> list.reject(new Rejection(document.path(), row.line(), reason)));
                file.encodingWarning().map(Message::verbatim).ifPresent(list.warnings::add);
            }
        }
        if (list.items.isEmpty()) {
            throw new ProblemException(
                    ProblemCode.MALFORMED_FILE,
                    list.rejections.stream()
                            .findFirst()
                            .map(first -> Message.of("platform.no-usable-row")
                                    .with("line", first.line())
                                    .with("reason", first.reason()))
                            .orElse(Message.of("platform.no-rows")));
        }
        return list;
    }

    /** A date means the start of that day in the community's zone, as everywhere in the API. */
    public static @Nullable Instant moment(Cells row, String column, WallClock clock, PeriodCalendar calendar) {
        if (!row.has(column)) {
            return null;
        }
        Stamp stamp = row.stamp(column);
        Instant instant = stamp.offset() == null && stamp.local().toLocalTime().equals(LocalTime.MIDNIGHT)
                ? calendar.startOf(stamp.local().toLocalDate())
                : clock.next(stamp);
        if (!PeriodCalendar.covers(instant)) {
            throw new BadValueException(Header.plain(column) + " lies outside the years 2000 to 2099");
        }
        return instant;
    }

    public static String id(Cells row, String column) {
        return row.as(column, text -> {
            if (!Ids.isValid(text)) {
                throw new BadValueException(BadValueException.quote(text) + " is not allowed; " + Ids.objection(text));
            }
            return text;
        });
    }

    public List<T> items() {
        return Collections.unmodifiableList(items);
    }

    public ListReport report() {
        return new ListReport(items.size(), rejectedRows, rejections, warnings);
    }

    private void noteOtherColumns(SourceFile file, Listing listing, Listing.Columns columns, boolean strict) {
        List<String> others =
                listing.otherHeadings().stream().map(BadValueException::quote).toList();
        Value known = Value.texts(Stream.concat(columns.required().stream(), columns.optional().stream())
                .map(Header::plain)
                .distinct()
                .toList());
        if (!others.isEmpty() && strict) {
            throw new ProblemException(
                    ProblemCode.MALFORMED_FILE,
                    Message.of("platform.unknown-column")
                            .with("columns", Message.some(others))
                            .with("file", file.label())
                            .with("known", known));
        }
        if (!others.isEmpty()) {
            warnings.add(Message.of("platform.unread-column")
                    .with("columns", Message.some(others))
                    .with("known", known));
        }
    }

    private void add(T item, int maxRows) {
        if (items.size() == maxRows) {
            throw new ProblemException(
                    ProblemCode.TOO_LARGE, Message.of("platform.too-many-rows").with("limit", maxRows));
        }
        items.add(item);
    }

    private void reject(Rejection rejection) {
        if (rejectedRows++ < Rejection.LISTED) {
            rejections.add(rejection);
        }
    }
}
