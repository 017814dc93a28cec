package org.commonwatt.metering.core.formats;

import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.commonwatt.files.Header;
import org.commonwatt.metering.core.series.Grade;

/**
 * Some columns of a table that hold values, and where the table says what they are.
 *
 * @param columns finds them in a header
 * @param meter where it is absent, the user must name the meter
 */
record Values(
        Function<Header, IntStream> columns,
        Field<String> meter,
        Field<Flow> flow,
        Field<Unit> unit,
        Field<Grade> grade,
        Field<String> register) {

    /** Measured import in kWh, until said otherwise. */
    static Values in(Function<Header, IntStream> columns) {
        return new Values(
                columns,
                Field.absent(),
                Field.always(Flow.IMPORT),
                Field.always(Unit.KWH),
                Field.absent(),
                Field.absent());
    }

    static Values in(String column) {
        return in(header -> IntStream.of(header.column(column)).filter(found -> found >= 0));
    }

    /** The columns whose heading's {@link Header#key} contains the pattern. */
    static Values under(String pattern) {
        Pattern compiled = Pattern.compile(pattern);
        return in(header -> IntStream.range(0, header.width())
                .filter(column ->
                        compiled.matcher(Header.key(header.row().cell(column))).find()));
    }

    Values of(Field<String> meters) {
        return new Values(columns, meters, flow, unit, grade, register);
    }

    Values counting(Flow fixed) {
        return counting(Field.always(fixed));
    }

    Values counting(Field<Flow> flows) {
        return new Values(columns, meter, flows, unit, grade, register);
    }

    Values measuredIn(Field<Unit> units) {
        return new Values(columns, meter, flow, units, grade, register);
    }

    Values graded(Field<Grade> grades) {
        return new Values(columns, meter, flow, unit, grades, register);
    }

    Values inRegister(Field<String> registers) {
        return new Values(columns, meter, flow, unit, grade, registers);
    }
}
