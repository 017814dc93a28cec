package org.commonwatt.metering.core.formats;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.DateOrder;
import org.commonwatt.files.DecimalStyle;
import org.commonwatt.files.SourceFile;
import org.commonwatt.files.Stamp;
import org.commonwatt.files.Stamps;
import org.commonwatt.files.UnreadableFileException;
import org.commonwatt.files.WallClock;
import org.commonwatt.metering.core.series.Grade;
import org.commonwatt.metering.core.series.Span;
import org.jspecify.annotations.Nullable;

/** EDIFACT MSCONS: LOC names the meter, PIA the channel, and each QTY is a value, timed by its own DTMs or by a start and a step. */
final class Mscons implements MeterFormat {
    private static final Pattern START = Pattern.compile("(?s)UN[ABH].{0,600}MSCONS");
    private static final Pattern TIME = Pattern.compile("(\\d{8}(?:\\d{4}(?:\\d{2})?)?)([+-]\\d{2})?");

    /** Substitute, proposed, forecast and provisional values. */
    private static final Set<String> ESTIMATES = Set.of("67", "201", "187", "Z18");

    private static final String UNUSABLE = "20";

    @Override
    public String id() {
        return "mscons";
    }

    @Override
    public boolean recognises(SourceFile file) throws IOException {
        return START.matcher(file.head()).lookingAt();
    }

    @Override
    public void read(MeterFile file, ReadingSink sink) throws IOException {
        Message message = new Message(file, sink);
        Edifact.read(file.source(), message::take);
        if (message.open) {
            throw UnreadableFileException.malformed("The message in "
                    + file.source().label() + " has no UNT segment, so it was cut short; fetch it again.");
        }
    }

    private static final class Message {
        private final MeterFile file;
        private final ReadingSink sink;
        private final Map<String, String> meterTimes = new HashMap<>();
        private final Map<String, String> valueTimes = new HashMap<>();
        private String meter = "";
        private String code = "";
        private WallClock clock;
        private Edifact.@Nullable Segment quantity;
        private long position;
        private boolean open;

        Message(MeterFile file, ReadingSink sink) {
            this.file = file;
            this.sink = sink;
            this.clock = file.clock();
        }

        void take(Edifact.Segment segment) {
            String tag = segment.tag();
            if (!tag.equals("DTM") && !tag.equals("STS")) {
                endQuantity();
            }
            switch (tag) {
                case "UNH", "UNT" -> {
                    open = tag.equals("UNH");
                    meter = "";
                }
                case "LOC" -> {
                    if (segment.at(1, 0).equals("172")) {
                        meter = segment.at(2, 0).isEmpty() ? segment.at(2, 3) : segment.at(2, 0);
                        meterTimes.clear();
                    }
                }
                case "LIN" -> code = "";
                case "PIA" -> {
                    code = segment.at(2, 0);
                    position = 0;
                    clock = file.clock();
                }
                case "QTY" -> quantity = segment;
                case "DTM" ->
                    (quantity == null ? meterTimes : valueTimes)
                            .put(
                                    segment.at(1, 0),
                                    segment.at(1, 1) + (segment.at(1, 2).equals("805") ? "H" : ""));
                default -> {
                    if (!tag.matches("[A-Z]{3}")) {
                        position++;
                        sink.reject(segment.number(), BadValueException.quote(tag) + " is not an EDIFACT segment");
                    }
                }
            }
        }

        private void endQuantity() {
            Edifact.Segment value = quantity;
            if (value != null) {
                sink.row(value.number(), measurements -> read(value, measurements));
                position++;
            }
            quantity = null;
            valueTimes.clear();
        }

        private void read(Edifact.Segment value, List<Measurement> measurements) {
            Obis obis = Obis.parse(code);
            Unit unit = value.at(1, 2).isEmpty() ? Unit.KWH : Unit.parse(value.at(1, 2));
            String text = value.at(1, 1);
            if (obis.flow() == Flow.OTHER || unit == Unit.OTHER) {
                sink.leaveOut(code);
            } else if (text.isEmpty() || value.at(1, 0).equals(UNUSABLE)) {
                sink.blank();
            } else {
                // EDIFACT has no thousands separator, and senders do not always use the decimal mark that they declare.
                BigDecimal number = (text.contains(",") ? DecimalStyle.COMMA : DecimalStyle.POINT).parse(text);
                String meterId = meter.isEmpty() ? file.requireMeter() : meter;
                if (obis.isCumulative() && !valueTimes.containsKey("164") && !meterTimes.containsKey("672")) {
                    measurements.add(new RegisterValue(
                            meterId,
                            obis.flow().ofRegister(),
                            obis.register(),
                            instant(readAt(), clock),
                            unit.milliwattHours(number, 0),
                            "",
                            0));
                } else {
                    Span span = span();
                    obis.flow()
                            .read(
                                    measurements,
                                    meterId,
                                    obis.register(),
                                    span,
                                    unit.milliwattHours(number, span.seconds()),
                                    ESTIMATES.contains(value.at(1, 0)) ? Grade.ESTIMATED : Grade.ACTUAL);
                }
            }
        }

        private Span span() {
            if (valueTimes.containsKey("163") || !meterTimes.containsKey("672")) {
                Instant start = instant(valueTimes.get("163"), clock);
                return Reading.span(start, clock.endAfter(start, stamp(valueTimes.get("164"))));
            }
            String step = requireNonNull(meterTimes.get("672"));
            Duration length = Words.duration(step.endsWith("H") ? "PT" + step : step);
            Instant start = instant(meterTimes.get("163"), file.clock()).plus(length.multipliedBy(position));
            return Reading.span(start, start.plus(length));
        }

        private @Nullable String readAt() {
            return Stream.of(valueTimes, meterTimes)
                    .flatMap(times -> Stream.of("7", "9", "163").map(times::get))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
        }

        private static Instant instant(@Nullable String text, WallClock clock) {
            return clock.next(stamp(text));
        }

        private static Stamp stamp(@Nullable String text) {
            Matcher time = TIME.matcher(requireNonNullElse(text, ""));
            if (!time.matches()) {
                throw new BadValueException(
                        text == null
                                ? "no DTM segment gives its time"
                                : BadValueException.quote(text) + " is not an EDIFACT time");
            }
            return Stamps.parse(
                    time.group(1).length() == 8
                            ? time.group(1) + "0000" + requireNonNullElse(time.group(2), "")
                            : time.group(),
                    () -> DateOrder.DAY_FIRST);
        }
    }
}
