package org.commonwatt.billing.settlement;

import java.util.Collections;
import java.util.Currency;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.commonwatt.billing.sharing.LineKind;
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
        payable.replaceAll(
                (kind, line) -> new Line(line.milliwattHours(), line.amount().rounded(currency), line.basis()));
        payable.values().removeIf(Line::isNothing);
        return new Statement(payable, totalWithoutSharing);
    }

    public Money total() {
        return Money.sum(lines.values().stream().map(Line::amount));
    }

    /** For each member whose statement has changed, what is due now less what was billed. */
    public static SortedMap<String, Statement> differences(Map<String, Statement> due, Map<String, Statement> billed) {
        SortedMap<String, Statement> differences = new TreeMap<>(due);
        billed.forEach((member, statement) -> differences.merge(member, statement.negated(), Statement::plus));
        differences
                .values()
                .removeIf(difference -> difference.lines.isEmpty() && difference.totalWithoutSharing.isZero());
        return differences;
    }

    /** Lines that cancel out are dropped. */
    public Statement plus(Statement other) {
        SortedMap<LineKind, Line> sum = new TreeMap<>(lines);
        other.lines.forEach((kind, line) -> sum.merge(kind, line, Line::plus));
        sum.values().removeIf(Line::isNothing);
        return new Statement(sum, totalWithoutSharing.plus(other.totalWithoutSharing));
    }

    private Statement negated() {
        SortedMap<LineKind, Line> negated = new TreeMap<>(lines);
        negated.replaceAll((kind, line) -> line.negated());
        return new Statement(negated, totalWithoutSharing.negated());
    }
}
