package org.commonwatt.gateway;

import java.util.Map;
import org.commonwatt.platform.Service;
import org.commonwatt.platform.security.Secrets;
import org.commonwatt.testing.AtExit;
import org.commonwatt.testing.FakeServices;
import org.commonwatt.testing.MockProvider;
import org.commonwatt.testing.RunningService;

/** The gateway alone, started once for all of this module's tests. {@code GATEWAY.neighbours()} plays the metering service. */
public final class GatewayService {

    public static final MockProvider PROVIDER = new MockProvider();
    public static final FakeServices MARKET = new FakeServices();
    public static final FakeServices BILLING = new FakeServices();

    public static final RunningService GATEWAY = new RunningService(
            Service.GATEWAY,
            GatewayApplication.class,
            Map.of(
                    "commonwatt.urls.market",
                    MARKET.url().toString(),
                    "commonwatt.urls.billing",
                    BILLING.url().toString(),
                    "commonwatt.oidc.issuer",
                    PROVIDER.issuer(),
                    "commonwatt.oidc.client-id",
                    MockProvider.CLIENT,
                    "commonwatt.public-url",
                    "http://127.0.0.1",
                    "commonwatt.admin-token",
                    Secrets.random(),
                    "commonwatt.rate-limits.writes",
                    20_000,
                    "commonwatt.rate-limits.sign-ins",
                    1000));

    static {
        AtExit.close(PROVIDER);
        AtExit.close(MARKET);
        AtExit.close(BILLING);
    }

    private GatewayService() {}
}
