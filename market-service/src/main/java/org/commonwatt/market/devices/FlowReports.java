package org.commonwatt.market.devices;

import static java.util.stream.Collectors.toMap;

import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.market.assets.Assets;
import org.commonwatt.market.assets.Telemetry;
import org.commonwatt.market.auctions.results.SetPoints;
import org.commonwatt.market.core.assets.Sample;
import org.commonwatt.market.core.dispatch.SetPoint;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.audit.Changes;
import org.springframework.stereotype.Component;

/** Turns a measurement of the community's flow into the signal that batteries in a band follow, whichever protocol it comes by. */
@Component
public class FlowReports {
    private final Changes changes;
    private final Assets assets;
    private final Telemetry telemetry;
    private final SetPoints setPoints;
    private final DispatchSignals signals;
    private final Clock clock;

    FlowReports(
            Changes changes,
            Assets assets,
            Telemetry telemetry,
            SetPoints setPoints,
            DispatchSignals signals,
            Clock clock) {
        this.changes = changes;
        this.assets = assets;
        this.telemetry = telemetry;
        this.setPoints = setPoints;
        this.signals = signals;
        this.clock = clock;
    }

    /** With no battery in a band, it changes nothing. */
    public void report(Author author, Community community, CommunityFlow flow) {
        changes.run(author, community, () -> {
            if (!author.caller().seesAll()) {
                throw new ProblemException(ProblemCode.FORBIDDEN, Message.of("devices.households-device"));
            }
            share(community, flow);
        });
    }

    private void share(Community community, CommunityFlow flow) {
        Instant now = clock.instant();
        SettlementPeriod period = community.calendar().periodAt(now);
        Map<String, SetPoint> following = setPoints.between(community, null, period.start(), period.end()).stream()
                .filter(point -> point.mode() == SetPoint.Mode.BAND)
                .collect(toMap(SetPoint::assetId, point -> point));
        Map<String, Sample> samples = telemetry.latest(community, following.keySet(), now);
        // The flow includes the batteries' own, and feeding that back would make them swing.
        double own = following.values().stream()
                .mapToDouble(point -> Optional.ofNullable(samples.get(point.assetId()))
                        .filter(sample -> sample.at().isAfter(now.minus(DispatchSignals.LIFE)))
                        .map(Sample::kw)
                        .orElse(point.kw()))
                .sum();
        double capacity = assets.all(community).values().stream()
                .filter(asset -> following.containsKey(asset.id()) && asset.storage() != null)
                .mapToDouble(asset -> Assets.storageOf(asset).battery().capacityKwh())
                .sum();
        if (capacity > 0) {
            signals.put(community, now, (flow.kw() - own) / capacity);
        }
    }
}
