package org.commonwatt.gateway.routing;

import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.platform.Service;
import org.commonwatt.platform.clients.ServiceClient;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.stereotype.Component;
import org.springframework.web.client.RestClientException;
import tools.jackson.databind.JsonNode;

/** The gateway is healthy only while every service behind it is. */
@Component("services")
class ServicesHealth implements HealthIndicator {
    private final ServiceClient client;

    ServicesHealth(ServiceClient client) {
        this.client = client;
    }

    @Override
    public Health health() {
        for (Service service : Service.BEHIND_GATEWAY) {
            try {
                client.get(service, JsonNode.class, "/actuator/health");
            } catch (RestClientException | ProblemException e) {
                return Health.down().withDetail("service", service.id()).build();
            }
        }
        return Health.up().build();
    }
}
