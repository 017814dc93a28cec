package org.commonwatt.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import tools.jackson.databind.JsonNode;

/**
 * How an {@link Api} sets a scene and follows a job. As written here it uses the public routes, which takes the whole
 * product. For a service that runs alone, {@link RunningService} replaces the steps that belong to the others.
 */
public class Arrangements {

    protected void createCommunity(Api api, String zone, String currency, int periodMinutes) {
        api.put(
                        "",
                        "{'name': 'Test', 'timeZone': '%s', 'currency': '%s', 'periodMinutes': %d}",
                        zone,
                        currency,
                        periodMinutes)
                .ok();
    }

    protected String createToken(Api api, String role, String memberId) {
        return api.post(
                        "/tokens",
                        "{'role': '%s', 'memberId': %s}",
                        role,
                        memberId == null ? null : "'" + memberId + "'")
                .ok()
                .path("token")
                .asString();
    }

    protected void addHome(Api api, String id) {
        api.put("/members/" + id, "{'name': 'Home %s'}", id).ok();
        api.put("/meters/" + id, "{'memberId': '%s'}", id).ok();
    }

    /** Returns the import's report. */
    protected JsonNode importRows(Api api, String query, String rows) {
        return api.result(api.upload(
                "POST", "/imports" + query, ("meter,start,end,import_kwh,export_kwh\n" + rows).getBytes(UTF_8)));
    }

    /** The job, once it has ended. */
    protected JsonNode finish(Api api, String location) {
        return await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(40))
                .atMost(Duration.ofMinutes(3))
                .until(
                        () -> api.get(location).ok(),
                        job -> !job.path("finishedAt").isNull());
    }
}
