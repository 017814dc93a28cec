package org.commonwatt.gateway.routing;

import java.util.Optional;
import java.util.Set;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.Service;

/** Which service has which routes. What is not listed is the gateway's own. */
final class Routing {
    private static final Set<String> BILLING = Set.of(
            "billing-runs",
            "billing-checks",
            "billing-settings",
            "compensation-searches",
            "method-comparisons",
            "ledger",
            "payment-orders",
            "members/*/bills",
            "members/*/cost-so-far",
            "members/*/billing-details",
            "members/*/payments",
            "members/*/balance");
    private static final Set<String> MARKET = Set.of(
            "tariffs",
            "tariff-imports",
            "price-series",
            "networks",
            "network-status",
            "auctions",
            "auction-replays",
            "market-settings",
            "reserve-contracts",
            "meters/*/envelopes",
            "meters/*/forecast",
            "members/*/strategy",
            "members/*/signal",
            "assets",
            "telemetry",
            "community-flow",
            "dispatch-settings",
            "control-comparisons",
            "sizing-studies",
            "hosting-studies",
            "heating-studies",
            "indicators",
            "forecasts",
            "forecast-imports",
            "forecast-settings",
            "solar-trainings");
    private static final Set<String> METERING = Set.of(
            "members",
            "member-imports",
            "meters",
            "imports",
            "mappings",
            "readings",
            "held-readings",
            "completeness",
            "estimations",
            "resolution-studies",
            "weather",
            "weather-imports");
    private static final Set<String> GATEWAY = Set.of("members/*/erasure");

    private Routing() {}

    /** A resource of a member or a meter, where it is listed, goes before the member or meter itself. */
    static Service serviceOf(String path) {
        if (!(path + "/").startsWith(Routes.COMMUNITIES + "/")) {
            return Service.GATEWAY;
        }
        // Nothing, the community, its resource, an id, and that one's resource.
        String[] steps = path.substring(Routes.COMMUNITIES.length()).split("/", 6);
        if (steps.length <= 2) {
            return Service.METERING;
        }
        return (steps.length > 4 ? ownerOf(steps[2] + "/*/" + steps[4]) : Optional.<Service>empty())
                .or(() -> ownerOf(steps[2]))
                .orElse(Service.GATEWAY);
    }

    private static Optional<Service> ownerOf(String resource) {
        return Optional.ofNullable(
                BILLING.contains(resource)
                        ? Service.BILLING
                        : MARKET.contains(resource)
                                ? Service.MARKET
                                : METERING.contains(resource)
                                        ? Service.METERING
                                        : GATEWAY.contains(resource) ? Service.GATEWAY : null);
    }
}
