package org.commonwatt.metering.core.formats;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.DateOrder;
import org.commonwatt.files.DecimalStyle;
import org.commonwatt.files.Lines;
import org.commonwatt.files.SourceFile;
import org.commonwatt.files.Stamps;
import org.commonwatt.kernel.Ids;

/** Telegrams from the consumer port of Dutch, Belgian and Austrian meters. Each shows the cumulative registers once. */
final class DsmrP1 implements MeterFormat {
    private static final int MAX_TELEGRAM_LINES = 500;
    private static final Pattern REGISTER =
            Pattern.compile("(1-\\d:[12]\\.8\\.\\d)(?:[.*]255)?\\(([^*)]*)\\*?([^)]*)\\)");
    private static final Pattern CLOCK = Pattern.compile("0-0:1\\.0\\.0(?:[.*]255)?\\((\\d{12})([SW])\\)");
    private static final Pattern DEVICE = Pattern.compile("0-0:96\\.1\\.[01](?:[.*]255)?\\((\\w+)\\)");
    private static final Pattern ANY_REGISTER = Pattern.compile("(?m)^\\s*1-\\d:[12]\\.8\\.\\d(?:[.*]255)?\\(");

    @Override
    public String id() {
        return "dsmr-p1";
    }

    @Override
    public boolean recognises(SourceFile file) throws IOException {
        return ANY_REGISTER.matcher(file.head()).find()
                || CLOCK.matcher(file.head()).find();
    }

    @Override
    public void read(MeterFile file, ReadingSink sink) throws IOException {
        try (Lines lines = new Lines(file.source().text(), file.source().label())) {
            List<String> telegram = new ArrayList<>();
            long firstLine = 0;
            for (String line = lines.next(); line != null; line = lines.next()) {
                // A serial capture may have stray NULs before a telegram, and begins and ends in mid-telegram.
                String text = line.replace("\0", "");
                if (text.startsWith("/")) {
                    if (!telegram.isEmpty()) {
                        sink.reject(firstLine, "the telegram has no end");
                    }
                    telegram = new ArrayList<>(List.of(text));
                    firstLine = lines.number();
                } else if (!telegram.isEmpty() && text.startsWith("!")) {
                    List<String> whole = telegram;
                    sink.row(
                            firstLine,
                            measurements -> read(file, whole, text.substring(1).strip(), measurements));
                    telegram = new ArrayList<>();
                } else if (!telegram.isEmpty() && telegram.size() < MAX_TELEGRAM_LINES) {
                    telegram.add(text);
                }
            }
        }
    }

    private static void read(MeterFile file, List<String> telegram, String checksum, List<Measurement> measurements) {
        // The checksum is of the telegram as the meter sent it, whatever has become of its line ends since.
        String sent = String.join("\r\n", telegram) + "\r\n!";
        if (!checksum.isEmpty() && !matches(checksum, sent) && !matches(checksum, sent.replaceAll("[ \t]+\r", "\r"))) {
            throw new BadValueException(
                    "the telegram's checksum " + BadValueException.quote(checksum) + " does not match it");
        }
        Instant at = CLOCK.matcher(sent)
                .results()
                .findFirst()
                .map(clock -> Stamps.parse("20" + clock.group(1), () -> DateOrder.DAY_FIRST)
                        .at(ZoneOffset.ofHours(clock.group(2).equals("S") ? 2 : 1)))
                .orElse(null);
        String device = DEVICE.matcher(sent)
                .results()
                .findFirst()
                .map(found -> decoded(found.group(1)))
                .orElse("");
        Map<Flow, Long> totals = new EnumMap<>(Flow.class);
        Map<Flow, Long> tariffs = new EnumMap<>(Flow.class);
        REGISTER.matcher(sent).results().forEach(register -> {
            Obis obis = Obis.parse(register.group(1));
            long value = (register.group(3).isEmpty() ? Unit.KWH : Unit.parse(register.group(3)))
                    .milliwattHours(DecimalStyle.POINT.parse(register.group(2)), 0);
            (obis.register().equals(Measurement.WHOLE) ? totals : tariffs).merge(obis.flow(), value, Long::sum);
        });
        tariffs.forEach(totals::putIfAbsent);
        if (totals.isEmpty()) {
            measurements.add(new Sighting(file.meterOr(device), at));
        }
        totals.forEach((flow, value) -> measurements.add(
                new RegisterValue(file.meterOr(device), flow.ofRegister(), Measurement.WHOLE, at, value, device, 0)));
    }

    /** A device's number is usually its text in hexadecimal. */
    private static String decoded(String id) {
        String text = id.matches("(\\p{XDigit}{2})+")
                ? new String(HexFormat.of().parseHex(id), StandardCharsets.US_ASCII).strip()
                : id;
        return Ids.isValid(text) ? text : id;
    }

    private static boolean matches(String checksum, String telegram) {
        return checksum.matches("\\p{XDigit}{1,4}") && Integer.parseInt(checksum, 16) == crc16(telegram);
    }

    /** CRC-16/ARC. */
    private static int crc16(String text) {
        int crc = 0;
        for (byte next : text.getBytes(StandardCharsets.ISO_8859_1)) {
            crc ^= next & 0xff;
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc & 1) == 0 ? crc >>> 1 : crc >>> 1 ^ 0xa001;
            }
        }
        return crc;
    }
}
