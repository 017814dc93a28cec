package org.commonwatt.market.core.check;

import java.util.List;

/** What the check found for one period. */
public sealed interface NetworkVerdict {

    /** What one position is to do. */
    sealed interface Action {

        int position();

        /** The most that it may draw or feed in, before any reserve that it is called for. */
        record Cap(int position, Instruction.Direction direction, long watts) implements Action {}

        /** {@code watts} more import. */
        record Call(int position, String reserveId, long watts) implements Action {}
    }

    default List<Action> actions() {
        return List.of();
    }

    record WithinLimits(Condition condition) implements NetworkVerdict {}

    /** A limit was broken as planned. {@code remedied} is by AC power flow with the actions taken. */
    record Constrained(Condition planned, Condition remedied, List<Action> actions) implements NetworkVerdict {}

    /** There is no answer. Never treat this as safe. The DSO's instructions are still obeyed. */
    record Undetermined(String reason, List<Action> actions) implements NetworkVerdict {}
}
