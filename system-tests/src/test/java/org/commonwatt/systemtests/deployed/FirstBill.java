package org.commonwatt.systemtests.deployed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.commonwatt.testing.Fixtures.each;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.row;

import org.commonwatt.testing.Api;

/** The steps of {@link ComposeIT}, apart from it so that they also run where there is no Docker. They need all four services. */
final class FirstBill {
    private static final String NOON = "2024-05-01T12:00:00Z";

    private FirstBill() {}

    static void importAFileAndIssueABill(Api admin) {
        Api api = admin.newCommunity("Europe/London");
        api.addHomes("flat", "roof");
        api.put("/tariffs/default", "{'importPrice': 0.31, 'exportPrice': 0.07}")
                .ok();
        api.importRows("", row("flat", NOON, "3.7", "0") + row("roof", NOON, "0", "1.3"));

        String run = "/billing-runs/"
                + fields(
                        api.result(api.post(
                                "/billing-runs",
                                "{'from': '%s', 'to': '2024-05-01T12:30:00Z', 'method': {'type': 'mid-market'}}",
                                NOON)),
                        "id");
        api.post(run + "/issue", "").ok();

        // 1.3 kWh are shared at 0.19, which is 0.247. The flat's other 2.4 kWh cost 0.744. Each line is rounded.
        assertThat(each(api.items(run + "/bills"), "memberId", "number", "total"))
                .containsExactly("flat 1 0.99", "roof 2 -0.25");
    }
}
