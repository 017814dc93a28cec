package org.commonwatt.market.core.check;

/** What a limit protects, and the unit that it is given in. */
public enum LimitKind {
    OVER_VOLTAGE("V"),
    UNDER_VOLTAGE("V"),
    CABLE("A"),
    TRANSFORMER("A"),
    UNBALANCE("%"),
    /** The DSO's. */
    INSTRUCTION("W");

    private final String unit;

    LimitKind(String unit) {
        this.unit = unit;
    }

    public String unit() {
        return unit;
    }

    /** 1 for a bound from above, and -1 for one from below. */
    int sign() {
        return this == UNDER_VOLTAGE ? -1 : 1;
    }
}
