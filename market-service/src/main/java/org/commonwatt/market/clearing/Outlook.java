package org.commonwatt.market.clearing;

import java.util.OptionalLong;
import org.commonwatt.platform.community.MeteredSeries;

/** What each meter of a roster is expected to import, less what it exports, in one period. */
public interface Outlook {
    /** In milliwatt-hours; empty where nothing is known. */
    OptionalLong net(int meter);

    /** What was really metered, as a replay uses. */
    static Outlook metered(MeteredSeries series, int period) {
        return meter -> series.quality(meter, period).isComplete()
                ? OptionalLong.of(series.net(meter, period))
                : OptionalLong.empty();
    }
}
