package org.commonwatt.market.auctions.trading;

import org.commonwatt.contracts.community.Community;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** The scheduler's work on one community: it closes the gates that are due, and records how promptly. */
@Component
class GateCloser {
    private static final Logger log = LoggerFactory.getLogger(GateCloser.class);

    private final Gates gates;
    private final GateMetrics metrics;

    GateCloser(Gates gates, GateMetrics metrics) {
        this.gates = gates;
        this.metrics = metrics;
    }

    /** Up to a day of them, oldest first. */
    void closeDue(Community community) {
        for (Gates.Closed closed : gates.closeDue(community)) {
            metrics.published(closed);
            log.info(
                    "The auction of {} for {} is published",
                    community.id(),
                    closed.period().start());
        }
    }
}
