package org.commonwatt.gateway.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Project;
import org.junit.jupiter.api.Test;

class MessagesTest {
    private static final Path PAGES = Project.ROOT.resolve("gateway/src/main/resources/pages");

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
