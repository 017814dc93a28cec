package org.commonwatt.metering.members;

import org.commonwatt.contracts.community.Capacity;
import org.commonwatt.kernel.Validity;
import org.jspecify.annotations.Nullable;

/**
 * What an operator says about a meter. The connection and capacities belong to the premises, so those left out stay as
 * they are.
 *
 * @param memberId none for a substation's meter
 */
record MeterChange(
        String meterId,
        @Nullable String memberId,
        Validity validity,
        @Nullable String connection,
        Capacity capacity) {
    static final int MAX_KW = 1_000_000;

    Meter.Kind kind() {
        return memberId == null ? Meter.Kind.SUBSTATION : Meter.Kind.MEMBER;
    }
}
