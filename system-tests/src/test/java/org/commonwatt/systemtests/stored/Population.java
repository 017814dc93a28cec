package org.commonwatt.systemtests.stored;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.TestClock;

/** Fills a release's database with made-up communities, through the API alone. Each part returns the paths that show what it stored. */
final class Population {
    /** The time at which answers are recorded and compared. */
    static final Instant NOW = Instant.parse("2025-06-10T09:10:00Z");

    private Population() {}

    /** Leaves the clock at {@link #NOW}. */
    static List<String> create(Api admin, TestClock clock) {
        List<String> paths = variants(admin, clock);
        Api lane = admin.in(Lane.ID);
        paths.addAll(under(lane, Lane.create(lane)));
        paths.addAll(under(lane, BillPaths.ofEveryRun(lane)));
        return paths;
    }

    /** All but the {@link Lane}. */
    static List<String> variants(Api admin, TestClock clock) {
        List<String> paths = new ArrayList<>(BalancingSamples.create(community(admin, "balancing"), clock));

        paths.addAll(SharingSamples.create(community(admin, "sharing")));
        paths.addAll(MarketSamples.create(admin));
        paths.addAll(JobSamples.create(community(admin, "jobs")));
        return paths;
    }

    static Api community(Api admin, String id) {
        Api api = admin.in(id);
        api.put("", "{'name': 'Made up', 'timeZone': 'Europe/London', 'currency': 'GBP'}")
                .ok();
        return api;
    }

    /** The full form of paths within the caller's community. */
    static List<String> under(Api api, List<String> paths) {
        return paths.stream()
                .map(path -> "/api/v1/communities/" + api.community() + path)
                .toList();
    }
}
