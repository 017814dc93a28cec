package org.commonwatt.market.tariffs;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.prices.PriceSeries;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.Listing;
import org.commonwatt.files.UnreadableFileException;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.Price;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.uploads.FileBody;
import org.commonwatt.platform.uploads.FileParameters;
import org.commonwatt.platform.uploads.IncomingFile;
import org.commonwatt.platform.uploads.ListUpload;
import org.commonwatt.platform.uploads.Rejection;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Tariffs")
@Access(Role.OPERATOR)
@RestController
@RequestMapping(Routes.COMMUNITY + "/price-series/{series}")
class PriceSeriesController {
    private static final int MAX_ROWS = 250_000;
    private static final int MAX_DAYS = 3700;
    private static final String START = "start|start_utc|period from|valid_from|from|interval_start";
    private static final String END = "end|end_utc|period to|valid_to|to|interval_end|settlementdate";
    private static final String PRICE = "price|eur_per_mwh|price_per_kwh|price_per_mwh|rrp";

    record PriceColumns(
            @Parameter(description = "The heading of the prices, unless it is `price`.") @Nullable
            String column,

            @Parameter(description = "Needed unless the heading says it, as in p/kWh or eur_per_mwh.") @Nullable
            PriceUnit unit,

            @Parameter(description = "The heading of the starts, unless it is `start` or the like.") @Nullable
            String startColumn,

            @Parameter(description = "The heading of the ends. One of the two is enough.") @Nullable
            String endColumn) {}

    record SeriesReport(
            int rows,
            long rejectedRows,
            Instant firstStart,
            Instant lastEnd,

            @Schema(description = "Periods between those two for which the file has no price.")
            long missingPeriods,

            long changedPeriods,
            List<String> warnings,
            List<Rejection> rejections) {}

    record PeriodPrice(Instant start, @Nullable Price price) {}

    private final PriceSeriesStore store;

    PriceSeriesController(PriceSeriesStore store) {
        this.store = store;
    }

    @Operation(
            summary = "Upload prices",
            description =
                    "They replace what the series has for their times. A tariff takes them up through `importSeries` or `exportSeries`.")
    @FileBody
    @PutMapping
    SeriesReport putPriceSeries(
            Community community,
            @PathVariable String series,
            @Valid @ParameterObject PriceColumns named,
            @Valid @ParameterObject FileParameters parameters,
            IncomingFile incoming)
            throws IOException {
        String price = requireNonNullElse(named.column(), PRICE);
        String start = requireNonNullElse(named.startColumn(), START);
        String end = requireNonNullElse(named.endColumn(), END);
        Listing.Columns columns = new Listing.Columns(
                List.of(start + "|" + end, price), List.of(start, end), List.of(price), List.of(start, end));
        ListUpload<Quotes.Quote> list =
                ListUpload.read(incoming, parameters, columns, false, MAX_ROWS, (row, clock) -> {
                    Instant from = row.lists(start) ? clock.next(row.stamp(start)) : null;
                    Instant to = from == null
                            ? clock.nextEnd(row.stamp(end))
                            : row.lists(end) ? clock.endAfter(from, row.stamp(end)) : null;
                    if (!Stream.of(from, to).filter(Objects::nonNull).allMatch(PeriodCalendar::covers)
                            || (from != null && to != null && !from.isBefore(to))) {
                        throw new BadValueException("its times must run forwards, within the years 2000 to 2099");
                    }
                    return new Quotes.Quote(
                            from,
                            to,
                            (named.unit() != null ? named.unit() : unitOf(row.heading(price))).read(row, price));
                });
        Quotes quotes = new Quotes(list.items(), community.calendar().length());
        PeriodRange range = quotes.range(community.calendar());
        if (range.count() > community.calendar().periodsIn(MAX_DAYS)) {
            throw new ProblemException(
                    ProblemCode.TOO_LARGE, "A file of prices may span " + MAX_DAYS + " days; split it.");
        }
        List<@Nullable Price> prices = new ArrayList<>();
        for (int i = 0; i < range.count(); i++) {
            prices.add(quotes.meanOver(range.get(i)));
        }
        ListUpload.ListReport read = list.report();
        return new SeriesReport(
                read.rows(),
                read.rejectedRows(),
                range.start(),
                range.end(),
                prices.stream().filter(Objects::isNull).count(),
                store.add(community, series, range, prices),
                Stream.concat(read.warnings().stream(), quotes.warnings().stream())
                        .toList(),
                read.rejections());
    }

    @Operation(summary = "List a series' price for each period", description = "In currency units a kWh.")
    @ProblemCodes(ProblemCode.PRICE_SERIES_NOT_FOUND)
    @GetMapping
    Page<PeriodPrice> listPrices(
            Community community,
            @PathVariable String series,
            @RequestParam(required = false) @Nullable Moment from,
            @RequestParam(required = false) @Nullable Moment to,
            @Valid @ParameterObject Paging paging) {
        PeriodRange all = store.extent(community, series)
                .orElseThrow(() -> ProblemException.notFound(ProblemCode.PRICE_SERIES_NOT_FOUND, series));
        PeriodRange page = paging.periods(all, Moment.validity(from, to, community.calendar()), community.calendar());
        PriceSeries prices = store.read(community, series, page);
        return paging.page(
                IntStream.range(0, page.count())
                        .mapToObj(i ->
                                new PeriodPrice(page.startOf(i), prices.prices().get(i)))
                        .toList(),
                item -> item.start().toString());
    }

    private static PriceUnit unitOf(String heading) {
        return PriceUnit.of(heading)
                .orElseThrow(() -> UnreadableFileException.ambiguous("The heading " + BadValueException.quote(heading)
                        + " states no unit; pass unit=per-kwh, unit=cents-per-kwh or unit=per-mwh."));
    }
}
