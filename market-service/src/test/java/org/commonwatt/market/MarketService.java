package org.commonwatt.market;

import org.commonwatt.platform.Service;
import org.commonwatt.testing.RunningService;

/** The market service alone, started once for all of this module's tests. */
public final class MarketService {

    public static final RunningService MARKET = new RunningService(Service.MARKET, MarketApplication.class);

    private MarketService() {}
}
