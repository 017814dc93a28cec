package org.commonwatt.systemtests.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.row;
import static org.commonwatt.testing.Fixtures.sum;

import java.io.IOException;
import java.time.Instant;
import org.commonwatt.systemtests.support.Stack;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.ReferenceData;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What the billing service makes of readings that the metering service has imported or estimated. */
class ReadingsToBillsTest {
    private static Instant at(int halfHours) {
        return Instant.parse("2024-05-01T00:00:00Z").plusSeconds(1800L * halfHours);
    }

    private static Api oneHome() {
        Api api = Stack.ADMIN.newCommunity("UTC");
        api.addHomes("a");
        return api;
    }

    @Test
    void anOperatorCanHaveTheEndEstimatedInOrderToBill() {
        Api api = oneHome();
        api.importRows("", row("a", at(0), "1", "") + row("a", at(1), "2", ""));
        api.put("/tariffs/default", "{'importPrice': 0.1, 'exportPrice': 0}").ok();
        String nextDay = "'from': '" + at(48) + "', 'to': '" + at(50) + "'";
        Api.assertProblem(
                api.problem(api.post("/billing-runs", "{%s, 'method': {'type': 'none'}}", nextDay)),
                "readings-missing",
                "/estimations");

        api.result(api.post("/estimations", "{%s}", nextDay));

        assertThat(fields(
                        api.result(api.post("/billing-runs", "{%s, 'method': {'type': 'none'}}", nextDay)),
                        "total",
                        "warnings/0"))
                .isEqualTo("0.3 Some readings of meter a are estimates.");
    }

    @Test
    void aSubstationIsNeverBilled() {
        Api api = oneHome();
        api.put("/meters/feeder", "{'kind': 'substation'}").ok();
        api.put("/tariffs/default", "{'importPrice': 0.1, 'exportPrice': 0}").ok();
        api.importRows("", row("a", at(0), "1", "") + row("a", at(2), "3", "") + row("a", at(3), "-1", ""));
        api.importRows("", "feeder,2024-05-01T00:00:00Z,2024-05-02T00:00:00Z,480,0\n");

        // 1 kWh, an estimate of 2, and 3, at 0.1 each.
        assertThat(fields(
                        api.result(api.post(
                                "/billing-runs",
                                "{'from': '%s', 'to': '%s', 'method': {'type': 'mid-market'}}",
                                at(0),
                                at(3))),
                        "total"))
                .isEqualTo("0.6");
    }

    @Test
    @ReferenceData
    void theAustrianWorkbookGoesFromUploadToIssuedBills() throws IOException {
        Api api = Stack.ADMIN.newCommunity("Europe/Vienna");
        api.result(api.upload(
                "POST",
                "/imports?unknownMeters=register&timeZone=Europe/Vienna",
                ReferenceData.Folder.bytes("meter-files/eda-xlsx/community-2022-10-04_2022-12-18.xlsx")));
        api.put("/tariffs/default", "{'importPrice': 0.25, 'exportPrice': 0.08}")
                .ok();

        JsonNode run = api.result(api.post(
                "/billing-runs", "{'from': '2022-10-04', 'to': '2022-12-18', 'method': {'type': 'mid-market'}}"));
        api.post("/billing-runs/" + fields(run, "id") + "/issue", "").ok();

        // The workbook's own summary sheet gives these totals of energy.
        assertThat(run.path("totalWithoutSharing").asDouble())
                .isCloseTo(29_559.5335 * 0.25 - 1621.61075 * 0.08, within(34 * 0.005));
        assertThat(run.path("total").asDouble())
                .isBetween(
                        run.path("totalWithoutSharing").asDouble() - 1621.61075 * 0.17,
                        run.path("totalWithoutSharing").asDouble() - 1);
        assertThat(run.path("warnings")).isEmpty();
        assertThat(api.items("/billing-runs/" + fields(run, "id") + "/bills")).hasSize(34);
        assertThat(sum(api.items("/ledger/accounts"), "balance")).isZero();
    }
}
