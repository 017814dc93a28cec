package org.commonwatt.market.core.clearing;

import java.util.List;
import java.util.Optional;
import org.commonwatt.market.core.check.NetworkSettings;
import org.commonwatt.powerflow.solver.Circuit;

/** One version of a network with one version of its settings, ready to check. */
public record Feeder(String id, int version, int settingsVersion, Circuit circuit, NetworkSettings settings) {

    /** Where a meter is: the name that its limits go by, and its load. */
    public record Place(String connection, int load) {}

    /**
     * A network that is only a transformer's rating has the meters whose connection is its id. If it is the only such network among those in force, it also has all
     * that are on no other.
     */
    public Optional<Place> place(String meterId, String connection, List<Feeder> inForce) {
        if (!circuit.network().ratingOnly()) {
            return circuit.findLoad(connection).stream()
                    .mapToObj(load ->
                            new Place(circuit.network().loads().get(load).id(), load))
                    .findAny();
        }
        if (connection.equalsIgnoreCase(id)) {
            return Optional.of(new Place(meterId, 0));
        }
        boolean elsewhere = inForce.stream()
                .anyMatch(other -> !other.id.equals(id)
                        && (other.circuit.network().ratingOnly()
                                || other.circuit.findLoad(connection).isPresent()));
        return elsewhere ? Optional.empty() : Optional.of(new Place(connection, 0));
    }
}
