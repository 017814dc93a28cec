package org.commonwatt.market.tariffs;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.prices.Tariff;
import org.commonwatt.contracts.prices.TariffBook;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.Listing;
import org.commonwatt.kernel.GridPrices;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.uploads.FileBody;
import org.commonwatt.platform.uploads.FileParameters;
import org.commonwatt.platform.uploads.IncomingFile;
import org.commonwatt.platform.uploads.ListUpload;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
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
    private static final String ID = "tariff|tariff_id|id";
    private static final Listing.Columns COLUMNS = new Listing.Columns(
            List.of(ID, "import_price", "export_price"),
            List.of("from"),
            List.of("import_price", "export_price"),
            List.of("from"));

    /** A tariff's latest version, and all of them. */
    record TariffHistory(@JsonUnwrapped Tariff latest, List<Tariff> versions) {
        static TariffHistory of(List<Tariff> versions) {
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
    ResponseEntity<Tariff> putTariff(
            Community community, @PathVariable String tariff, @Valid @RequestBody TariffInput input) {
        return tariffs.put(community, input.toTariff(tariff, community)).toResponse();
    }

    @Operation(
            summary = "Import a list of tariffs",
            description =
                    "Columns: `tariff`, `import_price`, `export_price` and optionally `from`. Prices are currency units a kWh. A row makes a version with these prices, and the bands, series and charges of the one before.")
    @Access(Role.OPERATOR)
    @FileBody
    @PostMapping(Routes.COMMUNITY + "/tariff-imports")
    ListUpload.ListReport importTariffs(
            Community community, @Valid @ParameterObject FileParameters parameters, IncomingFile incoming)
            throws IOException {
        Set<List<?>> seen = new HashSet<>();
        ListUpload<Tariff> list = ListUpload.read(incoming, parameters, COLUMNS, true, MAX_ROWS, (row, clock) -> {
            Tariff change = Tariff.flat(
                    ListUpload.id(row, ID),
                    ListUpload.moment(row, "from", clock, community.calendar()),
                    new GridPrices(
                            PriceUnit.PER_KWH.read(row, "import_price"), PriceUnit.PER_KWH.read(row, "export_price")));
            if (!seen.add(Arrays.asList(change.id(), change.from()))) {
                throw new BadValueException("an earlier row has tariff '" + change.id() + "' with the same start");
            }
            return change;
        });
        tariffs.reprice(community, list.items());
        return list.report();
    }

    @Operation(summary = "Read a tariff and its versions")
    @Access(Role.OPERATOR)
    @ProblemCodes(ProblemCode.TARIFF_NOT_FOUND)
    @GetMapping(Routes.COMMUNITY + "/tariffs/{tariff}")
    TariffHistory getTariff(Community community, @PathVariable String tariff) {
        List<Tariff> versions = tariffs.versions(community).get(tariff);
        if (versions == null) {
            throw ProblemException.notFound(ProblemCode.TARIFF_NOT_FOUND, tariff);
        }
        return TariffHistory.of(versions);
    }

    @Operation(summary = "List the tariffs")
    @Access(Role.OPERATOR)
    @GetMapping(Routes.COMMUNITY + "/tariffs")
    Page<TariffHistory> listTariffs(Community community, @Valid @ParameterObject Paging paging) {
        return paging.pageOfAll(
                tariffs.versions(community).values().stream().map(TariffHistory::of),
                history -> history.latest().id());
    }

    @Access(Role.SERVICE)
    @GetMapping(Routes.INTERNAL + "/tariffs/{from}/{to}")
    TariffBook tariffBook(Community community, @PathVariable Instant from, @PathVariable Instant to) {
        return tariffs.of(community, community.calendar().overlapping(from, to));
    }
}
