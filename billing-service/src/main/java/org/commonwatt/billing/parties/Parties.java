package org.commonwatt.billing.parties;

import static java.util.stream.Collectors.toMap;

import java.util.Map;
import org.commonwatt.contracts.Json;
import org.commonwatt.contracts.community.Community;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The stored settings and details. Issued bills and payment files keep their own copy of what they used. */
@Component
public class Parties {
    private final JdbcClient jdbc;

    Parties(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public BillingSettings settings(Community community) {
        return jdbc.sql("SELECT settings FROM billing_settings WHERE community_id = ?")
                .param(community.id())
                .query((row, number) -> Json.LENIENT.readValue(row.getString(1), BillingSettings.class))
                .optional()
                .orElse(BillingSettings.DEFAULTS);
    }

    /** By member, for those that have any. */
    public Map<String, BillingDetails> details(Community community) {
        return jdbc
                .sql("SELECT member_id, details FROM billing_details WHERE community_id = ?")
                .param(community.id())
                .query((row, number) ->
                        Map.entry(row.getString(1), Json.LENIENT.readValue(row.getString(2), BillingDetails.class)))
                .list()
                .stream()
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    public BillingDetails details(Community community, String memberId) {
        return jdbc.sql("SELECT details FROM billing_details WHERE community_id = ? AND member_id = ?")
                .params(community.id(), memberId)
                .query((row, number) -> Json.LENIENT.readValue(row.getString(1), BillingDetails.class))
                .optional()
                .orElse(BillingDetails.NONE);
    }

    public void erase(Community community, String memberId) {
        jdbc.sql("DELETE FROM billing_details WHERE community_id = ? AND member_id = ?")
                .params(community.id(), memberId)
                .update();
    }

    void put(Community community, BillingSettings settings) {
        jdbc.sql(
                        "INSERT INTO billing_settings VALUES (?, ?) ON CONFLICT (community_id) DO UPDATE SET settings = excluded.settings")
                .params(community.id(), Json.LENIENT.writeValueAsString(settings))
                .update();
    }

    void put(Community community, String memberId, BillingDetails details) {
        jdbc.sql(
                        "INSERT INTO billing_details VALUES (?, ?, ?) ON CONFLICT (community_id, member_id) DO UPDATE SET details = excluded.details")
                .params(community.id(), memberId, Json.LENIENT.writeValueAsString(details))
                .update();
    }
}
