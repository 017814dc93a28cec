package org.commonwatt.billing.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.commonwatt.billing.BillingService.BILLING;
import static org.commonwatt.billing.BillingService.MARKET;
import static org.commonwatt.testing.Fixtures.each;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.row;

import java.io.IOException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.TestClock;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What households and banks get. */
class InvoicesTest {
    private static final String NOON = "2024-05-01T12:00:00Z";
    private static final String HALF_PAST = "2024-05-01T12:30:00Z";
    private static final String NAME = "=Łukasz <b>& Ωμέγα</b>";

    private final Api api = BILLING.admin().newCommunity("UTC", "EUR", 30);
    private Api flat;
    private String run;
    private String bill;

    /** At noon the flat gets 4 of its 10 kWh from the roof, at 0.20. */
    @BeforeEach
    void anIssuedHour() {
        BILLING.clock().set(TestClock.START);
        api.addHomes("roof", "flat");
        BILLING.metering().putMember(api, "flat", NAME, null);
        api.put(
                        "/members/flat/billing-details",
                        "{'address': ['Gartenweg 1'], 'account': {'iban': 'NL91 ABNA 0417 1643 00'}, 'mandate': {'id': 'M1', 'signedOn': '2024-01-01'}}")
                .ok();
        api.put(
                        "/billing-settings",
                        "{'account': {'iban': 'DE89370400440532013000'}, 'creditorId': 'DE98ZZZ09999999999'}")
                .ok();
        MARKET.putTariff(api, "default", "0.30", "0.10");
        api.importRows(
                "",
                row("roof", NOON, "0", "4")
                        + row("flat", NOON, "10", "0")
                        + row("roof", HALF_PAST, "0", "0")
                        + row("flat", HALF_PAST, "1", "0"));
        run = "/billing-runs/"
                + fields(
                        api.result(api.post(
                                "/billing-runs",
                                "{'from': '%s', 'to': '2024-05-01T13:00:00Z', 'method': {'type': 'mid-market'}}",
                                NOON)),
                        "id");
        bill = "/members/flat/bills/" + fields(api.items(run + "/bills").get(0), "id");
        flat = api.signIn("member", "flat");
        flat.get(bill + "/pdf").isProblem(404, "bill-not-found");
        api.post(run + "/issue", "").ok();
    }

    @Test
    void thePdfShowsTheBillAsItWasIssued() throws IOException {
        api.put("/members/flat/billing-details", "{'address': ['Elsewhere']}").ok();
        BILLING.metering().putMember(api, "flat", "Renamed", null);

        try (var pdf = Loader.loadPDF(flat.get(bill + "/pdf").ok().binaryValue())) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains(
                            "Energy bill no. 1", NAME, "Gartenweg 1", "You owe €2.90", "You saved €0.40", "DE89 3704");
        }
        api.signIn("member", "roof").get(bill.replace("flat", "roof") + "/pdf").isProblem(404, "bill-not-found");
    }

    @Test
    void aLineIsExplainedFromTheDataOfItsOwnTime() {
        api.importRows("", row("roof", NOON, "0", "9"));
        MARKET.putTariff(api, "default", "0.50", "0.10");

        assertThat(each(
                        flat.items(bill + "/lines/supplier-import?limit=1"),
                        "start",
                        "importKwh",
                        "fromCommunityKwh",
                        "kwh",
                        "price",
                        "amount"))
                .containsExactly(NOON + " 10 4 6 0.3 1.8", HALF_PAST + " 1 0 1 0.3 0.3");
        assertThat(fields(
                        flat.get(bill + "/lines/community-import").ok(),
                        "items/0/price",
                        "items/0/communitySupplyKwh",
                        "rule"))
                .startsWith("0.2 4 ")
                .contains("halfway");
        flat.get(bill + "/lines/vat").isProblem(404, "line-not-found");
    }

    @Test
    void theCostSoFarShowsCommunityAndSupplierApart() {
        assertThat(fields(
                        flat.get("/members/flat/cost-so-far?month=2024-05").ok(),
                        "total",
                        "saving",
                        "community/boughtKwh",
                        "community/amount",
                        "supplier/boughtKwh",
                        "missingPeriods"))
                .isEqualTo("2.9 0.4 4 0.8 7 " + (31 * 48 - 2));
        assertThat(fields(flat.get("/members/flat/cost-so-far?month=2099-01").ok(), "total"))
                .isEqualTo("0");
    }

    @Test
    void exportsKeepNamesAsText() {
        assertThat(api.get(run + "/bills.csv").ok().asString())
                .contains("1,flat,'" + NAME + ",", ",7,2.10,EUR", ",4,-0.80,EUR");
        assertThat(api.get(run + "/allocation.csv").ok().asString().lines())
                .hasSize(5)
                .contains("flat,flat," + NOON + "," + HALF_PAST + ",10,0,4,0");
    }

    @Test
    void aBalanceIsCollectedOnceWhateverIsRepeated() {
        String debit = "{'type': 'direct-debit', 'date': '2024-06-01'}";
        api.put("/members/flat/payments/cash", "{'amount': 1, 'date': '2024-05-20'}")
                .ok();
        api.put("/members/flat/payments/cash", "{'amount': 1.00, 'date': '2024-05-20'}")
                .ok();
        api.put("/members/flat/payments/cash", "{'amount': 2, 'date': '2024-05-20'}")
                .isProblem(409, "payment-differs");
        assertThat(fields(flat.get("/members/flat/balance").ok(), "balance")).isEqualTo("1.9");

        api.put("/payment-orders/june", debit).ok();

        assertThat(fields(api.put("/payment-orders/june", debit).ok(), "payments", "total"))
                .isEqualTo("1 1.9");
        api.put("/payment-orders/again", debit).isProblem(422, "nothing-to-pay");
        assertThat(api.get("/payment-orders/june/file").ok().asString())
                .contains("<InstdAmt Ccy=\"EUR\">1.90<", "=Łukasz &lt;b&gt;&amp;");
        assertThat(each(flat.items("/members/flat/payments"), "amount")).containsExactly("1", "1.9");
        assertThat(each(api.items("/ledger/accounts"), "account", "balance")).contains("bank 2.9", "member/flat 0");
    }

    @Test
    void aCreditIsPaidOutOnceTheMemberHasAnAccount() {
        String transfer = "{'type': 'credit-transfer', 'date': '2024-06-01'}";
        api.put("/payment-orders/out", transfer).isProblem(422, "nothing-to-pay", "roof");
        api.put("/members/roof/billing-details", "{'account': {'iban': 'NL91ABNA0417164300'}}")
                .ok();

        assertThat(fields(api.put("/payment-orders/out", transfer).ok(), "total"))
                .isEqualTo("0.8");
        assertThat(fields(api.get("/members/roof/balance").ok(), "balance")).isEqualTo("0");
    }
}
