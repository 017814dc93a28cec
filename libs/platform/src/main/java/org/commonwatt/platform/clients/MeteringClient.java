package org.commonwatt.platform.clients;

import java.util.List;
import java.util.Map;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.MemberNames;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.Service;
import tools.jackson.databind.JsonNode;

/** The metering service as the others see it. Each of them imports this class. */
public class MeteringClient {
    /** The communities that have a meter. */
    public record Metered(List<Community> communities) {}

    private final ServiceClient services;

    MeteringClient(ServiceClient services) {
        this.services = services;
    }

    public List<Community> meteredCommunities() {
        return services.get(Service.METERING, Metered.class, "/internal/communities")
                .communities();
    }

    public Roster roster(Community community) {
        return services.get(Service.METERING, Roster.class, Routes.INTERNAL + "/roster", community.id());
    }

    public Map<String, String> memberNames(Community community) {
        return services.get(Service.METERING, MemberNames.class, Routes.INTERNAL + "/member-names", community.id())
                .names();
    }

    /** A meter that does not exist has no holdings. */
    public Roster.Meter meter(Community community, String meterId) {
        return services.get(
                Service.METERING, Roster.Meter.class, Routes.INTERNAL + "/roster/{meter}", community.id(), meterId);
    }

    /** Throws a 404 problem if there is none. */
    public void requireMember(Community community, String memberId) {
        services.get(
                Service.METERING, JsonNode.class, Routes.COMMUNITY + "/members/{member}", community.id(), memberId);
    }
}
