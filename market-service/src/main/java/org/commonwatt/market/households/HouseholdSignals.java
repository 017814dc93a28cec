package org.commonwatt.market.households;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.platform.clients.MeteringClient;
import org.springframework.stereotype.Component;

/** The community's {@link Signals} as one household sees them, at the price of its own tariff. */
@Component
class HouseholdSignals {
    private final Signals signals;
    private final MeteringClient metering;
    private final Clock clock;

    HouseholdSignals(Signals signals, MeteringClient metering, Clock clock) {
        this.signals = signals;
        this.metering = metering;
        this.clock = clock;
    }

    /** For 24 hours from the present period. */
    List<HouseholdSignal> day(Community community, String member) {
        metering.requireMember(community, member);
        Instant now = clock.instant();
        List<Roster.Holding> holdings = metering.roster(community).meters().stream()
                .flatMap(meter -> meter.holdings().stream())
                .filter(holding -> holding.memberId().equals(member))
                .toList();
        return signals.day(community, now).stream()
                .map(signal -> new HouseholdSignal(
                        signal.start(),
                        signal.start().plus(community.calendar().length()),
                        signal.light().colour(),
                        signal.light().advice(),
                        holdings.stream()
                                .filter(holding -> holding.validity().contains(signal.start()))
                                .findFirst()
                                .map(holding -> signal.prices().get(holding.tariffId()))
                                .orElse(null),
                        signal.communityKw(),
                        Signals.isFrozen(signal.start(), now)))
                .toList();
    }
}
