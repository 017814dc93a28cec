package org.commonwatt.systemtests.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.commonwatt.testing.Fixtures.each;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.row;

import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.commonwatt.systemtests.support.Stack;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Tables;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ErasureTest {
    private static final String NOON = "2024-05-01T12:00:00Z";
    private static final String ERASURE = "/members/flat/erasure";

    /** Found nowhere else, in any community. */
    private static final List<String> PERSONAL = List.of(
            "First-Name-7",
            "Later-Name-7",
            "Street-7",
            "GB82WEST12345698765432",
            "MANDATE-7",
            "Reference-7",
            "login-7");

    private final Api api = Stack.ADMIN.in(UUID.randomUUID().toString());

    private static String everything() throws SQLException {
        return String.join("\n", Tables.contents(Stack.DATABASE).values()).toLowerCase(Locale.ROOT);
    }

    /** The flat gets 4 of its 10 kWh from the roof at 0.20, and the rest at 0.30. */
    @Test
    void aFormerMembersDetailsGoAndTheBooksStayWhole() throws SQLException {
        api.put("", "{'name': 'Test', 'timeZone': 'UTC', 'currency': 'EUR'}").ok();
        api.addHomes("roof", "flat");
        api.put("/members/flat", "{'name': 'First-Name-7'}").ok();
        api.put(
                        "/members/flat/billing-details",
                        "{'address': ['Street-7'], 'account': {'iban': 'GB82WEST12345698765432'}, 'mandate': {'id': 'MANDATE-7', 'signedOn': '2024-01-01'}}")
                .ok();
        api.put(
                        "/billing-settings",
                        "{'account': {'iban': 'DE89370400440532013000'}, 'creditorId': 'DE98ZZZ09999999999'}")
                .ok();
        api.put("/tariffs/default", "{'importPrice': 0.30, 'exportPrice': 0.10}")
                .ok();
        api.put("/accounts/Login-7@example.org", "{'role': 'member', 'memberId': 'flat'}")
                .ok();
        api.put("/accounts/earlier-login-7@example.org", "{'role': 'member', 'memberId': 'flat'}")
                .ok();
        api.send("DELETE", "/accounts/earlier-login-7@example.org", null).ok();
        assertThat(Stack.query(
                        "INSERT INTO audit_entry (community_id, requested_at, request_id, role, login, member_id, method, path) VALUES (?, now(), '1', 'MEMBER', 'login-7@example.org', 'flat', 'PUT', '/') RETURNING 1",
                        api.community()))
                .isEqualTo("1");
        Api flat = api.signIn("member", "flat");
        api.importRows("", row("roof", NOON, "0", "4") + row("flat", NOON, "10", "0"));
        String run = "/billing-runs/"
                + fields(
                        api.result(api.post(
                                "/billing-runs",
                                "{'from': '%s', 'to': '2024-05-01T12:30:00Z', 'method': {'type': 'mid-market'}}",
                                NOON)),
                        "id");
        api.post(run + "/issue", "").ok();

        api.post(ERASURE, "").isProblem(409, "still-a-member");
        api.put("/members/flat", "{'name': 'Later-Name-7', 'to': '2024-06-01'}").ok();
        api.post(ERASURE, "").isProblem(409, "balance-outstanding", "2.60");
        api.put("/members/flat/payments/cash", "{'amount': 1, 'date': '2024-05-20', 'reference': 'Reference-7'}")
                .ok();
        api.put("/payment-orders/june", "{'type': 'direct-debit', 'date': '2024-06-01'}")
                .ok();
        List<JsonNode> ledger = api.items("/ledger/entries");
        List<String> personal =
                PERSONAL.stream().map(text -> text.toLowerCase(Locale.ROOT)).toList();
        assertThat(personal).allMatch(everything()::contains);

        api.post(ERASURE, "").ok();
        api.post(ERASURE, "").ok();

        assertThat(personal).noneMatch(everything()::contains);
        assertThat(api.items("/ledger/entries")).isEqualTo(ledger);
        assertThat(each(api.items(run + "/bills"), "number", "memberName", "total"))
                .containsExactly("1 Former member 2.6", "2 Home roof -0.8");
        assertThat(each(api.items("/members/flat/payments"), "amount")).containsExactly("1", "1.6");
        api.get("/payment-orders/june/file").isProblem(409, "file-erased");
        flat.get("/members/flat").isProblem(401, "unauthenticated");
        assertThatThrownBy(() -> Stack.query(
                        "UPDATE bill SET member_name = 'Former member', address = '{}', number = 9 WHERE community_id = ? AND number = 1",
                        api.community()))
                .hasMessageContaining("never change");

        api.put("/members/roof/billing-details", "{'account': {'iban': 'NL91ABNA0417164300'}}")
                .ok();
        api.put("/members/roof", "{'name': 'Roof', 'to': '2024-06-01'}").ok();
        api.put("/payment-orders/later", "{'type': 'credit-transfer', 'date': '2099-01-01'}")
                .ok();
        api.post("/members/roof/erasure", "").isProblem(409, "balance-outstanding", "payment order");
    }
}
