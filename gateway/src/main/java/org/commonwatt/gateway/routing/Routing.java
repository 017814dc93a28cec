package org.commonwatt.gateway.routing;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.commonwatt.contracts.Json;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.Service;
import org.springframework.stereotype.Component;
import tools.jackson.core.type.TypeReference;

/**
 * Finds the service that answers a path, from the table {@code routes.json}. That file is generated together with
 * {@code docs/openapi.json}, and lists each service's paths.
 *
 * <p>A request is routed by its resource and not by its whole path, so the service that has the resource is also the one
 * that refuses a wrong method or an unknown path below it. What no service has is the gateway's own.
 */
@Component
class Routing {
    private static final String UNDER_COMMUNITIES = Routes.COMMUNITIES + "/";

    /** The name of the resource that the communities themselves are. No step of a path can hold a slash. */
    private static final String COMMUNITY = "/";

    /** By a resource of a community, such as {@code members}, or of one of its items, such as {@code members/bills}. */
    private final Map<String, Service> owners = new HashMap<>();

    Routing() throws IOException {
        this(committedTable());
    }

    Routing(Map<Service, List<String>> pathsByService) {
        pathsByService.forEach((service, paths) -> paths.forEach(path -> add(path, service)));
    }

    /** A resource of an item, such as a member's bills, goes before the item itself. */
    Service serviceOf(String path) {
        if (!isOfCommunities(path)) {
            return Service.GATEWAY;
        }
        String[] steps = steps(path);
        Service owner = owners.get(narrowestResource(steps));
        return owner != null ? owner : owners.getOrDefault(resource(steps), Service.GATEWAY);
    }

    private void add(String path, Service service) {
        Service other =
                isOfCommunities(path) ? owners.putIfAbsent(narrowestResource(steps(path)), service) : Service.GATEWAY;
        if (other != null && other != service) {
            throw new IllegalStateException(
                    path + " of the " + service.id() + " service would be routed to the " + other.id() + " service");
        }
    }

    private static boolean isOfCommunities(String path) {
        return path.startsWith(UNDER_COMMUNITIES) || path.equals(Routes.COMMUNITIES);
    }

    /** Nothing, the community, its resource, an item's id, that item's resource, and the rest. */
    private static String[] steps(String path) {
        return path.substring(Routes.COMMUNITIES.length()).split("/", 6);
    }

    private static String resource(String[] steps) {
        return steps.length > 2 ? steps[2] : COMMUNITY;
    }

    private static String narrowestResource(String[] steps) {
        return steps.length > 4 && !steps[2].isEmpty() ? steps[2] + "/" + steps[4] : resource(steps);
    }

    private static Map<Service, List<String>> committedTable() throws IOException {
        try (InputStream table = requireNonNull(Routing.class.getResourceAsStream("/routes.json"))) {
            return Json.LENIENT.readValue(table, new TypeReference<>() {});
        }
    }
}
