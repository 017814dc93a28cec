package org.commonwatt.market.dso.status;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.market.auctions.results.NetworkStatus;
import org.commonwatt.market.auctions.results.Results;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.security.Secrets;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.CacheControl;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Networks")
@RestController
class NetworkStatusController {
    record StatusParameters(
            @Parameter(
                    description =
                            "The list starts with the period that holds this time. The current period unless given.")
            @Nullable
            Moment from,

            @Parameter(
                    description =
                            "The list ends with the last period that starts before this time. Unless given, it runs to the period after the current one, or after `from` if that is later.")
            @Nullable
            Moment to,

            @Parameter(description = Results.WHICH_REPLAY) @Min(0) @Nullable
            Integer replay) {}

    private record Cursor(Instant start, String networkId) {
        static Cursor parse(String text, PeriodCalendar calendar) {
            int slash = text.indexOf('/');
            return new Cursor(
                    new Moment(text.substring(0, Math.max(0, slash))).in(calendar), text.substring(slash + 1));
        }

        static String of(NetworkStatus status) {
            return status.start() + "/" + requireNonNullElse(status.networkId(), "");
        }

        boolean precedes(NetworkStatus status) {
            return start.isBefore(status.start())
                    || networkId.compareTo(requireNonNullElse(status.networkId(), "")) < 0;
        }
    }

    private final NetworkStatuses statuses;
    private final Clock clock;

    NetworkStatusController(NetworkStatuses statuses, Clock clock) {
        this.statuses = statuses;
        this.clock = clock;
    }

    @Operation(
            summary = "Read the status of each network by period",
            description =
                    "Periods of the next 24 hours that have not cleared are forecast. Poll with `If-None-Match`: an unchanged answer is a 304.")
    @Parameter(
            in = ParameterIn.HEADER,
            name = "If-None-Match",
            description = "The `ETag` of an earlier answer. Without it, the whole answer is always sent.",
            schema = @Schema(type = "string"))
    @ApiResponse(responseCode = "200", description = "OK", useReturnTypeSchema = true)
    @ApiResponse(responseCode = "304", description = "Not Modified", content = @Content)
    @Access({Role.OPERATOR, Role.DSO})
    @GetMapping(Routes.COMMUNITY + "/network-status")
    ResponseEntity<Page<NetworkStatus>> listNetworkStatus(
            Community community,
            @Valid @ParameterObject StatusParameters parameters,
            @Valid @ParameterObject Paging paging) {
        PeriodCalendar calendar = community.calendar();
        Optional<Cursor> cursor = paging.after(text -> Cursor.parse(text, calendar));
        PeriodRange asked = Moment.window(parameters.from(), parameters.to(), calendar, clock.instant());
        PeriodRange rest = calendar.overlapping(
                cursor.map(Cursor::start).filter(asked.start()::isBefore).orElse(asked.start()), asked.end());
        // Each period gives at least one item, except perhaps the cursor's own.
        PeriodRange range = rest.slice(0, Math.min(rest.count(), paging.fetch() + 1));

        List<NetworkStatus> items = statuses.of(community, range, parameters.replay())
                .filter(status -> cursor.map(after -> after.precedes(status)).orElse(true))
                .limit(paging.fetch())
                .toList();
        Page<NetworkStatus> page = paging.page(items, Cursor::of);
        return ResponseEntity.ok()
                .cacheControl(CacheControl.noCache().cachePrivate())
                .eTag(Secrets.sha256(page.toString()))
                .body(page);
    }
}
