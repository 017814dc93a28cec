package org.commonwatt.billing.documents;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.commonwatt.billing.BillingService.BILLING;
import static org.commonwatt.billing.BillingService.MARKET;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.row;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;
import org.commonwatt.billing.bills.Bill;
import org.commonwatt.billing.bills.Bills;
import org.commonwatt.contracts.Json;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Wording;
import org.commonwatt.kernel.Charges;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.Price;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.TestClock;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The German bundles are the tests' own. They avoid the words that German shares with English. */
class SecondLanguageTest {

    private static final Wording GERMAN = new Wording(Locale.GERMAN);
    private static final List<String> BUNDLES = List.of("bill", "bill-page");
    private static final Pattern WORD = Pattern.compile("\\p{L}{2,}");
    private static final Pattern PLACE = Pattern.compile("\\{\\w+}");
    private static final String NOON = "2024-05-01T12:00:00Z";

    private final Api api = BILLING.admin().newCommunity("UTC", "EUR", 30);
    private String run;

    /**
     * Anna gets 400 of her 1400 kWh from Bodo at 0.226, halfway between his 0.10 and her 0.352 with fee and VAT. So each
     * saves 50.40, and Anna would owe 443.50. Pooled by consumption, all of the 100.80 are hers.
     */
    @BeforeEach
    void anIssuedBill() {
        BILLING.clock().set(TestClock.START);
        api.addHomes("anna", "bodo");
        BILLING.metering().putMember(api, "anna", "Anna Weiß", null);
        api.put("/members/anna/billing-details", "{'address': ['Gartenweg 1']}").ok();
        api.put(
                        "/billing-settings",
                        "{'name': 'Sonnendorf', 'vatNumber': 'DE123', 'account': {'iban': 'DE89370400440532013000'}}")
                .ok();
        MARKET.putTariff(
                api,
                "default",
                "0.30",
                "0.10",
                new Charges(Price.of("0.02"), null, null, null, null, Money.of("48"), null, new BigDecimal("0.1")));
        api.importRows("", row("bodo", NOON, "0", "400") + row("anna", NOON, "1400", "0"));
        run = issued(api.post(
                "/billing-runs",
                "{'from': '%s', 'to': '2024-05-01T12:30:00Z', 'method': {'type': 'auction'}, 'terms': {'savings': 'pro-rata'}}",
                NOON));
    }

    @Test
    void aWholeBillIsWordedWithNoEnglishLeft() throws IOException {
        Bill bill = annasBill(run);

        assertThat(bill.lines()).hasSize(6);
        assertThat(pageOf(bill, GERMAN))
                .contains(
                        "Stromrechnung Nr. 1",
                        "1. Mai 2024, 12:00 bis 1. Mai 2024, 12:30",
                        "Sie zahlen 393,10 €",
                        "Sie sparten 100,80 €",
                        "Strom Ihres Lieferanten 1.000,00 0,3000 300,00 €",
                        "Sie sparten 50,40 und alle Mitglieder 100,80.",
                        "Für den Überhang gilt: Überschuss und Bedarf")
                .satisfies(SecondLanguageTest::assertNoEnglish);
        assertThat(pageOf(bill, Wording.ENGLISH))
                .contains(
                        "Energy bill no. 1",
                        "1 May 2024, 12:00 to 1 May 2024, 12:30",
                        "You owe €393.10",
                        "You saved €100.80",
                        "Energy from your supplier 1,000.00 0.3000 €300.00",
                        "You saved 50.40 and all members 100.80.",
                        "For the rest: Surplus and need");
    }

    @Test
    void soAreACorrectionAndItsExplanation() throws IOException {
        // With 500 kWh shared, each saves 63.00. Anna gets 126.00, which is 25.20 more than before.
        api.importRows("", row("bodo", NOON, "0", "500"));
        Bill correction = annasBill(issued(api.post(run + "/corrections", "")));
        JsonNode explanation = api.get("/members/anna/bills/" + correction.id() + "/lines/savings-split")
                .ok();

        assertThat(pageOf(correction, GERMAN))
                .contains("Gutschrift Nr. 3", "Berichtigt Nr. 1", "Wir zahlen Ihnen 25,20 €")
                .satisfies(SecondLanguageTest::assertNoEnglish);
        assertThat(GERMAN.of(messageAt(explanation, "/line/basisMessage")))
                .isEqualTo(
                        "Insgesamt sind -63,00 fällig, und -50,40 wurden bereits berechnet. Sie sparten 63,00 und alle Mitglieder 126,00. Nach Verbrauch verteilt beträgt Ihr Anteil 126,00.");
        for (String text : List.of("/line/description", "/line/basis", "/rule")) {
            Message message = messageAt(explanation, text + "Message");
            assertThat(Wording.ENGLISH.of(message))
                    .isEqualTo(explanation.at(text).asString());
            assertNoEnglish(GERMAN.of(message));
        }
    }

    @Test
    void aLineThatRelease1StoredKeepsItsText() throws IOException {
        BILLING.jdbc()
                .sql(
                        "INSERT INTO bill_line (community_id, run_id, member_id, kind, energy_mwh, amount, basis) VALUES (?, ?, 'anna', 'GUARANTEE', 0, 1, 'As it was issued.')")
                .params(api.community(), annasBill(run).runId())
                .update();

        assertThat(fields(api.items(run + "/bills").get(0), "lines/6/basis", "lines/6/basisMessage"))
                .isEqualTo("As it was issued. null");
        assertThat(pageOf(annasBill(run), GERMAN)).contains("Schutz vor Schlechterstellung", "As it was issued.");
    }

    @Test
    void theSecondBundlesHaveEverySentenceWithItsValues() throws IOException {
        for (String bundle : BUNDLES) {
            Properties english = sentencesOf(bundle);
            Properties german = sentencesOf(bundle + "_de");
            assertThat(german.stringPropertyNames()).isEqualTo(english.stringPropertyNames());
            for (String key : english.stringPropertyNames()) {
                assertThat(found(PLACE, german.getProperty(key)))
                        .as(key)
                        .isEqualTo(found(PLACE, english.getProperty(key)));
            }
        }
    }

    /** No word of the English bundles, apart from the unit. */
    private static void assertNoEnglish(String text) throws IOException {
        Set<String> english = new TreeSet<>();
        for (String bundle : BUNDLES) {
            sentencesOf(bundle)
                    .values()
                    .forEach(sentence -> english.addAll(
                            found(WORD, PLACE.matcher(sentence.toString()).replaceAll(" "))));
        }
        english.remove("kwh");
        assertThat(english).hasSizeGreaterThan(200);
        assertThat(found(WORD, text)).isNotEmpty().doesNotContainAnyElementsOf(english);
    }

    private static Set<String> found(Pattern pattern, String text) {
        return pattern.matcher(text.toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .collect(toSet());
    }

    private static Properties sentencesOf(String bundle) throws IOException {
        try (Reader text = new InputStreamReader(
                Bill.class.getResourceAsStream("/messages/" + bundle + ".properties"), StandardCharsets.UTF_8)) {
            var sentences = new Properties();
            sentences.load(text);
            return sentences;
        }
    }

    private static Message messageAt(JsonNode answer, String path) {
        return Json.LENIENT.readValue(answer.at(path).toString(), Message.class);
    }

    private String issued(Api.Answer accepted) {
        String path = "/billing-runs/" + fields(api.result(accepted), "id");
        api.post(path + "/issue", "").ok();
        return path;
    }

    private Bill annasBill(String path) {
        return BILLING.bean(Bills.class)
                .ofRun(BILLING.metering().community(api), path.replace("/billing-runs/", ""), "", 1)
                .get(0);
    }

    /** The text of the PDF, on one line. */
    private String pageOf(Bill bill, Wording wording) throws IOException {
        try (var pdf = Loader.loadPDF(
                BILLING.bean(BillPdfs.class).of(BILLING.metering().community(api), bill, wording))) {
            return new PDFTextStripper().getText(pdf).replaceAll("[\\s\\u00a0]+", " ");
        }
    }
}
