package org.commonwatt.market.assets;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.time.Clock;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.market.core.assets.Asset;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Caller;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Assets")
@RestController
@RequestMapping(Routes.COMMUNITY)
class AssetController {
    private final Assets assets;
    private final AssetChanges assetChanges;
    private final TelemetryIntake telemetry;
    private final BatteryWear wear;
    private final Clock clock;

    AssetController(
            Assets assets, AssetChanges assetChanges, TelemetryIntake telemetry, BatteryWear wear, Clock clock) {
        this.assets = assets;
        this.assetChanges = assetChanges;
        this.telemetry = telemetry;
        this.wear = wear;
        this.clock = clock;
    }

    @Operation(summary = "Record a battery, a car or a generator", description = "To retire one, give it a `to`.")
    @Access(Role.OPERATOR)
    @PutMapping("/assets/{asset}")
    ResponseEntity<Asset> putAsset(
            Author author, Community community, @PathVariable String asset, @Valid @RequestBody AssetInput input) {
        return assetChanges.put(author, community, asset, input).toResponse();
    }

    @Operation(summary = "Read an asset")
    @Access({Role.OPERATOR, Role.MEMBER, Role.DEVICE})
    @ProblemCodes(ProblemCode.ASSET_NOT_FOUND)
    @GetMapping("/assets/{asset}")
    Asset getAsset(Caller caller, Community community, @PathVariable String asset) {
        return assets.require(caller, community, asset, clock.instant());
    }

    @Operation(summary = "List the assets", description = "A household sees only its own.")
    @Access({Role.OPERATOR, Role.MEMBER, Role.DEVICE})
    @GetMapping("/assets")
    Page<Asset> listAssets(Caller caller, Community community, @Valid @ParameterObject Paging paging) {
        return paging.pageOfAll(assets.visibleTo(caller, community, clock.instant()), Asset::id);
    }

    @Operation(
            summary = "Send batteries' and cars' telemetry",
            description = "A batch is stored whole, or refused whole.")
    @Access({Role.OPERATOR, Role.MEMBER, Role.DEVICE})
    @ProblemCodes({ProblemCode.ASSET_NOT_FOUND, ProblemCode.NOT_STORAGE})
    @PostMapping("/telemetry")
    TelemetryReport sendTelemetry(Author author, Community community, @Valid @RequestBody Samples batch) {
        return telemetry.take(author, community, batch);
    }

    @Operation(summary = "Report a battery's cycles, wear and depreciation")
    @Access({Role.OPERATOR, Role.MEMBER})
    @ProblemCodes({ProblemCode.ASSET_NOT_FOUND, ProblemCode.NOT_STORAGE})
    @GetMapping("/assets/{asset}/wear")
    WearReport getWear(
            Caller caller,
            Community community,
            @PathVariable String asset,
            @Parameter(description = "The start of the time whose telemetry is counted.") @RequestParam Moment from,
            @Parameter(description = "The end of that time.") @RequestParam Moment to) {
        return wear.report(caller, community, asset, from, to);
    }
}
