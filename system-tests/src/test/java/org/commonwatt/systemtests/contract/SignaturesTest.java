package org.commonwatt.systemtests.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** The comparison finds each kind of break in really compiled classes, and lets each kind of gain pass. */
class SignaturesTest {
    /** A public nested type before and after, and how a break that this makes begins, if there is one. */
    record Change(String before, String after, String expected) {}

    static final List<Change> CHANGES = """
            class T {}                                    | class U {}                                      | T is gone
            class T { protected static class N {} }       | class T { private static class N {} }           | T$N is gone
            class T {}                                    | final class T {}                                | T is no longer open
            class T {}                                    | abstract class T {}                             | T is no longer concrete
            interface T {}                                | sealed interface T { record R() implements T {} } | T is no longer open
            abstract class T { T() {} }                   | interface T {}                                  | T # is class is gone
            class T implements Cloneable {}               | class T {}                                      | T # extends java.lang.Cloneable is gone
            interface T extends Comparable<String> {}     | interface T extends Comparable<Long> {}         | T # extends java.lang.Comparable<java.lang.String> is gone
            class T<A> {}                                 | class T<A extends Number> {}                    | T # is class<A extends java.lang.Object> is gone
            class T {}                                    | class T { public T(int a) {} }                  | T # new() is gone
            record T(int a) {}                            | record T(int a, int b) {}                       | T # new(int) is gone
            class T { public void m() {} }                | class T {}                                      | T # m(): void is gone
            class T { protected void m() {} }             | class T { void m() {} }                         | T # m(): void is gone
            class T { public void m() {} }                | class T { protected void m() {} }               | T # m(): void is no longer public
            class T { public void m() {} }                | class T { public final void m() {} }            | T # m(): void is no longer open
            class T { public void m() {} }                | class T { public static void m() {} }           | T # m(): void is gone
            class T { public void m() {} }                | class T { public void m() throws Exception {} } | T # m(): void is gone
            class T { public void m(int a) {} }           | class T { public void m(long a) {} }            | T # m(int): void is gone
            class T { public void m(int... a) {} }        | class T { public void m(int[] a) {} }           | T # m(int[]): void is no longer varargs
            interface T { Iterable<Long> m(); }           | interface T { Iterable<Byte> m(); }             | T # m(): java.lang.Iterable<java.lang.Long> is gone
            interface T { default void m() {} }           | interface T { void m(); }                       | T # m(): void is no longer concrete
            interface T {}                                | interface T { void m(); }                       | T # m(): void is new and abstract
            interface T {}                                | interface T extends Runnable {}                 | T # run(): void is new and abstract
            abstract class T {}                           | abstract class T { protected abstract void m(); } | T # m(): void is new and abstract
            class T { public int f; }                     | class T { public long f; }                      | T # f: int is gone
            class T { public int f; }                     | class T { public final int f = 0; }             | T # f: int is no longer open
            enum T { A, B }                               | enum T { A }                                    | T # B: static
            enum T { A }                                  | enum T { A, B }                                 |
            final class T {}                              | class T implements Cloneable { public int f; }  |
            class T { protected void m() {} }             | class T { public void m() {} }                  |
            class T { void m() {} private int f; }        | class T {}                                      |
            interface T { void m(); }                     | interface T { default void m() {} default void n() {} } |
            class T { public void m() {} }                | class T extends S {} static class S { public void m() {} } |
            record T(int a) {}                            | record T(int a, int b) { public T(int a) { this(a, 0); } } |
            sealed interface T { enum E implements T {} } | sealed interface T { void m(); enum E implements T { ; public void m() {} } } |
            """.lines()
            .map(line -> line.split("\\|", -1))
            .map(cells -> new Change(cells[0].strip(), cells[1].strip(), cells[2].strip()))
            .toList();

    private static List<String> breaks;

    @BeforeAll
    static void compareAllAtOnce(@TempDir Path before, @TempDir Path after) throws IOException {
        breaks = Signatures.parse(compiled(before, Change::before).listing()).brokenBy(compiled(after, Change::after));
    }

    private static Signatures compiled(Path folder, Function<Change, String> source) throws IOException {
        Path file = Files.writeString(
                folder.resolve("All.java"),
                CHANGES.stream()
                        .map(change -> "public static class " + holderOf(change) + " { public static "
                                + source.apply(change) + " }")
                        .collect(Collectors.joining("\n", "public class All {\n", "\n}")));
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-classpath", folder.toString(), file.toString()))
                .isZero();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
            return Signatures.of(folder, loader);
        }
    }

    private static String holderOf(Change change) {
        return "Case" + CHANGES.indexOf(change);
    }

    @ParameterizedTest
    @FieldSource("CHANGES")
    void findsABreakWhereThereIsOne(Change change) {
        String holder = "All$" + holderOf(change) + "$";
        List<String> found = breaks.stream()
                .filter(message -> message.startsWith(holder))
                .map(message -> message.substring(holder.length()))
                .toList();

        if (change.expected().isEmpty()) {
            assertThat(found).isEmpty();
        } else {
            assertThat(found).anyMatch(message -> message.startsWith(change.expected()));
        }
    }
}
