package org.commonwatt.systemtests.packaged;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.commonwatt.testing.Fixtures.each;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.row;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.commonwatt.postgres.Ports;
import org.commonwatt.systemtests.support.Launched;
import org.commonwatt.testing.Api;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("faults")
class LauncherCrashIT {
    private static final Pattern FIRST_TOKEN = Pattern.compile("shown only this once: (\\S+)");

    private static ProcessHandle postgres(Path data) throws IOException {
        return ProcessHandle.of(Long.parseLong(Packaged.lockFile(data).get(0))).orElseThrow();
    }

    private static void assertDone(String command, Path data, Path file) throws IOException {
        try (Launched tool = Launched.launcher(
                Launched.BRIEF, 0, Map.of(), command, "--data", data.toString(), "--file", file.toString())) {
            assertThat(tool.exitCode()).as(tool.output()).isZero();
            assertThat(tool.output().lines()).singleElement().asString().contains(file.toString());
        }
    }

    @Test
    void keepsItsDataThroughEveryKindOfStop(@TempDir Path folder) throws Exception {
        Path data = folder.resolve("community data");
        int port = Ports.anyFree();
        Api api;
        Api.Answer interrupted;
        try (Launched first = Launched.serve(data, port, Map.of())) {
            Api anyone = first.whenReady();
            api = anyone.as(FIRST_TOKEN
                            .matcher(first.output())
                            .results()
                            .findFirst()
                            .orElseThrow()
                            .group(1))
                    .newCommunity("UTC");
            api.addHomes("a");

            postgres(data).destroyForcibly();
            await().atMost(Duration.ofMinutes(1))
                    .ignoreExceptions()
                    .until(() -> postgres(data).info().command().isPresent()
                            && api.put("/members/b", "{'name': 'B'}").status() < 300);

            String rows = IntStream.range(0, 300_000)
                    .mapToObj(
                            i -> row("a", Instant.parse("2001-01-01T00:00:00Z").plusSeconds(1800L * i), "0.5", "0"))
                    .collect(joining());
            interrupted =
                    api.upload("POST", "/imports", ("meter,start,end,import_kwh,export_kwh\n" + rows).getBytes(UTF_8));
            first.kill();
        }

        ProcessHandle orphan = postgres(data);
        try (Launched second = Launched.serve(data, port, Map.of())) {
            second.whenReady();
            assertThat(second.output()).doesNotContainPattern(FIRST_TOKEN);
            assertThat(postgres(data)).isNotEqualTo(orphan);
            assertThat(fields(api.result(interrupted), "importKwh", "revision")).isEqualTo("150000 1");
            assertDone("backup", data, folder.resolve("while serving.zip"));
            second.kill();
            postgres(data).destroyForcibly();
        }

        try (Launched third = Launched.serve(data, port, Map.of())) {
            third.whenReady();
            assertThat(each(api.items("/members"), "id")).containsExactly("a", "b");
        }
        assertThat(data.resolve("postgres/cluster/postmaster.pid")).doesNotExist();
        assertThat(Files.readString(data.resolve("postgres/server.log")).strip())
                .endsWith("database system is shut down");

        Path restored = folder.resolve("restored");
        assertDone("restore", restored, folder.resolve("while serving.zip"));
        assertDone("backup", restored, folder.resolve("at rest.zip"));
        try (ZipFile backup = new ZipFile(folder.resolve("at rest.zip").toFile())) {
            assertThat(backup.getInputStream(backup.getEntry("tables/member.tsv")))
                    .asString(UTF_8)
                    .contains("\ta\tHome a\t", "\tb\tB\t");
        }
    }
}
