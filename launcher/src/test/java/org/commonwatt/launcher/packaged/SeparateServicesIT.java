package org.commonwatt.launcher.packaged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.commonwatt.launcher.support.Fixtures.fields;
import static org.commonwatt.launcher.support.Fixtures.row;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.commonwatt.launcher.Database;
import org.commonwatt.launcher.Ports;
import org.commonwatt.launcher.postgres.EmbeddedPostgres;
import org.commonwatt.launcher.support.Api;
import org.commonwatt.launcher.support.Fixtures;
import org.commonwatt.launcher.support.Launched;
import org.commonwatt.platform.Service;
import org.commonwatt.platform.security.Secrets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each service from its own jar, in its own process, configured only by its environment. */
class SeparateServicesIT {
    private static String jar(Service service) {
        String module = service == Service.GATEWAY ? "gateway" : service.id() + "-service";
        return module + "/target/" + module + "-exec.jar";
    }

    @Test
    void fourJarsRunTheChainAndAStoppedOneGivesA503(@TempDir Path data) throws Exception {
        Map<Service, Launched> running = new EnumMap<>(Service.class);
        try (EmbeddedPostgres postgres = EmbeddedPostgres.start(data)) {
            Database database = postgres.database();
            database.ready().join();
            Map<String, String> environment = new HashMap<>(Map.of(
                    "SPRING_DATASOURCE_URL",
                    database.url(),
                    "SPRING_DATASOURCE_USERNAME",
                    database.user(),
                    "SPRING_DATASOURCE_PASSWORD",
                    database.password(),
                    "COMMONWATT_SERVICE_SECRET",
                    Secrets.random(),
                    "COMMONWATT_ADMIN_TOKEN",
                    Launched.ADMIN_TOKEN));
            try {
                for (Service service : Service.values()) {
                    int port = Ports.anyFree();
                    environment.put("SERVER_PORT", String.valueOf(port));
                    running.put(service, new Launched(jar(service), port, environment));
                    environment.put("COMMONWATT_URLS_" + service, "http://127.0.0.1:" + port);
                }
                Api api = running.get(Service.GATEWAY).whenReady().newCommunity("UTC");
                String period = "'from': '2024-06-01T12:00:00Z', 'to': '2024-06-01T12:30:00Z'";
                api.importRows(
                        "?unknownMeters=register",
                        row("far", "2024-06-01T12:00:00Z", "0", "3") + row("near", "2024-06-01T12:00:00Z", "1", "0"));
                api.put("/tariffs/default", "{'importPrice': 0.3, 'exportPrice': 0.05}")
                        .ok();
                api.upload("PUT", "/networks/lane", Fixtures.feeder()).ok();

                assertThat(fields(
                                api.result(api.post("/auction-replays", "{%s}", period)),
                                "tradedKwh",
                                "constrainedPeriods"))
                        .isEqualTo("1 1");
                assertThat(fields(
                                api.result(api.post("/billing-runs", "{%s, 'method': {'type': 'auction'}}", period)),
                                "total",
                                "totalWithoutSharing"))
                        .isEqualTo("-0.1 0.15");

                running.get(Service.METERING).kill();
                api.get("/members").isProblem(503, "unavailable");
                api.get("/tariffs").isProblem(503, "unavailable");
                assertThat(api.get("/actuator/health").status()).isEqualTo(503);
            } finally {
                for (Launched service : running.values()) {
                    service.close();
                }
            }
        }
    }
}
