package org.commonwatt.market.core.clearing;

import java.util.OptionalLong;
import org.commonwatt.contracts.community.MeteredSeries;
import org.commonwatt.kernel.Price;

/** What each meter of a roster is expected to import, less what it exports, in one period. */
public interface Outlook {

    /** What a meter's batteries mean to do, charging positive, and how many more watts they could draw or feed in. */
    record Stores(long milliwattHours, long moreImportWatts, long moreExportWatts, Price wearCost) {

        static final Stores NONE = new Stores(0, 0, 0, Price.ZERO);
    }

    /** In milliwatt-hours, with its batteries; empty where nothing is known. */
    OptionalLong net(int meter);

    default Stores stores(int meter) {
        return Stores.NONE;
    }

    /** What was really metered, as a replay uses. */
    static Outlook metered(MeteredSeries series, int period) {
        return meter -> series.quality(meter, period).isComplete()
                ? OptionalLong.of(series.net(meter, period))
                : OptionalLong.empty();
    }
}
