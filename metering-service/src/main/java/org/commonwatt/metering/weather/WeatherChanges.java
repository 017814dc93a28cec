package org.commonwatt.metering.weather;

import static java.util.stream.Collectors.joining;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.Cells;
import org.commonwatt.files.Header;
import org.commonwatt.files.Listing;
import org.commonwatt.files.Stamp;
import org.commonwatt.files.WallClock;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.audit.Changes;
import org.commonwatt.platform.uploads.FileParameters;
import org.commonwatt.platform.uploads.IncomingFile;
import org.commonwatt.platform.uploads.ListUpload;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Stores a community's weather, from an uploaded list or from observations that are pushed. */
@Component
class WeatherChanges {
    private static final int MAX_ROWS = 500_000;
    private static final String UTC_TIME = "time(UTC)";
    private static final String TIME = "time|timestamp|start|" + UTC_TIME;
    private static final String TEMPERATURE = "temperature_c|temperature|T2m";
    private static final String IRRADIANCE = "irradiance_w_m2|irradiance|ghi|G(h)";
    private static final String WIND = "wind_speed_m_s|wind_speed|WS10m";
    private static final List<String> QUANTITIES = List.of(TEMPERATURE, IRRADIANCE, WIND);

    record Observations(
            @Schema(description = "In any order. Of several for one time, the last counts.")
            @NotNull
            @Size(min = 1, max = 50_000)
            List<@NotNull @Valid Observation> observations) {}

    private final Changes changes;
    private final WeatherLog log;

    WeatherChanges(Changes changes, WeatherLog log) {
        this.changes = changes;
        this.log = log;
    }

    ListUpload.ListReport importList(
            Author author, Community community, FileParameters parameters, IncomingFile incoming) throws IOException {
        return changes.make(author, community, () -> {
            ListUpload<Observation> list = ListUpload.read(
                    incoming,
                    parameters,
                    new Listing.Columns(List.of(TIME), QUANTITIES, QUANTITIES, List.of(TIME)),
                    false,
                    MAX_ROWS,
                    WeatherChanges::observation);
            log.store(community, list.items());
            return list.report();
        });
    }

    void push(Author author, Community community, Observations batch) {
        changes.run(author, community, () -> {
            if (!author.caller().seesAll()) {
                throw new ProblemException(ProblemCode.FORBIDDEN, Message.of("metering.weather-from-household"));
            }
            if (!batch.observations().stream().map(Observation::time).allMatch(PeriodCalendar::covers)) {
                throw ProblemException.invalidField("observations", Message.of("metering.weather-outside-the-years"));
            }
            log.store(community, batch.observations());
        });
    }

    private static Observation observation(Cells row, WallClock clock) {
        Stamp stamp = row.stamp(TIME);
        Instant time = row.has(UTC_TIME) && stamp.offset() == null ? stamp.at(ZoneOffset.UTC) : clock.next(stamp);
        if (!PeriodCalendar.covers(time)) {
            throw new BadValueException(time + " lies outside the years 2000 to 2099");
        }
        if (QUANTITIES.stream().noneMatch(row::has)) {
            throw new BadValueException("the row has none of "
                    + QUANTITIES.stream().map(Header::plain).collect(joining(", ")));
        }
        return new Observation(
                time, within(row, TEMPERATURE, -90, 60), within(row, IRRADIANCE, 0, 2000), within(row, WIND, 0, 120));
    }

    private static @Nullable Double within(Cells row, String column, int least, int most) {
        if (row.has(column) && (row.number(column) < least || row.number(column) > most)) {
            throw new BadValueException(Header.plain(column) + " " + BadValueException.quote(row.text(column))
                    + " is not from " + least + " to " + most + "; check its unit");
        }
        return row.has(column) ? row.number(column) : null;
    }
}
