package org.commonwatt.systemtests.pages;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.commonwatt.testing.Fixtures.each;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.row;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.UUID;
import java.util.stream.IntStream;
import org.commonwatt.systemtests.support.Stack;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Fixtures;
import org.commonwatt.testing.ReferenceData;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PagesTest {
    private static final String HOSTILE = "<script>alert(1)</script>";

    @TempDir
    static Path folder;

    private static Browser browser;

    @BeforeAll
    @SuppressWarnings("SystemOut")
    static void start() {
        if (!Browser.isInstalled()) {
            System.err.println("SKIPPED: the tests of the web pages need chromium and chromedriver on the PATH.");
            Assumptions.abort();
        }
        browser = new Browser(folder);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void theBrowserHasNoComplaint() {
        assertThat(browser.complaints()).isEmpty();
    }

    /** On the first of May in Vienna, {@code far} exports 1 kWh and {@code near} draws 2 in each half-hour. */
    private static String day(int periods) {
        return IntStream.range(0, periods)
                .mapToObj(t -> Instant.parse("2024-04-30T22:00:00Z").plusSeconds(1800L * t))
                .map(start -> row("far", start, "0", "1") + row("near", start, "2", "0"))
                .collect(joining());
    }

    private static Api village() {
        Api api = Stack.ADMIN.newCommunity("Europe/Vienna");
        api.addHomes("near", "far");
        api.put("/members/near", "{'name': '%s'}", HOSTILE).ok();
        api.put("/tariffs/default", "{'importPrice': 0.3, 'exportPrice': 0.1}").ok();
        api.upload("PUT", "/networks/lane", Fixtures.feeder()).ok();
        api.importRows(
                "", day(48) + row("far", Stack.period(-48), "0", "3") + row("near", Stack.period(-48), "1", "0"));
        api.post("/auctions/" + Stack.period(0) + "/clearing", "").ok();
        return api;
    }

    /** Returns the run's path. */
    private static String issue(Api api, Api.Answer drafting) {
        String run = "/billing-runs/" + fields(api.result(drafting), "id");
        api.post(run + "/issue", "").ok();
        return run;
    }

    @Test
    void theFirstRunGoesFromNothingToADraftBill() throws IOException {
        Path file = Files.writeString(
                folder.resolve("readings.csv"),
                "meter,start,end,import_kwh,export_kwh\n" + day(48) + "near,soon,later,1,0\n");
        browser.signIn(Stack.ADMIN);
        browser.type("Name", "Mühlbach Süd");
        browser.choose("Time zone", "Europe/Vienna");
        browser.click("Create");

        browser.type("Drop a file", file.toString());
        browser.click("Preview");
        browser.shows("96.0 kWh", "Rows that cannot be read will be left out: 1", "soon");
        assertThat(Stack.ADMIN.in("muhlbach-sud").items("/members")).isEmpty();
        browser.click("Import");
        browser.type("Import price", "0.3");
        browser.type("Export price", "0.1");
        browser.click("Save tariff");
        browser.click("Draft the bills");

        // 48 kWh come from the supplier at 0.30, and 48 are shared, which saves 0.20 on each.
        browser.shows("Draft", "Total\n€14.40", "far -€9.60 €4.80", "near €24.00 €4.80");
        browser.visitsEveryPage();
    }

    /** The file holds 270.738 kWh of import and 589.172 of export, so at these prices it costs 81.22 less 58.92. */
    @Test
    @ReferenceData
    void aNetworkOperatorsOwnFileTakesTheSamePath() {
        browser.signIn(Stack.ADMIN.newCommunity("Australia/Brisbane").signIn("operator", null));
        browser.click("Start with a meter file.");
        browser.type(
                "Drop a file",
                ReferenceData.Folder.resolve("meter-files/nem12/Example_NEM12_month_solar.csv")
                        .toAbsolutePath()
                        .normalize()
                        .toString());
        browser.click("Preview");
        browser.shows("nem12", "270.7 kWh", "589.2 kWh");
        browser.click("Import");
        browser.type("Import price", "0.3");
        browser.type("Export price", "0.1");
        browser.click("Save tariff");
        browser.click("Draft the bills");

        browser.shows("Without sharing\n£22.30");
    }

    @Test
    void anOperatorComparesMethodsIssuesCorrectsAndInvites() {
        Api api = village();
        String run = fields(
                api.result(api.post(
                        "/billing-runs",
                        "{'from': '2024-05-01', 'to': '2024-05-02', 'method': {'type': 'mid-market'}}")),
                "id");
        browser.signIn(api.signIn("operator", null));
        browser.visitsEveryPage();

        browser.click("Studies");
        browser.choose("Last day", "2024-05-01");
        browser.click("Compare");
        browser.shows("Each member's saving", HOSTILE, "£4.80");

        browser.open("/#/billing/" + run);
        browser.click("Issue these bills");
        browser.shows("Put it right", HOSTILE);
        api.importRows("", row("near", "2024-05-01T10:00:00Z", "3", "0"));
        browser.click("Draft a correction");
        browser.shows("Correction", "£0.30");

        String login = UUID.randomUUID() + "@example.org";
        browser.click("Access");
        browser.type("Login", login);
        browser.type("Member", "near");
        browser.click("Invite");
        browser.shows("Hand this link");
        browser.open(browser.valueOf("link").replace(api.base().toString(), ""));
        browser.type("New password", "correct horse");
        browser.click("Save and sign in");
        browser.shows("My energy");
        browser.click("Sign out");
        browser.type("Login", login);
        browser.type("Password", "correct horse\n");
        browser.shows("My energy");
    }

    @Test
    void theNextRunIsOfferedFromWhereACancelledOneBegan() {
        Api api = village();
        String run = "{'from': '%s', 'to': '%s', 'method': {'type': 'none'}}";
        api.importRows("", day(96));
        issue(api, api.post("/billing-runs", run, "2024-05-01", "2024-05-02"));
        String second = issue(api, api.post("/billing-runs", run, "2024-05-02", "2024-05-03"));
        issue(api, api.post(second + "/cancellations", ""));
        browser.signIn(api.signIn("operator", null));

        browser.open("/#/billing");

        browser.shows("Draft a run");
        assertThat(browser.valueOf("first")).isEqualTo("2024-05-02");
    }

    @Test
    void changesInTheRegisterLeaveThePastAsItWas() {
        Api api = village();
        api.put("/tariffs/night", "{'importPrice': 0.2, 'exportRule': 'net-metering'}")
                .ok();
        browser.signIn(api.signIn("operator", null));
        browser.click("Members");

        browser.type("Member id", "near");
        browser.type("Tariff", "night");
        browser.choose("On that tariff from", "2025-01-01");
        browser.click("Save member");
        browser.shows("Saved.", "night");
        browser.type("Meter id", "far");
        browser.type("Held by", "near");
        browser.click("Save meter");
        browser.shows("Give the day");
        browser.choose("Held from", "2025-02-01");
        browser.click("Save meter");
        browser.shows("Feb");
        browser.click("Tariffs");
        browser.type("Tariff id", "night");
        browser.type("Import price", "0.25");
        browser.type("VAT", "5.5");
        browser.click("Save tariff");
        browser.shows("£0.250", "5.5%");

        assertThat(fields(api.get("/members/near").ok(), "name", "tariffChanges/0/from", "tariffChanges/0/tariffId"))
                .isEqualTo(HOSTILE + " 2024-12-31T23:00:00Z night");
        assertThat(each(api.get("/meters/far").ok().path("assignments"), "memberId"))
                .containsExactly("far", "near");
    }

    @Test
    void aHouseholdSignsInByItsProviderAsksWhyAndTakesItsData() throws IOException {
        Api api = village();
        issue(
                api,
                api.post(
                        "/billing-runs",
                        "{'from': '2024-05-01', 'to': '2024-05-02', 'method': {'type': 'mid-market'}}"));
        Stack.PROVIDER.email = UUID.randomUUID() + "@example.org";
        api.put("/accounts/" + Stack.PROVIDER.email, "{'role': 'member', 'memberId': 'near'}")
                .ok();
        browser.open("/auth/oidc/start");
        browser.shows("Cost this month", "Use freely");
        browser.visitsEveryPage();

        browser.click("My bills");
        browser.click("Energy from your supplier");
        browser.shows("48.0 kWh at £0.300 a kWh on average comes to £14.40");

        browser.click("Settings");
        browser.choose("Strategy", "price-band-low");
        browser.click("Save strategy");
        browser.shows("so it sells first");
        browser.click("Download my data");
        Path saved = folder.resolve("commonwatt-data.json");
        await().until(() -> Files.exists(saved));
        assertThat(fields(
                        Api.JSON.readTree(Files.readString(saved)),
                        "member/name",
                        "strategy/band",
                        "bills/0/total",
                        "meters/0/readings/0/importKwh"))
                .isEqualTo(HOSTILE + " low 24 2");
    }

    @Test
    void aDsoSeesWhatBindsAndImposesALimitInLocalTime() {
        Api api = village();
        browser.signIn(api.signIn("dso", null));
        browser.shows("Limited", "far: 253.0 V, upper limit 253.0 V");
        browser.visitsEveryPage();

        browser.click("Limits");
        browser.type("Power", "1.5");
        browser.choose("From", "2030-07-01T12:00");
        browser.choose("Until", "2030-07-01T14:00");
        browser.click("Impose");

        browser.shows("Imposed.", "1.5 kW");
        assertThat(each(api.items("/networks/lane/instructions"), "direction", "kw", "from", "to"))
                .containsExactly("export 1.5 2030-07-01T10:00:00Z 2030-07-01T12:00:00Z");
    }
}
