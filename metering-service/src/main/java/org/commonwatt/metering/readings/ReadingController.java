package org.commonwatt.metering.readings;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.commonwatt.contracts.Names;
import org.commonwatt.contracts.community.Channel;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Validity;
import org.commonwatt.metering.members.Holdings;
import org.commonwatt.metering.storage.Histories;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Caller;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpHeaders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Readings")
@Access({Role.OPERATOR, Role.MEMBER})
@RestController
@RequestMapping(Routes.COMMUNITY + "/meters/{meter}")
class ReadingController {
    private static final String CSV = "text/csv";

    record ReadingParameters(
            @Parameter(
                    description =
                            "The list starts with the period that holds this moment. Left out, it starts with the first reading.")
            @Nullable
            Moment from,

            @Parameter(
                    description =
                            "The list ends with the last period that starts before this moment. Left out, it ends with the last reading.")
            @Nullable
            Moment to,

            @Parameter(
                    description =
                            "What one item adds up: a settlement period, or a day or month of the community's zone.")
            @Schema(defaultValue = DEFAULT_RESOLUTION)
            @Nullable
            Resolution resolution) {
        static final String DEFAULT_RESOLUTION = "period";
    }

    private final Holdings holdings;
    private final ReadingQuery query;
    private final PeriodHistory history;

    ReadingController(Holdings holdings, ReadingQuery query, PeriodHistory history) {
        this.holdings = holdings;
        this.query = query;
        this.history = history;
    }

    @Operation(
            summary = "Read a meter's energy by period, day or month",
            description =
                    "Times with no reading are left out. A household sees only the time in which it held the meter. `Accept: text/csv` gives the same as `readings.csv`.")
    @ProblemCodes(ProblemCode.METER_NOT_FOUND)
    @GetMapping("/readings")
    @Nullable
    Page<MeterReading> listReadings(
            Caller caller,
            Community community,
            @PathVariable String meter,
            @Valid @ParameterObject ReadingParameters parameters,
            @Valid @ParameterObject Paging paging,
            HttpServletRequest http,
            HttpServletResponse response)
            throws IOException {
        if (String.valueOf(http.getHeader(HttpHeaders.ACCEPT)).startsWith(CSV)) {
            downloadReadings(caller, community, meter, parameters, response);
            return null;
        }
        ReadingQuery.Request asked = request(caller, community, meter, parameters);
        List<MeterReading> items = new ArrayList<>();
        asked.window()
                .within(new Validity(
                        paging.after(Moment::new)
                                .map(end -> end.in(community.calendar()))
                                .orElse(null),
                        null))
                .ifPresent(rest -> query.read(
                        new ReadingQuery.Request(community, meter, rest, asked.resolution(), asked.visible()),
                        reading -> items.add(reading) && items.size() < paging.fetch()));
        return paging.page(items, reading -> reading.end().toString());
    }

    @Operation(
            summary = "Download a meter's energy as CSV",
            description = "All of the range, in the product's own layout.")
    @ApiResponse(
            responseCode = "200",
            description = "OK",
            content = @Content(mediaType = CSV, schema = @Schema(type = "string")))
    @ProblemCodes(ProblemCode.METER_NOT_FOUND)
    @GetMapping("/readings.csv")
    void downloadReadings(
            Caller caller,
            Community community,
            @PathVariable String meter,
            @Valid @ParameterObject ReadingParameters parameters,
            HttpServletResponse response)
            throws IOException {
        ReadingQuery.Request request = request(caller, community, meter, parameters);
        Set<Channel> channels = EnumSet.of(Channel.IMPORT, Channel.EXPORT);
        channels.addAll(query.channelsOf(community, meter));
        response.setContentType(CSV + ";charset=UTF-8");
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=readings.csv");
        try (CsvWriter csv = CsvWriter.builder().build(response.getWriter())) {
            csv.writeRecord(Stream.of(
                            Stream.of("meter", "start", "end"),
                            channels.stream().map(channel -> channel.name().toLowerCase(Locale.ROOT) + "_kwh"),
                            Stream.of("quality"))
                    .flatMap(cells -> cells)
                    .toList());
            query.read(request, reading -> {
                csv.writeRecord(Stream.of(
                                Stream.of(
                                        meter,
                                        reading.start().toString(),
                                        reading.end().toString()),
                                channels.stream().map(channel -> kwh(reading.of(channel))),
                                Stream.of(Names.of(reading.quality())))
                        .flatMap(cells -> cells)
                        .toList());
                return true;
            });
        }
    }

    @Operation(
            summary = "Read the history of one period",
            description = "Each value that it has had, oldest first: where it came from, when, and what it replaced.")
    @ProblemCodes(ProblemCode.METER_NOT_FOUND)
    @GetMapping("/readings/{start}/history")
    Page<Histories.ReadingVersion> listReadingHistory(
            Caller caller,
            Community community,
            @PathVariable String meter,
            @PathVariable Moment start,
            @Valid @ParameterObject Paging paging) {
        Function<Histories.ReadingVersion, String> key = version -> String.format(
                Locale.ROOT, "%010d%s", version.revision(), version.channel().letter());
        return paging.pageOfAll(
                history.of(caller, community, meter, start).stream().sorted(comparing(key)), key);
    }

    private ReadingQuery.Request request(
            Caller caller, Community community, String meter, ReadingParameters parameters) {
        List<Validity> visible = holdings.visibleTo(caller, community, meter);
        return new ReadingQuery.Request(
                community,
                meter,
                Moment.validity(parameters.from(), parameters.to(), community.calendar()),
                requireNonNullElse(
                        parameters.resolution(), Names.parse(Resolution.class, ReadingParameters.DEFAULT_RESOLUTION)),
                visible);
    }

    private static String kwh(@Nullable Energy energy) {
        return energy == null ? "" : energy.kwhText();
    }
}
