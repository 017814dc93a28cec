package org.commonwatt.market.networks;

import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.stream.Collectors;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.prices.NetworkBook;
import org.commonwatt.market.core.check.NetworkSettings;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** What billing needs to share losses and to price curtailment. */
@Access(Role.SERVICE)
@RestController
class NetworkBookController {
    private final Networks networks;

    NetworkBookController(Networks networks) {
        this.networks = networks;
    }

    @GetMapping(Routes.INTERNAL + "/networks")
    NetworkBook networkBook(Community community) {
        return new NetworkBook(networks.versions(community).values().stream()
                .flatMap(List::stream)
                .collect(groupingBy(NetworkVersion::id, Collectors.mapping(this::describe, Collectors.toList()))));
    }

    private NetworkBook.Version describe(NetworkVersion version) {
        NetworkSettings settings = networks.prepare(version).settings();
        ModelFile file = version.file();
        return new NetworkBook.Version(
                version.validity(),
                file.sha256(),
                file.format(),
                file.entry(),
                file.decimal(),
                settings.maxVolts(),
                settings.sourceVoltagePu(),
                settings.taps(),
                settings.importPowerFactor());
    }
}
