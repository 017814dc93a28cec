package org.commonwatt.metering.readings;

import static java.util.Objects.requireNonNull;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.Validity;
import org.commonwatt.metering.members.Holdings;
import org.commonwatt.platform.community.Channel;
import org.commonwatt.platform.community.Community;
import org.commonwatt.platform.community.MeteredEnergy;
import org.commonwatt.platform.community.MeteredSeries;
import org.commonwatt.platform.community.Quality;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Caller;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Moment;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
import org.commonwatt.platform.web.Routes;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Readings")
@RestController
class ReadingController {
    private static final int DAYS_AT_ONCE = 120;

    record PeriodReading(
            Instant start,
            Instant end,

            @Schema(description = "Null if only the other direction has a value.") @Nullable
            Energy importKwh,

            @Nullable Energy exportKwh,
            Quality quality) {}

    private final Holdings holdings;
    private final ReadingStore store;
    private final MeteredEnergy metered;

    ReadingController(Holdings holdings, ReadingStore store, MeteredEnergy metered) {
        this.holdings = holdings;
        this.store = store;
        this.metered = metered;
    }

    @Operation(
            summary = "Read a meter's energy by settlement period",
            description =
                    "Periods with no reading are left out. A household sees only the time in which it held the meter.")
    @Access({Role.OPERATOR, Role.MEMBER})
    @GetMapping(Routes.COMMUNITY + "/meters/{meter}/readings")
    Page<PeriodReading> listReadings(
            Caller caller,
            Community community,
            @PathVariable String meter,
            @RequestParam(required = false) @Nullable Moment from,
            @RequestParam(required = false) @Nullable Moment to,
            @Valid @ParameterObject Paging paging) {
        List<Validity> visible = holdings.visibleTo(caller, community, meter);
        PeriodCalendar calendar = community.calendar();
        Validity asked = Moment.validity(from, to, calendar);
        Validity rest = new Validity(
                paging.after(Moment::new)
                        .map(last -> last.in(calendar).plus(calendar.length()))
                        .orElse(null),
                null);
        int revision = store.latestRevision(community);
        List<PeriodRange> pieces = store.span(community, meter)
                .flatMap(asked::within)
                .flatMap(rest::within)
                .map(window -> calendar.overlapping(requireNonNull(window.from()), requireNonNull(window.to()))
                        .split(calendar.periodsIn(DAYS_AT_ONCE)))
                .orElse(List.of());
        List<PeriodReading> items = new ArrayList<>();
        for (int piece = 0; piece < pieces.size() && items.size() < paging.fetch(); piece++) {
            MeteredSeries series = metered.read(community, meter, pieces.get(piece), revision);
            IntStream.range(0, series.range().count())
                    .filter(period -> series.hasReading(0, period))
                    .mapToObj(period -> reading(series, period))
                    .filter(reading -> visible.stream().anyMatch(time -> time.contains(reading.start())))
                    .forEach(items::add);
        }
        return paging.page(items, reading -> reading.start().toString());
    }

    private static PeriodReading reading(MeteredSeries series, int period) {
        Quality quality = series.quality(0, period);
        return new PeriodReading(
                series.range().startOf(period),
                series.range().startOf(period + 1),
                energy(series, Channel.IMPORT, period),
                energy(series, Channel.EXPORT, period),
                quality == Quality.MISSING ? Quality.PARTIAL : quality);
    }

    private static @Nullable Energy energy(MeteredSeries series, Channel channel, int period) {
        return series.quality(0, channel, period) == Quality.MISSING ? null : series.energy(0, channel, period);
    }
}
