package org.commonwatt.market.core.check;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.commonwatt.powerflow.model.Network;

/** Which loads of a network each instruction reaches. For one thread. */
public final class Scopes {

    private final Network network;
    private final Map<String, Set<Integer>> behind = new HashMap<>();

    public Scopes(Network network) {
        this.network = network;
    }

    /** Where a later model no longer has anything behind the element, the instruction reaches all. */
    public boolean reaches(Instruction instruction, int load) {
        Set<Integer> loads = instruction.element() == null
                ? Set.of()
                : behind.computeIfAbsent(instruction.element(), network::loadsBehind);
        return loads.isEmpty() || loads.contains(load);
    }
}
