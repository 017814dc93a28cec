package org.commonwatt.metering.members;

import static org.assertj.core.api.Assertions.assertThat;
import static org.commonwatt.metering.MeteringService.METERING;
import static org.commonwatt.testing.Fixtures.each;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.together;

import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Tables;
import org.junit.jupiter.api.Test;

class MembersTest {
    private final Api api = METERING.admin().newCommunity("Europe/London");

    @Test
    void putCreatesAndThenReplacesAndKeepsWhatItReplaced() throws SQLException {
        assertThat(api.put("/members/a", "{'name': 'First'}").status()).isEqualTo(201);
        assertThat(api.put("/members/a", "{'name': '<script>Zoë</script>', 'from': '2024-07-01'}")
                        .status())
                .isEqualTo(200);

        assertThat(fields(api.get("/members/a").ok(), "name", "from", "to"))
                .isEqualTo("<script>Zoë</script> 2024-06-30T23:00:00Z null");
        assertThat(Tables.query(
                        METERING.database(),
                        "SELECT content ->> 'name' FROM superseded_row WHERE community_id = ?",
                        api.community()))
                .isEqualTo("First");
    }

    @Test
    void aMeterKeepsItsEarlierHolderWhenANewOneMovesIn() {
        api.addHomes("old");
        api.put("/members/new", "{'name': 'New'}").ok();

        api.put("/meters/old", "{'memberId': 'new', 'from': '2024-02-01'}").ok();
        api.put("/meters/old", "{'memberId': 'new', 'from': '2024-02-01'}").ok();

        assertThat(each(api.get("/meters/old").ok().path("assignments"), "memberId", "connection", "from", "to"))
                .containsExactly("old old null 2024-02-01T00:00:00Z", "new old 2024-02-01T00:00:00Z null");
    }

    @Test
    void listsFollowTheirPagesWhateverTheIds() {
        Stream.of("b", "a+1", "M%C3%BChle%203", "a@x:1")
                .forEach(id -> api.put("/members/" + id, "{'name': 'x'}").ok());

        assertThat(each(api.items("/members?limit=1"), "id")).containsExactly("Mühle 3", "a+1", "a@x:1", "b");
    }

    @Test
    void theCalendarIsFixedOnceThereIsAMeter() {
        api.put("", "{'name': 'Test', 'timeZone': 'UTC', 'currency': 'EUR', 'periodMinutes': 15}")
                .ok();
        api.addHomes("a");

        api.put("", "{'name': 'Renamed', 'timeZone': 'UTC', 'currency': 'EUR', 'periodMinutes': 15}")
                .ok();
        api.put("", "{'name': 'Renamed', 'timeZone': 'UTC', 'currency': 'EUR'}")
                .isProblem(409, "community-in-use", "periodMinutes");
    }

    @Test
    void theSamePutManyTimesAtOnceCreatesOnce() {
        List<Integer> statuses = together(Collections.nCopies(
                6, () -> api.put("/members/a", "{'name': 'A'}").status()));

        assertThat(statuses).containsOnly(200, 201).containsOnlyOnce(201);
    }
}
