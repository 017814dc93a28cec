package org.commonwatt.market.tariffs;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.Cells;
import org.commonwatt.files.Listing;
import org.commonwatt.kernel.GridPrices;
import org.commonwatt.kernel.Price;
import org.commonwatt.platform.community.Community;
import org.commonwatt.platform.prices.TariffBook;
import org.commonwatt.platform.problems.ProblemException;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.FileBody;
import org.commonwatt.platform.web.FileParameters;
import org.commonwatt.platform.web.ListUpload;
import org.commonwatt.platform.web.Moment;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
import org.commonwatt.platform.web.Routes;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Tariffs")
@RestController
class TariffController {
    private static final int MAX_ROWS = 1000;
    private static final int SPREADSHEET_DIGITS = 15;
    private static final String ID = "tariff|tariff_id|id";
    private static final Listing.Columns COLUMNS = new Listing.Columns(
            List.of(ID, "import_price", "export_price"),
            List.of("from"),
            List.of("import_price", "export_price"),
            List.of("from"));

    record TariffInput(
            @NotNull Price importPrice,
            @NotNull Price exportPrice,

            @Schema(
                    description =
                            "When these prices start. They last until the next start of another version. Without it they apply from the beginning.")
            @Nullable
            Moment from) {}

    /** A tariff's latest version, and all of them. */
    record TariffHistory(@JsonUnwrapped TariffBook.Tariff latest, List<TariffBook.Tariff> versions) {
        static TariffHistory of(List<TariffBook.Tariff> versions) {
            return new TariffHistory(versions.get(versions.size() - 1), versions);
        }
    }

    private final Tariffs tariffs;

    TariffController(Tariffs tariffs) {
        this.tariffs = tariffs;
    }

    @Operation(summary = "Set a tariff's prices", description = "The id `default` serves members who name no other.")
    @Access(Role.OPERATOR)
    @PutMapping(Routes.COMMUNITY + "/tariffs/{tariff}")
    ResponseEntity<TariffBook.Tariff> putTariff(
            Community community, @PathVariable String tariff, @Valid @RequestBody TariffInput input) {
        Instant from = input.from() == null ? null : input.from().in(community.calendar());
        return tariffs.put(
                        community,
                        new Tariffs.Change(tariff, from, new GridPrices(input.importPrice(), input.exportPrice())))
                .toResponse();
    }

    @Operation(
            summary = "Import a list of tariffs",
            description =
                    "Columns: `tariff`, `import_price`, `export_price` and optionally `from`. Prices are currency units a kWh. A row does what `PUT` would.")
    @Access(Role.OPERATOR)
    @FileBody
    @PostMapping(Routes.COMMUNITY + "/tariff-imports")
    ListUpload.ListReport importTariffs(
            Community community, @Valid @ParameterObject FileParameters parameters, HttpServletRequest request)
            throws IOException {
        Set<List<?>> seen = new HashSet<>();
        ListUpload<Tariffs.Change> list =
                ListUpload.read(request, parameters, COLUMNS, true, MAX_ROWS, (row, clock) -> {
                    Tariffs.Change change = new Tariffs.Change(
                            ListUpload.id(row, ID),
                            ListUpload.moment(row, "from", clock, community.calendar()),
                            new GridPrices(price(row, "import_price"), price(row, "export_price")));
                    if (!seen.add(Arrays.asList(change.id(), change.from()))) {
                        throw new BadValueException(
                                "an earlier row has tariff '" + change.id() + "' with the same start");
                    }
                    return change;
                });
        tariffs.putAll(community, list.items());
        return list.report();
    }

    private static Price price(Cells row, String column) {
        BigDecimal perKwh = row.decimal(column);
        // A spreadsheet keeps 0.2737 as 0.27369999999999999.
        return row.as(column, text -> new Price(perKwh.round(new MathContext(SPREADSHEET_DIGITS))));
    }

    @Operation(summary = "Read a tariff and its versions")
    @Access(Role.OPERATOR)
    @GetMapping(Routes.COMMUNITY + "/tariffs/{tariff}")
    TariffHistory getTariff(Community community, @PathVariable String tariff) {
        List<TariffBook.Tariff> versions = tariffs.of(community).tariffs().get(tariff);
        if (versions == null) {
            throw ProblemException.notFound("tariff", tariff);
        }
        return TariffHistory.of(versions);
    }

    @Operation(summary = "List the tariffs")
    @Access(Role.OPERATOR)
    @GetMapping(Routes.COMMUNITY + "/tariffs")
    Page<TariffHistory> listTariffs(Community community, @Valid @ParameterObject Paging paging) {
        return paging.pageOfAll(
                tariffs.of(community).tariffs().values().stream().map(TariffHistory::of),
                history -> history.latest().id());
    }

    @Access(Role.SERVICE)
    @GetMapping(Routes.INTERNAL + "/tariffs")
    TariffBook tariffBook(Community community) {
        return tariffs.of(community);
    }
}
