package org.commonwatt.systemtests.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.commonwatt.testing.Fixtures.fields;

import java.io.IOException;
import java.net.Socket;
import java.sql.SQLException;
import java.time.Duration;
import org.commonwatt.systemtests.support.Stack;
import org.commonwatt.testing.Api;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CutUploadTest {
    /** Its last value was to be 12.75. */
    private static final String HALF = "meter,start,end,import_kwh\na,2024-05-01T12:00:00Z,2024-05-01T12:30:00Z,1";

    private final Api api = Stack.ADMIN.newCommunity("UTC");

    /** Of the latest request that reached a service. */
    private String latest(String field) {
        return fields(api.items("/audit-trail").get(0), field);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void halfAFileIsPassedOnAsItComesAndNeverImported(boolean chunked) throws IOException, SQLException {
        String request = "POST /api/v1/communities/" + api.community()
                + "/imports?unknownMeters=register HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer " + api.token()
                + "\r\n"
                + (chunked
                        ? "Transfer-Encoding: chunked\r\n\r\n" + Integer.toHexString(HALF.length()) + "\r\n" + HALF
                                + "\r\n"
                        : "Content-Length: 1000\r\n\r\n" + HALF);
        try (Socket sender = new Socket(api.base().getHost(), api.base().getPort())) {
            sender.setSoTimeout(30_000);
            sender.getOutputStream().write(request.getBytes(UTF_8));
            await().atMost(Duration.ofSeconds(30)).until(() -> latest("path").endsWith("/imports"));

            sender.shutdownOutput();

            assertThat(new String(sender.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 400")
                    .contains("cut short");
        }
        await().atMost(Duration.ofSeconds(30)).until(() -> !latest("status").equals("null"));
        assertThat(Stack.query("SELECT count(*) FROM job WHERE community_id = ?", api.community()))
                .isEqualTo("0");
    }
}
