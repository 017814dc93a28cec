package org.commonwatt.billing.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.commonwatt.billing.BillingService.BILLING;
import static org.commonwatt.billing.BillingService.MARKET;
import static org.commonwatt.testing.Fixtures.each;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.row;

import java.io.IOException;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Fixtures;
import org.commonwatt.testing.TestClock;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** A run keeps the rules that made it, whichever release answers. */
class RulesVersionsTest {

    private static final String NOON = "2024-05-01T12:00:00Z";
    private static final String HALF_PAST = "2024-05-01T12:30:00Z";
    private static final String ONE = "2024-05-01T13:00:00Z";
    private static final String MID_MARKET = "'method': {'type': 'mid-market'}";

    private final UpgradableRegistry registry = BILLING.bean(UpgradableRegistry.class);
    private final Api api = BILLING.admin().newCommunity("UTC", "EUR", 30);

    /** At noon {@code far} gets 4 of its 10 kWh from {@code near}: at 0.20 under version 1, and at 0.25 under version 2. It has no export reading, which only version 1 allows. */
    @BeforeEach
    void twoHomes() {
        BILLING.clock().set(TestClock.START);
        api.addHomes("near", "far");
        MARKET.putTariff(api, "default", "0.30", "0.10");
        api.importRows("", row("near", NOON, "0", "4") + row("far", NOON, "10", ""));
    }

    @AfterEach
    void backToThisRelease() {
        registry.setUpgraded(false);
    }

    @Test
    void anIssuedRunAnswersAsBeforeWhileANewOneTakesTheNewestRules() throws IOException {
        String old = issued(draft(NOON, HALF_PAST, MID_MARKET));
        String page = pageOf(old);
        JsonNode explanation = explanationOf(old, "community-import");
        JsonNode allocation = api.get(old + "/allocation.csv").ok();

        registry.setUpgraded(true);
        api.importRows("", row("near", HALF_PAST, "0", "4") + row("far", HALF_PAST, "10", "0"));
        String later = issued(draft(HALF_PAST, ONE, MID_MARKET));

        assertThat(pageOf(old)).isEqualTo(page).contains("Energy bill no. 1", "You owe €2.60", "halfway");
        assertThat(explanationOf(old, "community-import")).isEqualTo(explanation);
        assertThat(fields(explanation, "line/amount", "items/0/amount", "rule"))
                .startsWith("0.8 0.8 ")
                .contains("halfway");
        assertThat(api.get(old + "/allocation.csv").ok()).isEqualTo(allocation);
        assertThat(pageOf(later).lines()).containsExactly("The later template", "You owe €2.80");
        assertThat(fields(explanationOf(later, "community-import"), "line/amount", "items/0/amount", "rule"))
                .startsWith("1 1 ")
                .contains("internal price");
    }

    @Test
    void aCorrectionAndACancellationKeepTheRulesOfTheirRun() throws IOException {
        String old = issued(draft(NOON, HALF_PAST, MID_MARKET));
        registry.setUpgraded(true);

        assertThat(api.items(runOf(api.post(old + "/corrections", "")) + "/bills"))
                .as("differences while the data is the same")
                .isEmpty();

        // One more kWh comes from the neighbour at 0.20, and not from the supplier at 0.30.
        api.importRows("", row("near", NOON, "0", "5"));
        String correction = issued(api.post(old + "/corrections", ""));
        assertThat(each(billOf(correction).path("lines"), "kind", "amount"))
                .containsExactly("supplier-import -0.3", "community-import 0.2");
        assertThat(fields(explanationOf(correction, "community-import"), "items/0/price"))
                .isEqualTo("0.2");
        assertThat(pageOf(correction)).contains("Credit note no. 3", "We owe you €0.10");
        assertThat(pageOf(issued(api.post(old + "/cancellations", ""))))
                .contains("Cancellation no. 5", "We owe you €2.50");
    }

    @Test
    void aTrueUpBringsIssuedTimeUnderTheNewestRulesAndItsCorrectionsFollowIt() {
        String old = issued(draft(NOON, HALF_PAST, MID_MARKET));
        registry.setUpgraded(true);

        Api.assertProblem(
                api.problem(draft(NOON, HALF_PAST, MID_MARKET + ", 'trueUp': true")), "readings-missing", "far");
        api.importRows("", row("far", NOON, "10", "0"));
        String trueUp = issued(draft(NOON, HALF_PAST, MID_MARKET + ", 'trueUp': true"));

        // 4 kWh at 0.25 in place of 0.20.
        assertThat(each(billOf(trueUp).path("lines"), "kind", "amount")).containsExactly("community-import 0.2");
        assertThat(api.items(runOf(api.post(old + "/corrections", "")) + "/bills"))
                .isEmpty();
    }

    @Test
    void anIssuedRunKeepsItsReadingOfTheNetwork() {
        String losses = "'method': {'type': 'loss-sharing', 'lossPrice': 0.2}";
        MARKET.putNetwork(api, "street", Fixtures.feeder());
        api.importRows("", row("far", NOON, "10", "0"));
        String old = issued(draft(NOON, HALF_PAST, losses));
        JsonNode explanation = explanationOf(old, "network-losses");

        registry.setUpgraded(true);

        assertThat(explanation.at("/items/0/amount").decimalValue()).isPositive();
        assertThat(explanationOf(old, "network-losses")).isEqualTo(explanation);
        assertThat(api.items(runOf(api.post(old + "/corrections", "")) + "/bills"))
                .isEmpty();
        Api.assertProblem(api.problem(draft(NOON, HALF_PAST, losses)), "not-on-network");
    }

    @Test
    void theRunOfALaterReleaseIsReadButNeverWorkedOutByOtherRules() {
        api.importRows(
                "", row("far", NOON, "10", "0") + row("near", HALF_PAST, "0", "4") + row("far", HALF_PAST, "10", "0"));
        registry.setUpgraded(true);
        String later = issued(draft(NOON, HALF_PAST, MID_MARKET));
        String draft = runOf(draft(HALF_PAST, ONE, MID_MARKET));

        registry.setUpgraded(false);

        assertThat(fields(api.get(pathOfBill(later)).ok(), "total")).isEqualTo("2.8");
        Stream.of(
                        api.get(pathOfBill(later) + "/pdf"),
                        api.get(pathOfBill(later) + "/lines/community-import"),
                        api.get(later + "/allocation.csv"),
                        api.post(later + "/corrections", ""),
                        api.post(later + "/cancellations", ""),
                        draft(NOON, HALF_PAST, MID_MARKET + ", 'trueUp': true"),
                        api.post(draft + "/issue?despiteChanges=true", ""))
                .forEach(answer -> answer.isProblem(503, "unavailable", "version 2 of the billing rules"));
    }

    private Api.Answer draft(String from, String to, String fields) {
        return api.post("/billing-runs", "{'from': '%s', 'to': '%s', %s}", from, to, fields);
    }

    private String runOf(Api.Answer accepted) {
        return "/billing-runs/" + fields(api.result(accepted), "id");
    }

    private String issued(Api.Answer accepted) {
        String run = runOf(accepted);
        api.post(run + "/issue", "").ok();
        return run;
    }

    /** That of {@code far}, who comes first. */
    private JsonNode billOf(String run) {
        return api.items(run + "/bills").get(0);
    }

    private String pathOfBill(String run) {
        return "/members/far/bills/" + fields(billOf(run), "id");
    }

    private JsonNode explanationOf(String run, String kind) {
        return api.get(pathOfBill(run) + "/lines/" + kind).ok();
    }

    private String pageOf(String run) throws IOException {
        try (var pdf = Loader.loadPDF(api.get(pathOfBill(run) + "/pdf").ok().binaryValue())) {
            return new PDFTextStripper().getText(pdf);
        }
    }
}
