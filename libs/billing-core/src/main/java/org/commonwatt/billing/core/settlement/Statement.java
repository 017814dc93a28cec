package org.commonwatt.billing.core.settlement;

import java.util.Collections;
import java.util.Currency;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.commonwatt.billing.core.sharing.LineKind;
import org.commonwatt.kernel.Money;

/** What one member owes, in payable amounts, and what they would have owed with no sharing. */
public record Statement(SortedMap<LineKind, Line> lines, Money totalWithoutSharing) {
    public static final Statement EMPTY = new Statement(Collections.emptySortedMap(), Money.ZERO);

    public Money saving() {
        return totalWithoutSharing.minus(total());
    }

    /** A line of no energy that rounds to nothing is dropped. */
    Statement rounded(Currency currency) {
        SortedMap<LineKind, Line> payable = new TreeMap<>(lines);
        payable.replaceAll((kind, line) -> line.rounded(kind, currency));
        payable.values().removeIf(Line::isNothing);
        return new Statement(payable, totalWithoutSharing);
    }

    public Money total() {
        return Money.sum(lines.values().stream().map(Line::amount));
    }

    /** For each member whose lines have changed, what is due now less what was billed. */
    public static SortedMap<String, Statement> differences(Map<String, Statement> due, Map<String, Statement> billed) {
        SortedMap<String, Statement> differences = new TreeMap<>();
        Stream.concat(due.keySet().stream(), billed.keySet().stream())
                .distinct()
                .forEach(member -> differences.put(
                        member, due.getOrDefault(member, EMPTY).less(billed.getOrDefault(member, EMPTY))));
        differences.values().removeIf(difference -> difference.lines.isEmpty());
        return differences;
    }

    /** Lines that cancel out are dropped. */
    public Statement plus(Statement other) {
        SortedMap<LineKind, Line> sum = new TreeMap<>(lines);
        other.lines.forEach((kind, line) -> sum.merge(kind, line, Line::plus));
        sum.values().removeIf(Line::isNothing);
        return new Statement(sum, totalWithoutSharing.plus(other.totalWithoutSharing));
    }

    private Statement less(Statement billed) {
        Line none = new Line(0, Money.ZERO, null);
        SortedMap<LineKind, Line> changed = new TreeMap<>(billed.lines);
        changed.putAll(lines);
        changed.replaceAll(
                (kind, either) -> lines.getOrDefault(kind, none).less(billed.lines.getOrDefault(kind, none)));
        changed.values().removeIf(Line::isNothing);
        return new Statement(changed, totalWithoutSharing.minus(billed.totalWithoutSharing));
    }
}
