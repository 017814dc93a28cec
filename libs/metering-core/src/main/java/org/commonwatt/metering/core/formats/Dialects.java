package org.commonwatt.metering.core.formats;

import static org.commonwatt.metering.core.formats.Field.always;
import static org.commonwatt.metering.core.formats.Field.column;
import static org.commonwatt.metering.core.formats.Field.heading;
import static org.commonwatt.metering.core.formats.Field.joined;
import static org.commonwatt.metering.core.formats.Field.preamble;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonwatt.files.Header;
import org.commonwatt.metering.core.series.Grade;

/** The built-in formats that are tables. {@code docs/meter-files.md} describes each. */
final class Dialects {
    private static final Field<Duration> QUARTER_HOUR = always(Duration.ofMinutes(15));
    private static final Field<Duration> HALF_HOUR = always(Duration.ofMinutes(30));

    static final List<Dialect> ALL = List.of(
            commonwatt(),
            edaWorkbook(),
            enedisCsv(),
            enedisJson(),
            esb(),
            fluvius(),
            lowCarbonLondon(),
            lowCarbonLondonOriginal(),
            n3rgy(),
            netzNoe(),
            octopus("Start", "End", "Consumption (kWh)"),
            octopus("interval_start", "interval_end", "consumption"),
            powerShaper(),
            spain("datadis", "date", "time"),
            spain("spain-csv", "Fecha", "Hora"),
            wienerNetze("Datum"),
            wienerNetze("Ende Ablesezeitraum"));

    private Dialects() {}

    private static Dialect commonwatt() {
        Field<Grade> quality = column("quality")
                .map(Words.meaning(
                        "the quality",
                        List.of(
                                Map.entry("^(actual|measured|a|)$", Grade.ACTUAL),
                                Map.entry("^spread$", Grade.SPREAD),
                                Map.entry("^(estimated?|e)$", Grade.ESTIMATED))));
        Values[] values = Stream.of(Flow.values())
                .filter(flow -> flow != Flow.OTHER && flow != Flow.NET)
                .map(flow -> Values.in(flow + "_kwh")
                        .of(column("meter"))
                        .counting(flow)
                        .graded(quality))
                .toArray(Values[]::new);
        return Dialect.of(
                        "commonwatt-csv",
                        List.of("start", "end", "import_kwh", "export_kwh"),
                        Timings.between(column("start"), column("end")),
                        values)
                .warningOfColumnsBeyond("meter", "quality");
    }

    private static Dialect edaWorkbook() {
        Field<String> meter = Field.headerRow("MeteringpointID");
        Field<Flow> flow = (table, column) -> meter.bind(table, column)
                        .flatMap(Field.Bound::constant)
                        .filter(id -> Header.key(id).equals("total"))
                        .isPresent()
                ? always(Flow.OTHER).bind(table, column)
                : heading()
                        .map(Words.direction("^gesamtverbrauch", "^gesamtegemein"))
                        .bind(table, column);
        Field<String> qualityColumn = (table, column) -> meter.bind(table, column + 1)
                .flatMap(Field.Bound::constant)
                .filter("MM"::equals)
                .flatMap(found -> column(column + 1).bind(table, column));
        return Dialect.of(
                        "eda-xlsx",
                        List.of("Metercode"),
                        Timings.starting(column(0), QUARTER_HOUR),
                        Values.under("^(gesamtverbrauch|gesamtegemeinschaftlicheerzeugung)")
                                .of(meter)
                                .counting(flow)
                                .graded(qualityColumn.map(Words.measuredIf("l1"))))
                .skipping(row ->
                        !row.cell(0).isEmpty() && Character.isLetter(row.cell(0).charAt(0)))
                .from("Europe/Vienna");
    }

    private static Dialect enedisCsv() {
        return Dialect.of(
                        "enedis",
                        List.of("Horodate", "Valeur"),
                        Timings.ending(
                                        column("Horodate"),
                                        column("Pas")
                                                .or(preamble("Pas en minutes").unless(""))
                                                .map(Words::duration))
                                .or(Timings.endingAfterThePrevious(column("Horodate"))),
                        Values.in("Valeur")
                                .of(column("Identifiant PRM").or(preamble("Identifiant PRM")))
                                .counting(column("Grandeur métier")
                                        .or(preamble("Grandeur métier"))
                                        .map(Words.direction("^cons", "^prod")))
                                .measuredIn(
                                        column("Unité").or(preamble("Unité")).map(Unit::parse))
                                .graded(column("Nature").map(Words.measuredIf("b|r"))))
                .from("Europe/Paris");
    }

    private static Dialect enedisJson() {
        return Dialect.of(
                        "enedis",
                        List.of("usage_point_id", "date", "value", "interval_length"),
                        Timings.ending(column("date"), column("interval_length").map(Words::duration)),
                        Values.in("value")
                                .of(column("usage_point_id"))
                                .measuredIn(column("unit").map(Unit::parse)))
                .from("Europe/Paris");
    }

    private static Dialect esb() {
        return Dialect.of(
                        "esb-hdf",
                        List.of("Read Value", "Read Type", "Read Date and End Time"),
                        Timings.ending(column("Read Date and End Time"), HALF_HOUR),
                        Values.in("Read Value")
                                .of(column("MPRN").or(column(0)))
                                .counting(column("Read Type")
                                        .map(Words.direction("activeimportinterval", "activeexportinterval")))
                                .measuredIn(column("Read Type")
                                        .map(Words.part("unit", "\\((\\w+)\\)"))
                                        .map(Unit::parse)))
                .from("Europe/Dublin");
    }

    private static Dialect fluvius() {
        List<String> times = List.of(
                "From (date)|Van datum",
                "From (time)|Van tijdstip",
                "Until (date)|Tot datum",
                "Until (time)|Tot tijdstip");
        return Dialect.of(
                        "fluvius",
                        Stream.concat(times.stream(), Stream.of("Register", "Volume"))
                                .toList(),
                        Timings.between(
                                joined(column(times.get(0)), column(times.get(1))),
                                joined(column(times.get(2)), column(times.get(3)))),
                        Values.in("Volume")
                                .of(column("EAN code|EAN"))
                                .counting(column("Register").map(Words.direction("^(offtake|afname)", "^inject")))
                                .inRegister(column("Register").map(Header::key))
                                .measuredIn(column("Unit|Eenheid").map(Unit::parse))
                                .graded(column("Validation status|Validatiestatus")
                                        .map(Words.measuredIf(
                                                "read|validated|noconsumption|uitgelezen|gevalideerd|geenverbruik"))))
                .from("Europe/Brussels");
    }

    private static Dialect lowCarbonLondon() {
        return lowCarbonLondon(List.of("LCLid", "DateTime|tstp", "KWH/hh (per half hour)|energy(kWh/hh)|KWH/hh"));
    }

    private static Dialect lowCarbonLondonOriginal() {
        return lowCarbonLondon(List.of("LCLid", "stdorToU", "DateTime", "KWH/hh", "Acorn", "Acorn_grouped"))
                .withoutHeaderIf(
                        row -> row.cell(0).matches("MAC\\d{6}") && row.cell(1).matches("(?i)Std|ToU"));
    }

    private static Dialect lowCarbonLondon(List<String> headings) {
        return Dialect.of(
                        "low-carbon-london",
                        headings,
                        Timings.ending(column("DateTime|tstp"), HALF_HOUR),
                        Values.in("KWH/hh (per half hour)|energy(kWh/hh)|KWH/hh")
                                .of(column("LCLid")))
                .alwaysInUtc();
    }

    private static Dialect n3rgy() {
        Field<Duration> length = column("granularity")
                .map(Words.meaning(
                        "the granularity",
                        List.of(
                                Map.entry("^halfhour$", Duration.ofMinutes(30)),
                                Map.entry("^day$", Duration.ofDays(1)))));
        return Dialect.of(
                        "n3rgy",
                        List.of("resource", "timestamp", "value"),
                        Timings.ending(column("timestamp"), length.or(HALF_HOUR)),
                        Values.in("value")
                                .of(column("resource").map(Words.part("meter", "([^/]+)/(?:electricity|gas)")))
                                .counting(column("resource")
                                        .map(Words.meaning(
                                                "the resource",
                                                List.of(
                                                        Map.entry("electricityconsumption", Flow.IMPORT),
                                                        Map.entry("electricityproduction", Flow.EXPORT),
                                                        Map.entry("gas", Flow.OTHER)))))
                                .measuredIn(column("unit").map(Unit::parse).or(always(Unit.KWH))))
                .alwaysInUtc();
    }

    private static Dialect netzNoe() {
        return Dialect.of(
                        "netz-noe",
                        List.of("Messzeitpunkt"),
                        Timings.ending(column("Messzeitpunkt"), QUARTER_HOUR),
                        Values.under("^(gemessene[r]?)?(verbrauch|einspeisung)kwh$")
                                .counting(heading().map(Words.direction("verbrauch", "einspeisung")))
                                .graded(column("Qualität").map(Words.measuredIf("g|l1"))))
                .withEstimatesUnder("Ersatzwert")
                .from("Europe/Vienna");
    }

    private static Dialect octopus(String start, String end, String consumption) {
        return Dialect.of(
                "octopus",
                List.of(start, end, consumption + "|Export (kWh)"),
                Timings.between(column(start), column(end)),
                Values.in(consumption).of(column("meter")),
                Values.in("Export (kWh)").of(column("meter")).counting(Flow.EXPORT));
    }

    private static Dialect powerShaper() {
        return Dialect.of(
                "powershaper",
                List.of("halfhour ending at", "usage"),
                Timings.ending(column("halfhour ending at"), HALF_HOUR),
                Values.in("usage"));
    }

    private static Dialect spain(String id, String date, String hour) {
        Field<Grade> quality = column("Metodo_obtencion|obtainMethod|REAL/ESTIMADO|Metodo|Estado")
                .map(Words.measuredIf("r|real"));
        return Dialect.of(
                        id,
                        List.of("CUPS", date, hour),
                        new SpanishHours(column(date), column(hour)),
                        Values.in("Consumo_kWh|consumptionKWh|AE_kWh|Consumo")
                                .of(column("CUPS"))
                                .graded(quality),
                        Values.in("surplusEnergyKWh|AS_kWh|energiaVertida_kWh")
                                .of(column("CUPS"))
                                .counting(Flow.EXPORT)
                                .graded(quality))
                .from("Europe/Madrid");
    }

    private static Dialect wienerNetze(String firstHeading) {
        Field<Duration> length = column("Messintervall")
                .map(Words.meaning(
                        "the interval",
                        List.of(
                                Map.entry("^qh$", Duration.ofMinutes(15)),
                                Map.entry("^h$", Duration.ofHours(1)),
                                Map.entry("^d$", Duration.ofDays(1)))));
        Timing timing = Timings.between(joined(column("Datum"), column("Zeit von")), column("Zeit bis"))
                .or(Timings.ending(column("Ende Ablesezeitraum"), length))
                .or(Timings.starting(column("Datum"), always(Duration.ofDays(1))));
        // A value that was worked out has a remark beside it, under no heading.
        Field<String> remark =
                (table, column) -> table.header().row().cell(column + 1).isEmpty()
                        ? column(column + 1).bind(table, column)
                        : Optional.empty();
        return Dialect.of(
                        "wiener-netze",
                        List.of(firstHeading),
                        timing,
                        Values.under("at\\w{31}.*(verbrauch|einspeiser|einspeisung)kwh$")
                                .of(heading()
                                        .map(Words.part("metering point", "\\b(AT\\w{31})\\b"))
                                        .map(id -> id.toUpperCase(Locale.ROOT)))
                                .counting(heading().map(Words.direction("verbrauchkwh$", "einspeis\\w+kwh$")))
                                .graded(remark.map(Words.measuredIf("gemessen"))))
                .from("Europe/Vienna");
    }
}
