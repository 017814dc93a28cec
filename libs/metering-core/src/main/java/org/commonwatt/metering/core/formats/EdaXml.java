package org.commonwatt.metering.core.formats;

import java.io.IOException;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.DecimalStyle;
import org.commonwatt.files.SourceFile;
import org.commonwatt.files.WallClock;
import org.commonwatt.files.Xml;
import org.commonwatt.files.XmlElement;
import org.commonwatt.metering.core.series.Grade;
import org.commonwatt.metering.core.series.Span;

/**
 * The Austrian ConsumptionRecord, with the element names of its newer and older schemas.
 *
 * <p>For a member of a community it holds several series. The measured one is G.01, or P.01 where there is no G.01; the
 * others are the network operator's own allocation.
 */
final class EdaXml implements MeterFormat {
    private static final Set<String> SERIES = Set.of("EnergyData", "ConsumptionData");
    private static final Set<String> VALUES = Set.of("EP", "ConsumptionPosition");

    @Override
    public String id() {
        return "eda-xml";
    }

    @Override
    public boolean recognises(SourceFile file) throws IOException {
        return Xml.opensWith(file, "ConsumptionRecord"::equals);
    }

    @Override
    public void read(MeterFile file, ReadingSink sink) throws IOException {
        Set<String> measured = new HashSet<>();
        Xml.read(file.source(), element -> {
            if (SERIES.contains(element.name())
                    && element.attribute("MeterCode").endsWith("G.01")) {
                measured.add(meter(element) + element.attribute("MeterCode"));
            }
            return VALUES.contains(element.name()) || SERIES.contains(element.name());
        });
        Xml.read(file.source(), element -> {
            if (element.name().equals("RoutingHeader")
                    && !element.text("DocumentCreationDateTime").isEmpty()) {
                sink.row(
                        element.line(),
                        none -> sink.madeAt(file.instant(
                                element.text("DocumentCreationDateTime"), new WallClock(() -> ZoneOffset.UTC))));
            } else if (VALUES.contains(element.name())) {
                sink.row(element.line(), measurements -> read(file, element, measured, sink, measurements));
            }
            return VALUES.contains(element.name()) || SERIES.contains(element.name());
        });
    }

    private static void read(
            MeterFile file, XmlElement value, Set<String> measured, ReadingSink sink, List<Measurement> measurements) {
        XmlElement series = value.enclosing("EnergyData", "ConsumptionData")
                .orElseThrow(() -> new BadValueException("the value is outside any series"));
        String code = series.attribute("MeterCode");
        Obis obis = Obis.parse(code);
        Unit unit = Unit.parse(series.attribute("UOM").isEmpty() ? value.text("BillingUOM") : series.attribute("UOM"));
        boolean isMeasured = !code.contains(" ")
                || code.endsWith("G.01")
                || (code.endsWith("P.01") && !measured.contains(meter(value) + code.replace("P.01", "G.01")));
        if (!isMeasured || obis.flow() == Flow.OTHER || obis.isCumulative() || unit == Unit.OTHER) {
            sink.leaveOut(code);
        } else if (value.text("BQ", "BillingQuantity").isEmpty()) {
            sink.blank();
        } else {
            Span span = Reading.span(
                    file.instant(value.text("DTF", "DateTimeFrom"), file.clock()),
                    file.instant(value.text("DTT", "DateTimeTo"), file.clock()));
            obis.flow()
                    .read(
                            measurements,
                            meter(value),
                            obis.register(),
                            span,
                            unit.milliwattHours(
                                    DecimalStyle.POINT.parse(value.text("BQ", "BillingQuantity")), span.seconds()),
                            Set.of("L2", "L3").contains(value.text("MM", "MeteringMethod"))
                                    ? Grade.ESTIMATED
                                    : Grade.ACTUAL);
        }
    }

    private static String meter(XmlElement element) {
        return element.enclosing("ProcessDirectory")
                .map(process -> process.text("MeteringPoint"))
                .orElse("");
    }
}
