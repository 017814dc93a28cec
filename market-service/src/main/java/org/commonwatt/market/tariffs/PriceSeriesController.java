package org.commonwatt.market.tariffs;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.io.IOException;
import java.time.Instant;
import java.util.stream.IntStream;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.prices.PriceSeries;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.Price;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.uploads.FileBody;
import org.commonwatt.platform.uploads.FileParameters;
import org.commonwatt.platform.uploads.IncomingFile;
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

    record PeriodPrice(Instant start, @Nullable Price price) {}

    private final PriceSeriesStore store;
    private final PriceImports imports;

    PriceSeriesController(PriceSeriesStore store, PriceImports imports) {
        this.store = store;
        this.imports = imports;
    }

    @Operation(
            summary = "Upload prices",
            description =
                    "They replace what the series has for their times. A tariff takes them up through `importSeries` or `exportSeries`.")
    @FileBody
    @PutMapping
    SeriesReport putPriceSeries(
            Author author,
            Community community,
            @PathVariable String series,
            @Valid @ParameterObject PriceColumns named,
            @Valid @ParameterObject FileParameters parameters,
            IncomingFile incoming)
            throws IOException {
        return imports.add(author, community, series, named, parameters, incoming);
    }

    @Operation(summary = "List a series' price for each period", description = "In currency units a kWh.")
    @ProblemCodes(ProblemCode.PRICE_SERIES_NOT_FOUND)
    @GetMapping
    Page<PeriodPrice> listPrices(
            Community community,
            @PathVariable String series,
            @Parameter(description = "Where the list starts. At the series' first price unless given.")
                    @RequestParam(required = false)
                    @Nullable
                    Moment from,
            @Parameter(description = "Where the list ends. After the series' last price unless given.")
                    @RequestParam(required = false)
                    @Nullable
                    Moment to,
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
}
