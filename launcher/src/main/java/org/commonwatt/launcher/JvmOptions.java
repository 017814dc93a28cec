package org.commonwatt.launcher;

import com.sun.jna.Library;
import com.sun.jna.Native;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/**
 * Keeps the launcher small under a bare {@code java -jar}.
 *
 * <p>Left to itself on a large machine, Java takes gigabytes to collect garbage less often, and a jar cannot carry JVM
 * options. So the process replaces itself, keeping its id, with a JVM that has them. Any {@code -XX} option or agent on
 * the command line is taken to mean that the user is tuning it themselves.
 */
final class JvmOptions {
    private static final List<String> OPTIONS = List.of(
            // A small fixed nursery, and an old generation that grows only with what is really kept.
            "-XX:+UseSerialGC",
            "-Xmn96m",
            "-Xms256m",
            "-XX:MetaspaceSize=256m",
            // Optimising code that runs only while starting would take a core from the start itself.
            "-XX:Tier4InvocationThreshold=50000",
            "-XX:Tier4MinInvocationThreshold=6000",
            "-XX:Tier4CompileThreshold=100000",
            // With deeper inlining, compiling takes a third of the processor time of a first import, replay and bill
            // run.
            "-XX:MaxInlineLevel=6",
            "-XX:InlineSmallCode=800",
            "-XX:FreqInlineSize=120",
            "-XX:LoopOptsCount=10");

    private static final Path HUGE_PAGES = Path.of("/sys/kernel/mm/transparent_hugepage/enabled");

    /** The C library. */
    public interface Posix extends Library {
        int execv(String program, String[] arguments);
    }

    private JvmOptions() {}

    /** Returns only if this JVM is to carry on as it is. */
    static void apply(String[] args) {
        List<String> given = ManagementFactory.getRuntimeMXBean().getInputArguments();
        String jar = System.getProperty("java.class.path");
        if (!jar.endsWith(".jar")
                || jar.contains(File.pathSeparator)
                || Runtime.getRuntime().maxMemory() < 400L << 20
                || given.stream().anyMatch(option -> !option.startsWith("-D") && !option.startsWith("-Xmx"))) {
            return;
        }
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String[] command = Stream.of(List.of(java), OPTIONS, hugePages(), given, List.of("-jar", jar), List.of(args))
                .flatMap(List::stream)
                .toArray(String[]::new);
        try {
            Native.load("c", Posix.class).execv(java, command);
        } catch (LinkageError e) {
            LoggerFactory.getLogger(JvmOptions.class)
                    .warn("Running with Java's own memory settings: {}", e.getMessage());
        }
    }

    /** Only where the system offers them on request, since Java complains otherwise. */
    private static List<String> hugePages() {
        try {
            return Files.readString(HUGE_PAGES).contains("[madvise]")
                    ? List.of("-XX:+UseTransparentHugePages")
                    : List.of();
        } catch (IOException notLinux) {
            return List.of();
        }
    }
}
