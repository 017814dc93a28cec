package org.commonwatt.billing.payments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.commonwatt.billing.BillingService.BILLING;

import java.time.Instant;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.audit.AuditEntry;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.TestClock;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PaymentRefusalsTest {
    private static final String PAYMENT = "/members/flat/payments/cash";
    private static final String DEBIT = "{'type': 'direct-debit', 'date': '2024-06-01'}";
    private static final String TRANSFER = "{'type': 'credit-transfer', 'date': '2025-07-01'}";

    private final Api api = BILLING.admin().newCommunity("UTC", "EUR", 30);

    @BeforeEach
    void oneHome() {
        BILLING.clock().set(TestClock.START);
        api.addHomes("flat");
    }

    private Api.Answer erase() {
        return BILLING.asService(api)
                .post(Routes.ERASURES.replace("{community}", api.community()), "{'memberId': 'flat'}");
    }

    @Test
    void aPaymentNeedsWholeCentsAndADateInThisCentury() {
        api.put(PAYMENT, "{'amount': 1.005, 'date': '2024-05-20'}")
                .isProblem(
                        422,
                        "invalid-field",
                        "amount: must not be zero, nor beyond a billion, nor have more than 2 decimals.");
        api.put(PAYMENT, "{'amount': 1, 'date': '1999-12-31'}")
                .isProblem(422, "invalid-field", "date: must lie in the years 2000 to 2099.");
        api.put(PAYMENT, "{'amount': 1, 'date': '2000-01-01'}").ok();

        assertThat(BILLING.auditTrail(api)).extracting(AuditEntry::status).containsExactly(201, 422, 422);
    }

    @Test
    void anOrderSaysWhatItLacks() {
        BILLING.admin()
                .newCommunity("UTC")
                .put("/payment-orders/june", DEBIT)
                .isProblem(422, "not-euro", "this community bills in GBP.");
        api.put("/payment-orders/june", DEBIT).isProblem(422, "settings-missing", "with an account and a creditorId.");
        api.put("/payment-orders/june", TRANSFER).isProblem(422, "settings-missing", "with an account.");
    }

    @Test
    void anErasureWaitsUntilTheMoneyHasMovedAndThenTakesTheBankFile() {
        api.put("/billing-settings", "{'account': {'iban': 'DE89370400440532013000'}}")
                .ok();
        api.put("/members/flat/billing-details", "{'account': {'iban': 'NL91ABNA0417164300'}}")
                .ok();
        api.put(PAYMENT, "{'amount': 2.6, 'date': '2024-05-20'}").ok();
        erase().isProblem(
                        409, "balance-outstanding", "Member 'flat' has a balance of -2.60; record its payment first.");

        api.put("/payment-orders/refund", TRANSFER).ok();
        api.put("/payment-orders/refund", DEBIT).isProblem(409, "order-differs", "Order 'refund' was made");
        assertThat(api.get("/payment-orders/refund/file").ok().asString())
                .contains("<Ustrd>Energy community, member flat</Ustrd>");
        erase().isProblem(409, "balance-outstanding", "has yet to move the money of member 'flat'");

        BILLING.clock().set(Instant.parse("2025-07-02T00:00:00Z"));
        erase().ok();
        api.get("/payment-orders/refund/file").isProblem(409, "file-erased", "order 'refund'");
    }
}
