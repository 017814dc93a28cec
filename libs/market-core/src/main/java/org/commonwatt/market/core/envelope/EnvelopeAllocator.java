package org.commonwatt.market.core.envelope;

import java.util.List;
import org.commonwatt.market.core.check.NetworkSettings;
import org.commonwatt.powerflow.solver.Circuit;

/** A way to share a network's room among its members' connections. To add one, write a class that implements this. */
public interface EnvelopeAllocator {
    /**
     * One envelope for each connection, in their order, and within what each is built for. The same arguments must give the
     * same answer, since the service keeps it.
     */
    List<Envelope> allocate(Circuit circuit, NetworkSettings settings, List<Envelope.Connection> connections);
}
