package org.commonwatt.market.forecasts;

import java.io.IOException;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Wording;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.Cells;
import org.commonwatt.files.Listing;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.audit.Changes;
import org.commonwatt.platform.clients.MeteringClient;
import org.commonwatt.platform.uploads.FileParameters;
import org.commonwatt.platform.uploads.IncomingFile;
import org.commonwatt.platform.uploads.ListUpload;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Takes in forecasts from outside, which stand in place of the community's own. */
@Component
class ForecastIntake {
    private static final int MAX_ROWS = 500_000;
    private static final String LOAD = "load_kwh";
    private static final String GENERATION = "generation_kwh";
    private static final List<String> ENERGIES = List.of(LOAD, GENERATION);
    private static final Listing.Columns COLUMNS =
            new Listing.Columns(List.of("meter", "start"), ENERGIES, ENERGIES, List.of("start"));

    private final Changes changes;
    private final MeteringClient metering;
    private final Forecasts forecasts;
    private final Clock clock;

    ForecastIntake(Changes changes, MeteringClient metering, Forecasts forecasts, Clock clock) {
        this.changes = changes;
        this.metering = metering;
        this.forecasts = forecasts;
        this.clock = clock;
    }

    /** Stores the batch whole, or refuses it whole. */
    void push(Author author, Community community, OutsideForecasts input) {
        changes.run(author, community, () -> {
            Set<String> meters = metering.roster(community).meterNumbers().keySet();
            for (int i = 0; i < input.forecasts().size(); i++) {
                String field = "forecasts[" + i + "]";
                faultOf(input.forecasts().get(i), meters, community.calendar()).ifPresent(fault -> {
                    throw ProblemException.invalidField(field, fault);
                });
            }
            forecasts.store(community, input.forecasts());
        });
    }

    ListUpload.ListReport importList(
            Author author, Community community, FileParameters parameters, IncomingFile incoming) throws IOException {
        return changes.make(author, community, () -> {
            ListUpload<Forecasts.Outside> list = read(community, parameters, incoming);
            forecasts.store(community, list.items());
            return list.report();
        });
    }

    private ListUpload<Forecasts.Outside> read(Community community, FileParameters parameters, IncomingFile incoming)
            throws IOException {
        Set<String> meters = metering.roster(community).meterNumbers().keySet();
        return ListUpload.read(incoming, parameters, COLUMNS, true, MAX_ROWS, (row, wallClock) -> {
            Forecasts.Outside forecast = new Forecasts.Outside(
                    ListUpload.id(row, "meter"),
                    wallClock.next(row.stamp("start")),
                    energy(row, LOAD),
                    energy(row, GENERATION));
            faultOf(forecast, meters, community.calendar()).ifPresent(fault -> {
                throw new BadValueException(Wording.ENGLISH.of(fault));
            });
            return forecast;
        });
    }

    private Optional<Message> faultOf(Forecasts.Outside forecast, Set<String> meters, PeriodCalendar calendar) {
        if (!meters.contains(forecast.meterId())) {
            return Optional.of(Message.of("forecasts.no-such-meter").with("meter", forecast.meterId()));
        }
        if (!PeriodCalendar.covers(forecast.start())
                || !calendar.isBoundary(forecast.start())
                || !forecast.start().isAfter(clock.instant())) {
            return Optional.of(Message.of("forecasts.not-a-coming-period").with("start", forecast.start()));
        }
        return forecast.loadKwh() == null && forecast.generationKwh() == null
                ? Optional.of(Message.of("forecasts.no-energy"))
                : Optional.empty();
    }

    private static @Nullable Energy energy(Cells row, String column) {
        return row.has(column) ? row.as(column, text -> Energy.ofKwh(row.decimal(column))) : null;
    }
}
