package org.commonwatt.metering.readings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.commonwatt.metering.MeteringService.METERING;
import static org.commonwatt.testing.Fixtures.each;

import java.io.IOException;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.List;
import org.commonwatt.metering.intake.IntakeReport;
import org.commonwatt.platform.RequestId;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.clients.Communities;
import org.commonwatt.platform.security.Bearer;
import org.commonwatt.platform.security.Role;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Tables;
import org.junit.jupiter.api.Test;

/** Live readings that come by another way than HTTP. */
class LiveReadingsTest {
    private static final String TOPIC = "readings/a";

    private final Api api = METERING.admin().newCommunity("UTC");

    private IntakeReport send(Role role, String memberId, String meterId) throws IOException {
        var author = new Author(new Bearer(role, api.community(), memberId, "token-1", null), "MQTT", TOPIC);
        var reading = new LiveReading(
                meterId,
                "2024-05-01T12:00:00Z",
                "2024-05-01T12:30:00Z",
                new BigDecimal("0.241"),
                BigDecimal.ZERO,
                null,
                null,
                null,
                null);
        try (var ignored = RequestId.use("message-1")) {
            return METERING.bean(LiveReadings.class)
                    .send(
                            author,
                            METERING.bean(Communities.class).require(api.community()),
                            new LiveReadings.Batch(List.of(reading)));
        }
    }

    private List<String> entries() {
        return METERING.auditTrail(api).stream()
                .filter(entry -> entry.method().equals("MQTT"))
                .map(entry -> entry.role() + " " + entry.tokenId() + " " + entry.path() + " " + entry.requestId() + " "
                        + entry.status())
                .toList();
    }

    private String changeStamp() throws SQLException {
        return Tables.query(
                METERING.database(), "SELECT stamp FROM change_stamp WHERE community_id = ?", api.community());
    }

    @Test
    void anOperatorsReadingIsStoredAndAuditedAndSoIsARefusal() throws IOException {
        api.addHomes("a");

        assertThat(send(Role.OPERATOR, null, "a").intervals()).isEqualTo(1);
        assertThatThrownBy(() -> send(Role.OPERATOR, null, "stranger")).hasMessageContaining("no meter stranger");

        assertThat(each(api.items("/meters/a/readings"), "start", "importKwh", "quality"))
                .containsExactly("2024-05-01T12:00:00Z 0.241 actual");
        assertThat(entries())
                .containsExactly(
                        "OPERATOR token-1 readings/a message-1 422", "OPERATOR token-1 readings/a message-1 200");
    }

    @Test
    void aHouseholdsDeviceSendsOnlyItsOwnAndRenewsTheStampWithoutAnEntry() throws IOException, SQLException {
        api.addHomes("a", "b");
        String before = changeStamp();

        assertThatThrownBy(() -> send(Role.DEVICE, "a", "b")).hasMessage("Meter 'b' is not this household's.");
        assertThat(changeStamp()).isEqualTo(before);
        assertThat(send(Role.DEVICE, "a", "a").intervals()).isEqualTo(1);

        assertThat(changeStamp()).isNotEqualTo(before);
        assertThat(entries()).isEmpty();
    }
}
