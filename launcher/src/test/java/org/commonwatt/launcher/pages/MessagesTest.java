package org.commonwatt.launcher.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonwatt.launcher.support.Api;
import org.commonwatt.launcher.support.Launched;
import org.junit.jupiter.api.Test;

class MessagesTest {
    private static final Path PAGES = Launched.ROOT.resolve("gateway/src/main/resources/pages");

    @Test
    void theBundleHasEveryTextThatAScriptNames() throws IOException {
        StringBuilder scripts = new StringBuilder();
        try (Stream<Path> files = Files.walk(PAGES.resolve("scripts"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                scripts.append(Files.readString(file));
            }
        }

        assertThat(Pattern.compile("\\bt\\(\\s*\"([^\"]+)\"")
                        .matcher(scripts)
                        .results()
                        .map(found -> found.group(1)))
                .isNotEmpty()
                .isSubsetOf(Api.JSON
                        .readTree(Files.readString(PAGES.resolve("messages/en.json")))
                        .propertyNames());
        assertThat(scripts).doesNotContain("innerHTML", "insertAdjacentHTML");
    }
}
