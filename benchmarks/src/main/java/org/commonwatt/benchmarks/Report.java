package org.commonwatt.benchmarks;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Prints figures as the rows of a Markdown table. */
final class Report {
    private final PrintStream out;

    Report(PrintStream out) {
        this.out = out;
        out.printf(
                "Java %s, %d cores%n%n| Work | Measured | Target | |%n|---|---|---|---|%n",
                Runtime.version(), Runtime.getRuntime().availableProcessors());
    }

    /** A figure with no target of its own. */
    void note(String work, double measured, String unit) {
        text(work, shown(measured) + " " + unit);
    }

    void text(String work, String measured) {
        out.printf("| %s | %s | | |%n", work, measured);
    }

    void atMost(String work, double measured, double target, String unit) {
        against(work, measured, target, unit, measured <= target);
    }

    void atLeast(String work, double measured, double target, String unit) {
        against(work, measured, target, unit, measured >= target);
    }

    private void against(String work, double measured, double target, String unit, boolean met) {
        out.printf(
                Locale.ROOT,
                "| %s | %s %s | %s %s | %s |%n",
                work,
                shown(measured),
                unit,
                shown(target),
                unit,
                met ? "met" : "MISSED");
    }

    private static String shown(double value) {
        return new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString();
    }
}
