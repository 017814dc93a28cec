package org.commonwatt.market.dso.instructions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.commonwatt.market.MarketService.MARKET;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.row;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.market.core.check.Instruction;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.Stored;
import org.commonwatt.platform.audit.AuditEntry;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.security.Bearer;
import org.commonwatt.platform.security.Role;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Fixtures;
import org.commonwatt.testing.TestClock;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Instructions that come by another protocol than HTTP. */
class InstructionDeskTest {
    private static final Instant START = Instant.parse("2025-06-10T12:00:00Z");

    private final Api api = MARKET.admin().newCommunity("UTC");
    private final Community community = MARKET.metering().community(api);
    private final InstructionDesk desk = MARKET.bean(InstructionDesk.class);

    /** The day before, far fed in 3 kW, which its spur can carry. */
    @BeforeEach
    void aNetworkWithinItsLimits() {
        MARKET.clock().set(TestClock.START);
        api.addHomes("near", "far");
        api.put("/tariffs/default", "{'importPrice': 0.30, 'exportPrice': 0.05}")
                .ok();
        api.upload("PUT", "/networks/lane", Fixtures.feeder()).ok();
        Instant yesterday = START.minus(Duration.ofDays(1));
        api.importRows("", row("near", yesterday, "0", "0") + row("far", yesterday, "0", "1.5"));
    }

    @Test
    void anInstructionIsAuditedRenewsTheStampAndChangesTheStatus() {
        assertThat(fields(status(), "status", "curtailedKwh")).isEqualTo("green 0");
        String stamp = stamp();

        Stored<Receipt> given = desk.give(dsoOf(api.community()), community, "lane", "storm", exportLimit(null));

        assertThat(given.created()).isTrue();
        assertLastEntry(201);
        assertThat(stamp()).isNotEqualTo(stamp);
        // Held to 1 kW, far gives up 2 kW for half an hour.
        assertThat(fields(status(), "status", "bindingElement", "exportLimits/0/kw", "curtailedKwh"))
                .isEqualTo("yellow storm 1 1");
    }

    @Test
    void aRefusedInstructionIsAuditedAndChangesNothing() {
        assertRefused(dsoOf(api.community()), exportLimit("no-such-line"), ProblemCode.INVALID_FIELD);
        assertLastEntry(422);
    }

    @Test
    void anotherCommunitysDsoIsRefusedAndAudited() {
        assertRefused(dsoOf(MARKET.admin().newCommunity("UTC").community()), exportLimit(null), ProblemCode.FORBIDDEN);
        assertLastEntry(403);
    }

    private void assertRefused(Author author, InstructionInput input, ProblemCode code) {
        String stamp = stamp();

        assertThatThrownBy(() -> desk.give(author, community, "lane", "storm", input))
                .isInstanceOfSatisfying(
                        ProblemException.class,
                        refusal -> assertThat(refusal.problem().code()).isEqualTo(code.code()));

        assertThat(stamp()).isEqualTo(stamp);
        assertThat(desk.list(community, "lane")).isEmpty();
        assertThat(fields(status(), "status")).isEqualTo("green");
    }

    private void assertLastEntry(int status) {
        assertThat(MARKET.auditTrail(api).get(0))
                .extracting(
                        AuditEntry::role, AuditEntry::tokenId, AuditEntry::method, AuditEntry::path, AuditEntry::status)
                .containsExactly(Role.DSO, "control-room", "MQTT", "some/topic", status);
    }

    private static Author dsoOf(String communityId) {
        return new Author(new Bearer(Role.DSO, communityId, null, "control-room", null), "MQTT", "some/topic");
    }

    private static InstructionInput exportLimit(String element) {
        return new InstructionInput(
                Instruction.Type.LIMIT,
                Instruction.Direction.EXPORT,
                BigDecimal.ONE,
                null,
                element,
                new Moment(START.toString()),
                new Moment(START.plusSeconds(1800).toString()));
    }

    private JsonNode status() {
        return api.items("/network-status?from=" + START).get(0);
    }

    private String stamp() {
        return MARKET.jdbc()
                .sql("SELECT stamp::text FROM change_stamp WHERE community_id = ?")
                .param(api.community())
                .query(String.class)
                .single();
    }
}
