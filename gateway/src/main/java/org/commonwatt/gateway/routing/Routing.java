package org.commonwatt.gateway.routing;

import java.util.stream.Stream;
import org.commonwatt.platform.PlatformSettings;
import org.commonwatt.platform.Service;
import org.commonwatt.platform.web.Routes;
import org.springframework.cloud.gateway.server.mvc.filter.BeforeFilterFunctions;
import org.springframework.cloud.gateway.server.mvc.handler.GatewayRouterFunctions;
import org.springframework.cloud.gateway.server.mvc.handler.HandlerFunctions;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.servlet.function.RequestPredicate;
import org.springframework.web.servlet.function.RequestPredicates;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.ServerResponse;

/** The caller's own token is passed on, and each service checks it again. */
@Configuration(proxyBeanMethods = false)
class Routing {
    @Bean
    RouterFunction<ServerResponse> routes(PlatformSettings settings) {
        return to(
                        settings,
                        Service.BILLING,
                        under(
                                "billing-runs",
                                "billing-checks",
                                "billing-settings",
                                "compensation-searches",
                                "method-comparisons",
                                "ledger",
                                "payment-orders",
                                "members/{member}/bills",
                                "members/{member}/cost-so-far",
                                "members/{member}/billing-details",
                                "members/{member}/payments",
                                "members/{member}/balance"))
                .and(to(
                        settings,
                        Service.MARKET,
                        under(
                                "tariffs",
                                "tariff-imports",
                                "price-series",
                                "networks",
                                "network-status",
                                "auctions",
                                "auction-replays",
                                "market-settings",
                                "reserve-contracts",
                                "meters/{meter}/envelopes",
                                "meters/{meter}/forecast",
                                "members/{member}/strategy",
                                "members/{member}/signal",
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
                                "solar-trainings")))
                .and(to(
                        settings,
                        Service.METERING,
                        under(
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
                                        "weather-imports")
                                .and(RequestPredicates.path(Routes.COMMUNITY + "/members/{member}/erasure")
                                        .negate())
                                .or(RequestPredicates.path(Routes.COMMUNITY))
                                .or(RequestPredicates.path(Routes.COMMUNITIES))));
    }

    private static RequestPredicate under(String... resources) {
        return Stream.of(resources)
                .map(resource -> RequestPredicates.path(Routes.COMMUNITY + "/" + resource + "/**"))
                .reduce(RequestPredicate::or)
                .orElseThrow();
    }

    private static RouterFunction<ServerResponse> to(
            PlatformSettings settings, Service service, RequestPredicate paths) {
        return GatewayRouterFunctions.route(service.id())
                .route(paths, HandlerFunctions.http())
                .before(BeforeFilterFunctions.uri(settings.urlOf(service)))
                .build();
    }
}
