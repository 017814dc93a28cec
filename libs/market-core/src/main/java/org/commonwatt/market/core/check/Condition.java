package org.commonwatt.market.core.check;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A solved snapshot in figures. One is null where the network has nothing of its kind.
 *
 * @param importHeadroomWatts how much more the members could draw in equal parts before a limit binds, by a linear estimate; likewise for export
 */
public record Condition(
        @Nullable Double minVolts,
        @Nullable Double maxVolts,
        @Nullable Double maxLoadingPercent,
        @Nullable Double maxUnbalancePercent,
        @Nullable Double lossWatts,
        @Nullable Nearest nearest,
        @Nullable Long importHeadroomWatts,
        @Nullable Long exportHeadroomWatts,
        Loading loading) {

    /** The limit that is furthest exceeded, or else nearest, as a fraction of the room that it ever leaves. */
    public record Nearest(
            LimitKind limit,

            @Schema(description = "A load, line, transformer or bus of the model, or the id of an instruction.")
            String element,

            double value,

            @Schema(description = "With the safety margin taken off.")
            double bound) {

        @JsonProperty(access = JsonProperty.Access.READ_ONLY)
        public String unit() {
            return limit.unit();
        }

        @Schema(description = "Negative when the limit is broken.")
        @JsonProperty(access = JsonProperty.Access.READ_ONLY)
        public double headroom() {
            return limit.sign() * (bound - value);
        }
    }

    public boolean isWithinLimits() {
        return nearest == null || nearest.headroom() >= 0;
    }

    static Condition of(Snapshot snapshot, List<? extends Limit> limits) {
        DoubleSummaryStatistics volts = new DoubleSummaryStatistics();
        DoubleSummaryStatistics loadings = new DoubleSummaryStatistics();
        DoubleSummaryStatistics unbalances = new DoubleSummaryStatistics();
        Limit nearest = null;
        double least = Double.POSITIVE_INFINITY;
        for (Limit limit : limits) {
            double value = limit.read(snapshot);
            switch (limit.kind()) {
                case OVER_VOLTAGE -> volts.accept(value);
                case CABLE, TRANSFORMER -> loadings.accept(100 * value / limit.range());
                case UNBALANCE -> unbalances.accept(value);
                default -> {}
            }
            double headroom = limit.kind().sign() * (limit.bound() - value) / limit.range();
            if (headroom < least) {
                least = headroom;
                nearest = limit;
            }
        }
        Headroom headroom = new Headroom(snapshot, limits);
        return new Condition(
                volts.getCount() == 0 ? null : volts.getMin(),
                largest(volts),
                largest(loadings),
                largest(unbalances),
                snapshot.circuit().network().ratingOnly()
                        ? null
                        : snapshot.flow().lossWatts(),
                nearest == null
                        ? null
                        : new Nearest(nearest.kind(), nearest.element(), nearest.read(snapshot), nearest.bound()),
                headroom.importWatts(),
                headroom.exportWatts(),
                snapshot.loading());
    }

    private static @Nullable Double largest(DoubleSummaryStatistics values) {
        return values.getCount() == 0 ? null : values.getMax();
    }
}
