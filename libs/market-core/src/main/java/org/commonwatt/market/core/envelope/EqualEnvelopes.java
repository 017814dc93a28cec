package org.commonwatt.market.core.envelope;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.commonwatt.market.core.check.NetworkSettings;
import org.commonwatt.powerflow.model.Load;
import org.commonwatt.powerflow.model.Network;
import org.commonwatt.powerflow.solver.Circuit;

/** Gives all connections on one island of a network the same watts, as far as each is built for them. */
public final class EqualEnvelopes implements EnvelopeAllocator {
    @Override
    public List<Envelope> allocate(Circuit circuit, NetworkSettings settings, List<Envelope.Connection> connections) {
        Envelope[] envelopes = new Envelope[connections.size()];
        List<Network> islands = circuit.network().islands();
        for (Network island : islands) {
            Set<Load> loads = Set.copyOf(island.loads());
            IntFunction<Load> loadOf =
                    i -> circuit.network().loads().get(connections.get(i).load());
            int[] here = IntStream.range(0, envelopes.length)
                    .filter(i -> loads.contains(loadOf.apply(i)))
                    .toArray();
            if (here.length > 0) {
                Circuit part = islands.size() == 1 ? circuit : new Circuit(island);
                Envelope level = new EnvelopeSearch(
                                part,
                                settings,
                                Arrays.stream(here)
                                        .mapToObj(i -> new Envelope.Connection(
                                                part.findLoad(loadOf.apply(i).id())
                                                        .orElseThrow(),
                                                connections.get(i).importWatts(),
                                                connections.get(i).exportWatts()))
                                        .toList())
                        .level();
                Arrays.stream(here)
                        .forEach(i -> envelopes[i] = level.atMost(
                                connections.get(i).importWatts(),
                                connections.get(i).exportWatts()));
            }
        }
        return List.of(envelopes);
    }
}
