package org.commonwatt.market.tariffs;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.prices.Tariff;
import org.commonwatt.contracts.prices.TariffBook;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.audit.Author;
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

    /** A tariff's latest version, and all of them. */
    record TariffHistory(@JsonUnwrapped Tariff latest, List<Tariff> versions) {
        static TariffHistory of(List<Tariff> versions) {
            return new TariffHistory(versions.get(versions.size() - 1), versions);
        }
    }

    private final Tariffs tariffs;
    private final TariffChanges tariffChanges;

    TariffController(Tariffs tariffs, TariffChanges tariffChanges) {
        this.tariffs = tariffs;
        this.tariffChanges = tariffChanges;
    }

    @Operation(summary = "Set a tariff's prices", description = "The id `default` serves members who name no other.")
    @Access(Role.OPERATOR)
    @PutMapping(Routes.COMMUNITY + "/tariffs/{tariff}")
    ResponseEntity<Tariff> putTariff(
            Author author, Community community, @PathVariable String tariff, @Valid @RequestBody TariffInput input) {
        return tariffChanges.put(author, community, tariff, input).toResponse();
    }

    @Operation(
            summary = "Import a list of tariffs",
            description =
                    "Columns: `tariff`, `import_price`, `export_price` and optionally `from`. Prices are currency units a kWh. A row makes a version with these prices, and the bands, series and charges of the one before.")
    @Access(Role.OPERATOR)
    @FileBody
    @PostMapping(Routes.COMMUNITY + "/tariff-imports")
    ListUpload.ListReport importTariffs(
            Author author,
            Community community,
            @Valid @ParameterObject FileParameters parameters,
            IncomingFile incoming)
            throws IOException {
        return tariffChanges.importList(author, community, parameters, incoming);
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
