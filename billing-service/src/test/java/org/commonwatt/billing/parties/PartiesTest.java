package org.commonwatt.billing.parties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.commonwatt.billing.BillingService.BILLING;
import static org.commonwatt.billing.BillingService.MARKET;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.row;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.audit.AuditEntry;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Tables;
import org.commonwatt.testing.TestClock;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class PartiesTest {
    private static final String DETAILS = "/members/flat/billing-details";
    private static final String OLD_IBAN = "NL91ABNA0417164300";
    private static final String NEW_IBAN = "GB82WEST12345698765432";
    private static final String ACCOUNT = "{'account': {'iban': '%s'}}";

    private final Api api = BILLING.admin().newCommunity("UTC");

    @BeforeEach
    void twoHomes() {
        BILLING.clock().set(TestClock.START);
        api.addHomes("flat", "roof");
    }

    /** Each stored version, as its id, its number and its IBAN. */
    private List<String> history(String kind) {
        return BILLING.jdbc()
                .sql("""
                SELECT concat_ws(' ', id, version, terms::json #>> '{account,iban}') FROM billing_document
                WHERE community_id = ? AND kind = ? ORDER BY id, version""")
                .params(api.community(), kind)
                .query(String.class)
                .list();
    }

    @Test
    void aReplacedAccountKeepsItsHistoryAndARepeatedOneAddsNothing() {
        for (String path : List.of(DETAILS, "/billing-settings")) {
            assertThat(Stream.of(OLD_IBAN, NEW_IBAN, NEW_IBAN)
                            .map(iban -> api.put(path, ACCOUNT, iban).status()))
                    .containsExactly(200, 200, 200);
            assertThat(fields(api.get(path).ok(), "account/iban")).isEqualTo(NEW_IBAN);
        }

        assertThat(history("billing-details")).containsExactly("flat 1 " + OLD_IBAN, "flat 2 " + NEW_IBAN);
        assertThat(history("billing-settings")).containsExactly("community 1 " + OLD_IBAN, "community 2 " + NEW_IBAN);
        assertThat(BILLING.bean(Parties.class).details(BILLING.metering().community(api)))
                .isEqualTo(Map.of("flat", new BillingDetails(null, new BankAccount(null, NEW_IBAN, null), null)));
    }

    @Test
    void aBillTakesTheAddressThatStandsAtItsIssue() {
        MARKET.putTariff(api, "default", "0.30", "0.10");
        api.importRows(
                "", row("flat", "2024-05-01T12:00:00Z", "1", "0") + row("roof", "2024-05-01T12:00:00Z", "1", "0"));
        api.put(DETAILS, "{'address': ['Old Lane 1']}").ok();
        JsonNode draft = api.result(api.post(
                "/billing-runs",
                "{'from': '2024-05-01T12:00:00Z', 'to': '2024-05-01T12:30:00Z', 'method': {'type': 'none'}}"));
        api.put(DETAILS, "{'address': ['New Road 2', 'Town']}").ok();

        api.post("/billing-runs/" + fields(draft, "id") + "/issue", "").ok();

        assertThat(BILLING.jdbc()
                        .sql("SELECT array_to_string(address, '/') FROM bill WHERE community_id = ? ORDER BY member_id")
                        .param(api.community())
                        .query(String.class)
                        .list())
                .containsExactly("New Road 2/Town", "");
    }

    @Test
    void anErasureRemovesEveryVersionOfThatMemberAlone() {
        api.put(DETAILS, ACCOUNT, OLD_IBAN).ok();
        api.put(DETAILS, ACCOUNT, NEW_IBAN).ok();
        api.put("/members/roof/billing-details", ACCOUNT, OLD_IBAN).ok();

        BILLING.asService(api)
                .post(Routes.ERASURES.replace("{community}", api.community()), "{'memberId': 'flat'}")
                .ok();

        assertThat(history("billing-details")).containsExactly("roof 1 " + OLD_IBAN);
        assertThat(fields(api.get(DETAILS).ok(), "account")).isEqualTo("null");
    }

    @Test
    void theDatabaseItselfRefusesToChangeAVersionOrToRemoveSettings() {
        api.put(DETAILS, ACCOUNT, OLD_IBAN).ok();
        api.put("/billing-settings", ACCOUNT, OLD_IBAN).ok();

        for (String change : List.of(
                "UPDATE billing_document SET terms = NULL WHERE kind = 'billing-details'",
                "DELETE FROM billing_document WHERE kind = 'billing-settings'")) {
            assertThatThrownBy(() -> Tables.query(
                            BILLING.database(), change + " AND community_id = ? RETURNING 1", api.community()))
                    .hasMessageContaining("never change");
        }
    }

    @Test
    void aRefusalSaysWhyAndIsAudited() {
        api.put("/members/nobody/billing-details", "{}").isProblem(404, "member-not-found");
        api.put(DETAILS, ACCOUNT, "NL91ABNA0417164301")
                .isProblem(422, "invalid-field", "account: the iban or bic is not valid: ");
        api.put(DETAILS, "{'mandate': {'id': 'M1', 'signedOn': '2024-01-01'}}")
                .isProblem(422, "invalid-field", "a mandate needs an account");

        assertThat(BILLING.auditTrail(api)).extracting(AuditEntry::status).containsExactly(422, 422, 404);
        assertThat(history("billing-details")).isEmpty();
    }
}
