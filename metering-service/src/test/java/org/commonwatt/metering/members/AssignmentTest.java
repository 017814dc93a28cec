package org.commonwatt.metering.members;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class AssignmentTest {
    private static final Instant MARCH = Instant.parse("2024-03-01T00:00:00Z");
    private static final Instant JUNE = Instant.parse("2024-06-01T00:00:00Z");

    private static Assignment to(String member, Instant from, Instant until) {
        return new Assignment(member, "load", from, until);
    }

    @Test
    void aNewcomerEndsTheTimeOfWhoeverWasThere() {
        assertThat(to("new", JUNE, null).laidOver(List.of(to("old", MARCH, null))))
                .containsExactly(to("old", MARCH, JUNE), to("new", JUNE, null));
    }

    @Test
    void theSameMemberCorrectsTheirOwnDatesAndNoOneElses() {
        var history = List.of(to("old", null, JUNE), to("new", JUNE, null));

        assertThat(to("old", MARCH, JUNE).laidOver(history))
                .containsExactly(to("old", MARCH, JUNE), to("new", JUNE, null));
    }

    @Test
    void aMoveOutLeavesTheEarlierMembersTimeAlone() {
        var history = List.of(to("old", null, MARCH), to("new", MARCH, null));

        assertThat(to("new", null, JUNE).laidOver(history))
                .containsExactly(to("old", null, MARCH), to("new", MARCH, JUNE));
    }

    @Test
    void aNewConnectionCountsFromItsDate() {
        var moved = new Assignment("old", "other load", JUNE, null);

        assertThat(moved.laidOver(List.of(to("old", MARCH, null)))).containsExactly(to("old", MARCH, JUNE), moved);
    }

    @Test
    void aShortLetSplitsTheOwnersTime() {
        assertThat(to("guest", MARCH, JUNE).laidOver(List.of(to("owner", null, null))))
                .containsExactly(to("owner", null, MARCH), to("guest", MARCH, JUNE), to("owner", JUNE, null));
    }
}
