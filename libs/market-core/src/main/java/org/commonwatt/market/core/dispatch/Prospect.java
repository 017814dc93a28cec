package org.commonwatt.market.core.dispatch;

import java.util.List;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.SettlementPeriod;

/** What a community expects over a horizon, with all its stores idle. */
public interface Prospect {

    PeriodRange range();

    /** Of the meter with this number. Where nothing is known, the power is 0. */
    Situation.Site site(int meter, List<Situation.Store> stores);

    Situation.Flow community();

    /** What the reserve contracts of the meter may still call for in a period. */
    double reserveKwh(int meter, SettlementPeriod period);
}
