package org.commonwatt.metering.core.formats;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.DecimalStyle;
import org.commonwatt.files.SourceFile;
import org.commonwatt.files.Xml;
import org.commonwatt.files.XmlElement;
import org.commonwatt.metering.core.series.Grade;

/** The Swiss SDAT-CH message E66: numbered observations from the start of an interval. */
final class Sdat implements MeterFormat {
    @Override
    public String id() {
        return "sdat";
    }

    @Override
    public boolean recognises(SourceFile file) throws IOException {
        return Xml.opensWith(file, name -> name.startsWith("ValidatedMeteredData"));
    }

    @Override
    public void read(MeterFile file, ReadingSink sink) throws IOException {
        Xml.read(file.source(), element -> {
            switch (element.name()) {
                case "InstanceDocument" ->
                    sink.row(element.line(), none -> sink.madeAt(file.instant(element.text("Creation"), file.clock())));
                case "Observation" -> sink.row(element.line(), measurements -> read(file, element, sink, measurements));
                case "MeteringData" -> {}
                default -> {
                    return false;
                }
            }
            return true;
        });
    }

    private static void read(MeterFile file, XmlElement observation, ReadingSink sink, List<Measurement> measurements) {
        XmlElement data = observation
                .enclosing("MeteringData")
                .orElseThrow(() -> new BadValueException("the observation is outside any MeteringData"));
        Flow flow = data.all("ConsumptionMeteringPoint").findAny().isPresent()
                ? Flow.IMPORT
                : data.all("ProductionMeteringPoint").findAny().isPresent() ? Flow.EXPORT : Flow.OTHER;
        Unit unit = Unit.parse(data.text("MeasureUnit"));
        if (flow == Flow.OTHER) {
            sink.warn(Message.of("formats.point-left-out"));
            return;
        }
        if (unit == Unit.OTHER) {
            sink.leaveOut(data.text("MeasureUnit"));
            return;
        }
        if (!observation.text("Sequence").matches("0*[1-9]\\d{0,5}")
                || !data.text("Unit").equals("MIN")) {
            throw new BadValueException("an observation needs a Sequence from 1, and a Resolution in MIN");
        }
        Duration length = Words.duration(data.text("Resolution"));
        Instant start = file.instant(data.text("StartDateTime"), file.clock())
                .plus(length.multipliedBy(Long.parseLong(observation.text("Sequence")) - 1));
        if (start.plus(length).isAfter(file.instant(data.text("EndDateTime"), file.clock()))) {
            throw new BadValueException(
                    "observation " + observation.text("Sequence") + " lies after the end of its interval");
        }
        if (observation.text("Volume").isEmpty()) {
            sink.blank();
            return;
        }
        flow.read(
                measurements,
                data.text("VSENationalID"),
                Measurement.WHOLE,
                Reading.span(start, start.plus(length)),
                unit.milliwattHours(DecimalStyle.POINT.parse(observation.text("Volume")), length.toSeconds()),
                observation.text("Condition").isEmpty() ? Grade.ACTUAL : Grade.ESTIMATED);
    }
}
