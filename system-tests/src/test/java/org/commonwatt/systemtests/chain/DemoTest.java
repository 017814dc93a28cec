package org.commonwatt.systemtests.chain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.commonwatt.testing.Fixtures.each;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.sum;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.PrintStream;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.commonwatt.launcher.demo.Demo;
import org.commonwatt.systemtests.support.Stack;
import org.commonwatt.testing.Api;
import org.junit.jupiter.api.Test;

class DemoTest {
    @Test
    void runsTheWholeChainKeepsReadingAndCanBeStartedAgain() throws Exception {
        Api admin = Stack.ADMIN.in("demo");
        var printed = new ByteArrayOutputStream();
        Instant now = Stack.period(0);

        try (Closeable meters =
                Demo.start(admin.base(), admin.token(), Stack.CLOCK, new PrintStream(printed, true, UTF_8))) {
            assertThat(admin.get("").ok().path("generated").asBoolean()).isTrue();
            assertThat(admin.items("/members")).hasSize(50);
            assertThat(each(
                            admin.items("/network-status?from=" + now.minus(Duration.ofDays(30)) + "&to="
                                    + Stack.period(1)),
                            "status"))
                    .containsOnly("green", "yellow");
            List<MatchResult> commands = Pattern.compile("Bearer (\\S+)' http://[^/]+(\\S+)")
                    .matcher(printed.toString(UTF_8))
                    .results()
                    .toList();
            assertThat(commands)
                    .hasSize(3)
                    .allSatisfy(command -> assertThat(admin.as(command.group(1)).items(command.group(2)))
                            .isNotEmpty());

            Stack.moveClockTo(Stack.period(1).plusSeconds(600));
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> each(admin.items("/meters/home-50/readings?from=" + now), "quality")
                            .equals(List.of("actual", "partial")));
            assertThat(admin.items("/assets")).hasSize(15);
            // After the jump, the devices may report before the gate has caught up. A minute later they report again.
            admin.post("/auctions/" + Stack.period(0) + "/clearing", "").ok();
            Stack.moveClockTo(Stack.CLOCK.instant().plusSeconds(60));
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> fields(admin.get("/assets/battery-05/command").ok(), "mode", "fallback")
                            .equals("fixed null"));
            assertThat(admin.get("/assets/car-03/wear?from=" + now + "&to=" + Stack.period(1))
                            .ok()
                            .path("samples")
                            .asInt())
                    .isPositive();
        }

        Demo.start(admin.base(), admin.token(), Stack.CLOCK, new PrintStream(printed, true, UTF_8))
                .close();
        assertThat(sum(admin.items("/ledger/accounts"), "balance")).isZero();
        assertThat(each(admin.items("/members/home-01/bills"), "from"))
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }
}
