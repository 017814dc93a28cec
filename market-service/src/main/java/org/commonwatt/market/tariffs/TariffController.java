package org.commonwatt.market.tariffs;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.time.Instant;
import java.util.List;
import org.commonwatt.kernel.GridPrices;
import org.commonwatt.kernel.Price;
import org.commonwatt.platform.community.Community;
import org.commonwatt.platform.prices.TariffBook;
import org.commonwatt.platform.problems.ProblemException;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Moment;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
import org.commonwatt.platform.web.Routes;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Tariffs")
@RestController
class TariffController {
    record TariffInput(
            @NotNull Price importPrice,
            @NotNull Price exportPrice,

            @Schema(description = "When these prices start. Without it they apply to all time, the past too.") @Nullable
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
        return tariffs.put(community, tariff, from, new GridPrices(input.importPrice(), input.exportPrice()))
                .toResponse();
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
