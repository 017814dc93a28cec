package org.commonwatt.metering.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.commonwatt.metering.MeteringService.METERING;
import static org.commonwatt.testing.Fixtures.row;

import org.commonwatt.testing.Api;
import org.commonwatt.testing.TestClock;
import org.junit.jupiter.api.Test;

class ResolutionStudyTest {
    @Test
    void norbusMinutesShowWhatAHalfHourHides() {
        METERING.clock().set(TestClock.START);
        Api api = METERING.admin().newCommunity("UTC");
        api.addHomes("near", "far");
        api.importRows(
                "", row("far", "2024-05-01T12:00:00Z", "0", "2") + row("near", "2024-05-01T12:00:00Z", "1", "0"));
        Api.assertProblem(
                api.problem(api.post(
                        "/resolution-studies", "{'from': '2024-05-01T12:00:00Z', 'to': '2024-05-01T13:00:00Z'}")),
                "too-little-data",
                "finer");
        api.importRows(
                "",
                "near,2024-05-02T12:00:00Z,2024-05-02T12:15:00Z,1,0\nnear,2024-05-02T12:15:00Z,2024-05-02T12:30:00Z,0,0\n"
                        + row("far", "2024-05-02T12:00:00Z", "0", "1"));

        assertThat(api.result(api.post("/resolution-studies", "{'from': '2024-05-02', 'to': '2024-05-03'}"))
                        .path("hiddenKwh")
                        .asDouble())
                .isCloseTo(0.5, within(1e-5));
    }
}
