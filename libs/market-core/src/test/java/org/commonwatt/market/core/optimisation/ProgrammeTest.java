package org.commonwatt.market.core.optimisation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class ProgrammeTest {
    private static final Duration LONG = Duration.ofMinutes(1);

    @Test
    void onlyBranchingKeepsABinaryWhole() {
        Programme programme = new Programme();
        int dear = programme.variable(0, Programme.ANY, 3);
        int cheap = programme.binary();
        programme.equalTo(1.5).add(dear, 1).add(cheap, 2);

        assertThat(programme.solve(Programme.Method.DUAL_SIMPLEX, LONG).orElseThrow())
                .containsExactly(new double[] {0, 0.75}, within(1e-9));
        assertThat(programme.solve(Programme.Method.BRANCH_AND_BOUND, LONG).orElseThrow())
                .containsExactly(new double[] {1.5, 0}, within(1e-9));
    }

    @Test
    void boundsThatCannotBeKeptGiveNoValues() {
        Programme programme = new Programme();
        programme.between(2, 3).add(programme.variable(0, 1, 1), 1);

        assertThat(programme.solve(Programme.Method.PRIMAL_SIMPLEX, LONG)).isEmpty();
        assertThat(programme.solveWatched(LONG, () -> {})).isEmpty();
    }
}
