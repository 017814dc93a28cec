package org.commonwatt.files;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A document together with the answers to what it leaves open. Where neither settles something, it says what would. */
public final class SourceFile {
    private static final byte[] OLD_OFFICE = {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0};

    private final Document document;
    private final ReadOptions options;
    private @Nullable DateOrder usualOrder;
    private @Nullable String head;
    private @Nullable List<Sheet> sheets;

    public SourceFile(Document document, ReadOptions options) {
        this.document = document;
        this.options = options;
        document.decodeAs(options.charset());
    }

    /** The same file, with what its format says standing in for what the user does not. Its dates may still prove another order. */
    public SourceFile assuming(ReadOptions defaults) {
        SourceFile file =
                with(options.or(new ReadOptions(defaults.timeZone(), null, defaults.decimal(), defaults.charset())));
        file.usualOrder = defaults.dateOrder();
        return file;
    }

    /** The same file, with what its format lays down overruling the user. */
    public SourceFile insisting(ReadOptions rules) {
        return with(rules.or(options));
    }

    public String label() {
        return document.label();
    }

    /** The start of the text without leading space; empty for a workbook. */
    public String head() throws IOException {
        if (head == null) {
            head = document.startsWith(Upload.ZIP) ? "" : document.head().stripLeading();
        }
        return head;
    }

    public Reader text() throws IOException {
        return document.text();
    }

    /** Every way in which it could be a table: a workbook's sheets, a JSON list, or text with each likely delimiter. */
    public List<Sheet> sheets() throws IOException {
        if (sheets == null) {
            if (document.startsWith(OLD_OFFICE)) {
                throw UnreadableFileException.unknownFormat(
                        "An .xls or password-protected workbook cannot be read; save " + label() + " as .xlsx or CSV.");
            }
            sheets = document.startsWith(Upload.ZIP)
                    ? WorkbookSheet.all(document)
                    : JsonSheet.startsLikeJson(head())
                            ? List.of(new JsonSheet(document))
                            : head().startsWith("<") ? List.of() : DelimitedSheet.candidates(document);
        }
        return sheets;
    }

    public Optional<ZoneId> knownZone() {
        return Optional.ofNullable(options.timeZone());
    }

    public ZoneId zone() {
        if (options.timeZone() == null) {
            throw UnreadableFileException.ambiguous("The times in " + label()
                    + " have no offset; pass timeZone, such as timeZone=Europe/London or timeZone=UTC.");
        }
        return options.timeZone();
    }

    public DecimalStyle decimals(Table table, int... columns) throws IOException {
        return options.decimal() != null
                ? options.decimal()
                : DecimalStyle.detect(table, columns, "pass decimal=point or decimal=comma");
    }

    /** Reads the table's stamps. It looks through them for their order only if a date turns out to need one. */
    public StampCache stamps(Table table, List<Function<Row, String>> stamps) {
        return new StampCache(new Supplier<>() {
            private @Nullable DateOrder order = options.dateOrder();

            @Override
            public DateOrder get() {
                if (order == null) {
                    try {
                        order = DateOrder.detect(table, stamps, "pass dateOrder=day-first or dateOrder=month-first");
                    } catch (UnreadableFileException unsettled) {
                        if (usualOrder == null) {
                            throw unsettled;
                        }
                        order = usualOrder;
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                }
                return order;
            }
        });
    }

    /** Once it has been read: a warning if its encoding had to be assumed. */
    public Optional<String> encodingWarning() {
        return document.hasLegacyText()
                ? Optional.of(
                        "Some text in " + label()
                                + " is not UTF-8 and was read as Windows-1252; if names look wrong, pass charset, such as charset=windows-1250.")
                : Optional.empty();
    }

    private SourceFile with(ReadOptions other) {
        SourceFile file = new SourceFile(document, other);
        file.usualOrder = usualOrder;
        file.head = head;
        file.sheets = sheets;
        return file;
    }
}
