package org.commonwatt.contracts.prices;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.commonwatt.files.DecimalStyle;
import org.commonwatt.kernel.Validity;
import org.jspecify.annotations.Nullable;

/** Every version of a community's networks, oldest first, with what billing needs of their settings. */
public record NetworkBook(Map<String, List<Version>> networks) {
    public static final NetworkBook EMPTY = new NetworkBook(Map.of());

    /** The upload with that hash is in the view {@code network_upload}. */
    public record Version(
            Validity validity,
            String sha256,
            String format,
            @Nullable String entry,
            @Nullable DecimalStyle decimal,
            @Nullable Double maxVolts,
            @Nullable Double sourceVoltagePu,
            Map<String, Double> taps,
            double importPowerFactor) {}

    public List<Version> inForce(Instant instant) {
        return new TreeMap<>(networks)
                .values().stream()
                        .flatMap(versions -> Stream.ofNullable(Validity.inForce(
                                versions, version -> version.validity().from(), instant)))
                        .filter(version -> version.validity().contains(instant))
                        .toList();
    }
}
