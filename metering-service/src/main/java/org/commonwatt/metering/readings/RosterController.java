package org.commonwatt.metering.readings;

import java.util.List;
import org.commonwatt.contracts.community.Capacity;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.MemberNames;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.metering.members.Holdings;
import org.commonwatt.metering.storage.Revisions;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** What the other services need before they read a community's energy. */
@Access(Role.SERVICE)
@RestController
@RequestMapping(Routes.INTERNAL)
class RosterController {
    private final Holdings holdings;
    private final Revisions revisions;

    RosterController(Holdings holdings, Revisions revisions) {
        this.holdings = holdings;
        this.revisions = revisions;
    }

    @GetMapping("/member-names")
    MemberNames memberNames(Community community) {
        return holdings.names(community);
    }

    @GetMapping("/roster")
    Roster roster(Community community) {
        // The revision first, so that the meters of every import up to it are in the list.
        int revision = revisions.latest(community);
        return new Roster(holdings.all(community), revision);
    }

    @GetMapping("/roster/{meter}")
    Roster.Meter meter(Community community, @PathVariable String meter) {
        return holdings.of(community, meter).orElseGet(() -> new Roster.Meter(meter, Capacity.UNKNOWN, List.of()));
    }
}
