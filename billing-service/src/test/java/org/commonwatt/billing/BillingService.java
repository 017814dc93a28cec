package org.commonwatt.billing;

import org.commonwatt.platform.Service;
import org.commonwatt.testing.RunningService;

/** The billing service alone, started once for all of this module's tests. */
public final class BillingService {

    public static final RunningService BILLING = new RunningService(Service.BILLING, BillingApplication.class);

    public static final FakeMarket MARKET = new FakeMarket(BILLING);

    private BillingService() {}
}
