package org.commonwatt.metering.core.formats;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.DecimalStyle;
import org.commonwatt.files.SourceFile;
import org.commonwatt.files.Xml;
import org.commonwatt.files.XmlElement;
import org.commonwatt.metering.core.series.Grade;
import org.jspecify.annotations.Nullable;

/** NAESB ESPI: an Atom feed whose links lead from each block of readings to its ReadingType and its usage point. */
final class GreenButton implements MeterFormat {
    private static final Pattern USAGE_POINT = Pattern.compile("UsagePoint/([^/?]+)");
    private static final Map<String, Flow> FLOWS =
            Map.of("", Flow.IMPORT, "0", Flow.IMPORT, "1", Flow.IMPORT, "4", Flow.NET, "19", Flow.EXPORT);
    private static final Map<String, Unit> UNITS = Map.of("72", Unit.WH, "38", Unit.W);

    /** Edited, estimated, questionable, projected and weather-normalised. */
    private static final Set<String> ESTIMATES = Set.of("7", "8", "9", "10", "12", "15");

    /** An entry of the feed, without its readings. */
    private record Entry(
            List<String> own,
            List<String> related,
            @Nullable XmlElement readingType,
            boolean isMeterReading) {}

    private record Block(String usagePoint, @Nullable XmlElement type) {}

    @Override
    public String id() {
        return "green-button";
    }

    @Override
    public boolean recognises(SourceFile file) throws IOException {
        return Xml.opensWith(file, Set.of("feed", "entry")::contains)
                && (file.head().contains("espi") || file.head().contains("IntervalBlock"));
    }

    /** Entries may come in any order, so the links are read first and the values after. */
    @Override
    public void read(MeterFile file, ReadingSink sink) throws IOException {
        List<Entry> entries = new ArrayList<>();
        Xml.read(
                file.source(),
                element -> element.name().equals("IntervalReading")
                        || (element.name().equals("entry") && entries.add(entry(element))));
        Links links = new Links(entries);
        int[] ended = {0};
        Xml.read(file.source(), element -> {
            if (element.name().equals("IntervalReading")) {
                sink.row(
                        element.line(),
                        measurements -> read(
                                file, element, links.blockOf(ended[0]), links.namesSeveralMeters, sink, measurements));
                return true;
            }
            ended[0] += element.name().equals("entry") ? 1 : 0;
            return element.name().equals("entry");
        });
    }

    private static void read(
            MeterFile file,
            XmlElement reading,
            Block block,
            boolean severalMeters,
            ReadingSink sink,
            List<Measurement> measurements) {
        XmlElement type = block.type();
        if (type == null) {
            throw new BadValueException("no ReadingType gives this value's unit");
        }
        Flow flow = FLOWS.getOrDefault(type.text("flowDirection"), Flow.OTHER);
        Unit unit = UNITS.getOrDefault(type.text("uom"), Unit.OTHER);
        // Commodity 7 and above are gas, water and the like. Accumulation 12 is an instant's value, not an interval's.
        if (flow == Flow.OTHER
                || unit == Unit.OTHER
                || whole(type, "commodity", 0) > 3
                || whole(type, "accumulationBehaviour", 0) == 12) {
            sink.leaveOut("uom " + type.text("uom") + ", flowDirection " + type.text("flowDirection"));
        } else if (reading.text("value").isEmpty()) {
            sink.blank();
        } else {
            String meter = severalMeters ? block.usagePoint() : file.meterOr(block.usagePoint());
            Instant start = Instant.ofEpochSecond(whole(reading, "start", -1));
            long seconds = whole(reading, "duration", whole(type, "intervalLength", 0));
            long value = unit.milliwattHours(
                    DecimalStyle.POINT.parse(reading.text("value")).scaleByPowerOfTen((int)
                            (whole(type, "powerOfTenMultiplier", 0) % 100)),
                    seconds);
            if (whole(type, "accumulationBehaviour", 0) == 1 && seconds == 0) {
                measurements.add(new RegisterValue(meter, flow.ofRegister(), Measurement.WHOLE, start, value, "", 0));
            } else {
                String quality =
                        reading.text("quality").isEmpty() ? type.text("defaultQuality") : reading.text("quality");
                flow.read(
                        measurements,
                        meter,
                        Measurement.WHOLE,
                        Reading.span(start, start.plusSeconds(seconds)),
                        value,
                        ESTIMATES.contains(quality) ? Grade.ESTIMATED : Grade.ACTUAL);
            }
        }
    }

    private static long whole(XmlElement parent, String name, long ifAbsent) {
        String text = parent.text(name);
        if (!text.isEmpty() && !text.matches("-?\\d{1,10}")) {
            throw new BadValueException(name + " " + BadValueException.quote(text) + " is not a whole number");
        }
        return text.isEmpty() ? ifAbsent : Long.parseLong(text);
    }

    private static Entry entry(XmlElement entry) {
        Map<Boolean, List<String>> links = entry.all("link")
                .collect(Collectors.partitioningBy(
                        link -> link.attribute("rel").equals("related"),
                        Collectors.mapping(
                                link -> link.attribute("href").replaceFirst("/$", ""), Collectors.toList())));
        return new Entry(
                requireNonNull(links.get(false)),
                requireNonNull(links.get(true)),
                entry.all("ReadingType").findFirst().orElse(null),
                entry.all("MeterReading").findAny().isPresent());
    }

    /** Follows a block's links to its MeterReading, and from there to its ReadingType. */
    private static final class Links {
        private final List<Entry> entries;
        private final Map<String, Entry> meterReadings = new HashMap<>();
        private final Map<String, XmlElement> types = new HashMap<>();
        private final Map<Integer, Block> blocks = new HashMap<>();
        private final @Nullable XmlElement onlyType;
        private final boolean namesSeveralMeters;

        Links(List<Entry> entries) {
            this.entries = entries;
            for (Entry entry : entries) {
                XmlElement type = entry.readingType();
                if (type != null) {
                    entry.own().stream()
                            .filter(link -> !link.endsWith("ReadingType"))
                            .forEach(link -> types.put(link, type));
                } else if (entry.isMeterReading()) {
                    Stream.concat(entry.related().stream(), entry.own().stream().map(link -> link + "/IntervalBlock"))
                            .forEach(link -> meterReadings.put(link, entry));
                }
            }
            List<XmlElement> all = entries.stream()
                    .map(Entry::readingType)
                    .filter(Objects::nonNull)
                    .toList();
            onlyType = all.size() == 1 ? all.get(0) : null;
            namesSeveralMeters = entries.stream()
                            .filter(Entry::isMeterReading)
                            .map(entry -> usagePoint(entry.own().stream()))
                            .distinct()
                            .count()
                    > 1;
        }

        Block blockOf(int entry) {
            return blocks.computeIfAbsent(entry, number -> {
                List<String> own = number < entries.size() ? entries.get(number).own() : List.of();
                Optional<Entry> meterReading = own.stream()
                        .map(link -> meterReadings.get(link.replaceFirst("(IntervalBlock)/.*", "$1")))
                        .filter(Objects::nonNull)
                        .findFirst();
                XmlElement type = meterReading.stream()
                        .flatMap(found -> found.related().stream())
                        .map(types::get)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(onlyType);
                return new Block(
                        usagePoint(Stream.concat(
                                own.stream(), meterReading.stream().flatMap(found -> found.own().stream()))),
                        type);
            });
        }

        private static String usagePoint(Stream<String> links) {
            return links.flatMap(link -> USAGE_POINT.matcher(link).results())
                    .findFirst()
                    .map(found -> found.group(1).replaceAll("[^\\w.-]", ""))
                    .orElse("");
        }
    }
}
