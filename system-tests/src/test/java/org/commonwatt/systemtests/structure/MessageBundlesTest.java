package org.commonwatt.systemtests.structure;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.testing.Project;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Reads the sources, since a message that no test provokes would otherwise first fail before a user. */
class MessageBundlesTest {

    private static final Pattern START = Pattern.compile("Message\\.of\\(\\s*\"([^\"]+)\"\\s*\\)");
    private static final Pattern WITH = Pattern.compile("\\s*\\.with\\(\\s*\"(\\w+)\"");
    private static final Pattern TOKEN = Pattern.compile("\"(?:\\\\.|[^\"\\\\])*+\"|'(?:\\\\.|[^'\\\\])'|[()]");
    private static final Pattern PLACE = Pattern.compile("\\{(\\w+)(?:,sentences)?}");

    private record Use(String key, Set<String> values) {}

    private static final Map<String, String> SENTENCES = new TreeMap<>();
    private static final List<Path> BUNDLES = new ArrayList<>();
    private static final StringBuilder SOURCES = new StringBuilder();

    @BeforeAll
    static void readTheProduct() throws IOException {
        try (Stream<Path> files = Files.find(Project.ROOT, 3, (path, attributes) -> path.endsWith("src"))) {
            for (Path main :
                    files.map(src -> src.resolve("main")).filter(Files::exists).toList()) {
                read(main);
            }
        }
    }

    private static void read(Path main) throws IOException {
        try (Stream<Path> files = Files.walk(main)) {
            for (Path file : files.toList()) {
                if (file.toString().matches(".*\\.(java|html)")) {
                    SOURCES.append(Files.readString(file));
                } else if (file.toString().matches(".*/resources/messages/[^_/]+\\.properties")) {
                    BUNDLES.add(file);
                    sentencesIn(file).forEach((key, sentence) -> SENTENCES.put((String) key, (String) sentence));
                }
            }
        }
    }

    private static Properties sentencesIn(Path bundle) throws IOException {
        try (Reader text = Files.newBufferedReader(bundle)) {
            var sentences = new Properties();
            sentences.load(text);
            return sentences;
        }
    }

    /** Each {@code Message.of} with a literal key, and the names that its chain of {@code with} gives. */
    private static List<Use> usesIn(CharSequence source) {
        List<Use> uses = new ArrayList<>();
        for (Matcher start = START.matcher(source); start.find(); ) {
            Set<String> names = new HashSet<>();
            Matcher with = WITH.matcher(source);
            for (int at = start.end(); with.region(at, source.length()).lookingAt(); ) {
                names.add(with.group(1));
                at = endOfCall(source, with.end());
            }
            uses.add(new Use(start.group(1), names));
        }
        return uses;
    }

    private static int endOfCall(CharSequence source, int from) {
        Matcher token = TOKEN.matcher(source).region(from, source.length());
        for (int depth = 1; depth > 0 && token.find(); ) {
            depth += token.group().equals("(") ? 1 : token.group().equals(")") ? -1 : 0;
        }
        return token.end();
    }

    @Test
    void aChainIsFollowedPastNestedMessagesAndBracketsInText() {
        assertThat(
                        usesIn(
                                "f(Message.of(\"a.b\").with(\"x\", Message.of(\"a.c\").with(\"y\", \")\"))\n .with(\"z\", g(')')), 1).with(\"no\", 2)"))
                .containsExactly(new Use("a.b", Set.of("x", "z")), new Use("a.c", Set.of("y")));
    }

    @Test
    void everyMessageHasItsSentenceAndTheValuesThatThisNames() {
        assertThat(usesIn(SOURCES)).hasSizeGreaterThan(100).allSatisfy(use -> {
            assertThat(SENTENCES.get(use.key())).as(use.key()).isNotNull();
            assertThat(PLACE.matcher(SENTENCES.get(use.key()))
                            .results()
                            .map(place -> place.group(1))
                            .collect(toSet()))
                    .as(use.key())
                    .isEqualTo(use.values());
        });
    }

    @Test
    void everySentenceIsUsed() {
        Set<String> named = Pattern.compile("[a-z-]+(?:\\.[a-z0-9-]+)+(?=[\"'}])")
                .matcher(SOURCES)
                .results()
                .map(found -> found.group())
                .collect(toSet());
        List<String> notFound = Stream.of(ProblemCode.values())
                .map(code -> "problems." + code.code())
                .filter(key -> key.endsWith("-not-found"))
                .toList();

        assertThat(SENTENCES.keySet().stream().filter(key -> !named.contains(key)))
                .containsExactlyInAnyOrderElementsOf(notFound);
    }

    /** The launcher has all modules on one class path, where a second bundle of one name would be hidden. */
    @Test
    void eachKeyIsInTheOneBundleThatItNames() throws IOException {
        assertThat(BUNDLES).map(Path::getFileName).doesNotHaveDuplicates();
        for (Path bundle : BUNDLES) {
            assertThat(sentencesIn(bundle).stringPropertyNames())
                    .allMatch(key ->
                            key.startsWith(bundle.getFileName().toString().replace("properties", "")));
        }
    }
}
