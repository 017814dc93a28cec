package org.commonwatt.metering.erasure;

import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.Erasure;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** This service's part of an erasure. The request for the whole erasure has the audit entry. */
@Access(Role.SERVICE)
@RestController
class ErasureController {
    private final NameErasure names;

    ErasureController(NameErasure names) {
        this.names = names;
    }

    @PostMapping(Routes.ERASURES)
    Erasure erase(Community community, @RequestBody Erasure erasure) {
        names.erase(community, erasure);
        return erasure;
    }
}
