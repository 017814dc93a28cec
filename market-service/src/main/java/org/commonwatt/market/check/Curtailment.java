package org.commonwatt.market.check;

import java.util.List;

/** Who gives up export when a limit binds. A rule groups the exporters; those in a group lose the same fraction. */
public enum Curtailment {
    /** Each by itself, so that as little value as possible is lost. */
    LEAST_COST {
        @Override
        List<List<Position>> groups(List<Position> exporters) {
            return exporters.stream().map(List::of).toList();
        }
    },
    /** All together, wherever on the feeder they are. */
    EQUAL_SHARE {
        @Override
        List<List<Position>> groups(List<Position> exporters) {
            return List.of(exporters);
        }
    };

    abstract List<List<Position>> groups(List<Position> exporters);
}
