package org.commonwatt.metering.members;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.platform.db.Key;
import org.commonwatt.platform.security.Caller;
import org.springframework.stereotype.Component;

/** The meters as a caller may see them. A household sees only its own assignments. */
@Component
class VisibleMeters {
    private final MeterRepository meters;

    VisibleMeters(MeterRepository meters) {
        this.meters = meters;
    }

    Meter require(Caller caller, Community community, String meter) {
        return meters.findById(new Key(community.id(), meter))
                .flatMap(found -> asSeenBy(caller, found))
                .orElseThrow(() -> caller.seesAll()
                        ? ProblemException.notFound(ProblemCode.METER_NOT_FOUND, meter)
                        : Holdings.notYours(meter));
    }

    Stream<Meter> all(Caller caller, Community community) {
        return meters.findByKeyCommunityIdOrderByKeyId(community.id()).stream()
                .flatMap(meter -> asSeenBy(caller, meter).stream());
    }

    private static Optional<Meter> asSeenBy(Caller caller, StoredMeter meter) {
        List<Assignment> visible = meter.assignments().stream()
                .filter(assignment -> caller.maySee(assignment.memberId()))
                .toList();
        return visible.isEmpty() && !caller.seesAll() ? Optional.empty() : Optional.of(meter.toMeter(visible));
    }
}
