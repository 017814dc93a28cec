package org.commonwatt.billing.periods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReadAheadTest {
    @Test
    void aLaterPieceFailsWithItsOwnExceptionOnceTheEarlierOnesAreDone() {
        List<Integer> seen = new ArrayList<>();

        assertThatThrownBy(() -> ReadAhead.forEach(List.of("7", "3", "x", "5"), Integer::valueOf, seen::add))
                .isInstanceOf(NumberFormatException.class);
        assertThat(seen).containsExactly(7, 3);
    }
}
