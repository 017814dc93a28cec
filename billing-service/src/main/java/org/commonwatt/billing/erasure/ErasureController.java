package org.commonwatt.billing.erasure;

import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.Erasure;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@Access(Role.SERVICE)
@RestController
class ErasureController {
    private final DetailsErasure details;

    ErasureController(DetailsErasure details) {
        this.details = details;
    }

    @PostMapping(Routes.ERASURES)
    Erasure erase(Community community, @RequestBody Erasure erasure) {
        details.erase(community, erasure.memberId());
        return erasure;
    }
}
