package org.commonwatt.market.networks;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.io.IOException;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.market.core.check.NetworkSettings;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Caller;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.uploads.FileBody;
import org.commonwatt.platform.uploads.IncomingFile;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Networks")
@RestController
@RequestMapping(Routes.COMMUNITY + "/networks")
class NetworkController {

    private final Networks networks;
    private final NetworkChanges changing;
    private final NetworkSummaries summaries;

    NetworkController(Networks networks, NetworkChanges changing, NetworkSummaries summaries) {
        this.networks = networks;
        this.changing = changing;
        this.summaries = summaries;
    }

    @Operation(
            summary = "Upload a network model",
            description = "A changed model is a new version. Auctions keep the version that they used.")
    @Access(Role.OPERATOR)
    @FileBody
    @ProblemCodes(ProblemCode.INVALID_NETWORK)
    @PutMapping("/{network}")
    ResponseEntity<NetworkSummary> putNetwork(
            Author author,
            Community community,
            @PathVariable String network,
            @Valid @ParameterObject NetworkParameters parameters,
            IncomingFile incoming)
            throws IOException {
        return changing.putModel(author, community, network, parameters, incoming)
                .toResponse();
    }

    @Operation(summary = "Describe a network's latest version")
    @Access(Role.OPERATOR)
    @ProblemCodes(ProblemCode.NETWORK_NOT_FOUND)
    @GetMapping("/{network}")
    NetworkSummary getNetwork(Community community, @PathVariable String network) {
        return summaries.latest(community, network);
    }

    @Operation(summary = "List the networks")
    @Access({Role.OPERATOR, Role.DSO})
    @GetMapping
    Page<NetworkSummary> listNetworks(Caller caller, Community community, @Valid @ParameterObject Paging paging) {
        return paging.pageOfAll(summaries.all(caller, community), NetworkSummary::id);
    }

    @Operation(
            summary = "Set how a network is checked",
            description = "Replaces all settings: one that is left out goes back to its default.")
    @Access(Role.OPERATOR)
    @ProblemCodes({ProblemCode.NETWORK_NOT_FOUND, ProblemCode.INVALID_NETWORK})
    @PutMapping("/{network}/settings")
    NetworkSettings putNetworkSettings(
            Author author, Community community, @PathVariable String network, @RequestBody NetworkSettings settings) {
        return changing.putSettings(author, community, network, settings);
    }

    @Operation(summary = "Read how a network is checked")
    @Access({Role.OPERATOR, Role.DSO})
    @ProblemCodes(ProblemCode.NETWORK_NOT_FOUND)
    @GetMapping("/{network}/settings")
    NetworkSettings getNetworkSettings(Community community, @PathVariable String network) {
        return networks.require(community, network).settings();
    }
}
