package org.commonwatt.billing.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.commonwatt.billing.BillingService.BILLING;
import static org.commonwatt.billing.BillingService.MARKET;
import static org.commonwatt.billing.FakeMarket.auction;
import static org.commonwatt.billing.FakeMarket.fill;
import static org.commonwatt.testing.FakeMetering.holding;
import static org.commonwatt.testing.Fixtures.each;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.row;
import static org.commonwatt.testing.Fixtures.sum;
import static org.commonwatt.testing.Fixtures.together;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.commonwatt.contracts.balancing.NetworkAction;
import org.commonwatt.contracts.balancing.ReserveContract;
import org.commonwatt.contracts.community.Roster.Holding;
import org.commonwatt.contracts.prices.DailyHours;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Side;
import org.commonwatt.kernel.Validity;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Fixtures;
import org.commonwatt.testing.Tables;
import org.commonwatt.testing.TestClock;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class BillingTest {
    private static final String NOON = "2024-05-01T12:00:00Z";
    private static final String HALF_PAST = "2024-05-01T12:30:00Z";
    private static final Instant MIDWAY = Instant.parse(HALF_PAST);
    private static final Instant JUNE = Instant.parse("2024-06-01T00:00:00Z");
    private static final String HOUR = "'from': '2024-05-01T12:00:00Z', 'to': '2024-05-01T13:00:00Z'";

    private final Api api = BILLING.admin().newCommunity("UTC");

    /** At noon 20 kWh of surplus meets 30 of need, at a mid-market price of 0.1775. At half past there is no surplus. */
    @BeforeEach
    void threeHomes() {
        BILLING.clock().set(TestClock.START);
        api.addHomes("roof", "flat", "shop");
        MARKET.putTariff(api, "default", "0.30", "0.055");
        api.importRows(
                "",
                row("roof", NOON, "0", "20")
                        + row("flat", NOON, "10", "0")
                        + row("shop", NOON, "20", "0")
                        + row("roof", HALF_PAST, "1", "0")
                        + row("flat", HALF_PAST, "1", "0")
                        + row("shop", HALF_PAST, "1", "0"));
    }

    private void shopLeaves(Instant end) {
        BILLING.metering().putMeter(api, "shop", holding("shop", "shop", null, end));
    }

    private void connect(String home, String load) {
        BILLING.metering().putMeter(api, home, new Holding(home, "default", load, Validity.ALWAYS));
    }

    private Api.Answer startRun(String method) {
        return api.post("/billing-runs", "{%s, 'method': {'type': '%s'}}", HOUR, method);
    }

    private String draft(String method) {
        return "/billing-runs/" + fields(api.result(startRun(method)), "id");
    }

    private String correction(String run) {
        return "/billing-runs/" + fields(api.result(api.post(run + "/corrections", "")), "id");
    }

    private String issued(String run) {
        assertThat(fields(api.post(run + "/issue", "").ok(), "state")).isEqualTo("issued");
        return run;
    }

    private List<String> totals(String run) {
        return each(api.items(run + "/bills"), "memberId", "total");
    }

    @Test
    void aDraftReachesTheHouseholdAndTheLedgerOnlyOnceIssued() {
        String run = draft("mid-market");
        Api flat = api.signIn("member", "flat");
        assertThat(totals(run)).containsExactly("flat 2.48", "roof -3.25", "shop 4.67");
        assertThat(flat.items("/members/flat/bills")).isEmpty();
        assertThat(api.items("/ledger/entries")).isEmpty();

        issued(run);

        JsonNode bill = flat.items("/members/flat/bills").get(0);
        assertThat(fields(bill, "number", "total", "totalWithoutSharing")).isEqualTo("1 2.48 3.3");
        assertThat(each(bill.path("lines"), "kind", "kwh", "amount"))
                .containsExactly("supplier-import 4.333333 1.3", "community-import 6.666667 1.18");
        assertThat(each(api.items("/ledger/accounts"), "account", "balance"))
                .containsExactly(
                        "community-pool 0",
                        "member/flat 2.48",
                        "member/roof -3.25",
                        "member/shop 4.67",
                        "supplier -3.9");
    }

    @Test
    void aCorrectedReadingGivesDifferenceBillsToEveryoneAffectedAndChangesNothingIssued() {
        String original = issued(draft("mid-market"));
        List<JsonNode> before = api.items(original + "/bills");

        api.importRows("", row("roof", NOON, "0", "30"));
        String first = issued(correction(original));
        api.importRows("", row("shop", HALF_PAST, "3", "0"));
        String second = issued(correction(first));

        assertThat(totals(first)).containsExactly("flat -0.4", "roof -1.78", "shop -0.82");
        assertThat(totals(second)).containsExactly("shop 0.6");
        assertThat(totals(correction(original))).isEmpty();
        assertThat(api.items(original + "/bills")).isEqualTo(before);
        assertThat(each(api.items("/members/shop/bills?limit=1"), "number", "total"))
                .containsExactly("3 4.67", "6 -0.82", "7 0.6");
        assertThat(each(api.items("/ledger/accounts"), "account", "balance"))
                .contains("community-pool 0", "member/shop 4.45");
        assertThat(sum(api.items("/ledger/entries?limit=4"), "amount")).isZero();
    }

    @Test
    void nothingIsBilledTwice() {
        String one = draft("mid-market");
        String other = draft("supply-demand-ratio");

        List<Integer> statuses = together(Stream.of(one, other, one, other)
                .<Supplier<Integer>>map(
                        run -> () -> api.post(run + "/issue", "").status())
                .toList());

        assertThat(statuses).containsExactlyInAnyOrder(200, 200, 409, 409);
        assertThat(api.items("/members/flat/bills")).hasSize(1);

        String run = statuses.get(0) == 200 ? one : other;
        api.importRows("", row("roof", NOON, "0", "30"));
        String correction = correction(run);
        issued(correction(run));
        api.post(correction + "/issue", "").isProblem(409, "correction-outdated");
        api.post(correction + "/corrections", "").isProblem(409, "not-issued");
    }

    @Test
    void aDraftWhoseDataHasChangedSaysSoAndIsIssuedOnlyAsItWas() {
        String run = draft("mid-market");
        api.importRows("", row("roof", "2024-05-01T13:00:00Z", "9", "0"));
        MARKET.putTariff(api, "default", "0.9", "0", JUNE);
        String untouched = draft("mid-market");
        api.importRows("", row("roof", NOON, "0", "30"));
        MARKET.putTariff(api, "default", "0.31", "0");
        shopLeaves(MIDWAY);

        api.post(untouched + "/issue", "")
                .isProblem(409, "draft-outdated", "readings of meter roof", "who holds", "the tariffs");
        api.post(run + "/issue?despiteChanges=true", "").ok();

        assertThat(totals(run)).containsExactly("flat 2.48", "roof -3.25", "shop 4.67");
    }

    @Test
    void changesOutsideItsTimeLeaveADraftCurrent() {
        String run = draft("mid-market");
        api.importRows("", row("roof", "2024-05-01T13:00:00Z", "9", "0"));
        MARKET.putTariff(api, "default", "0.9", "0", JUNE);
        shopLeaves(JUNE);

        issued(run);
    }

    @Test
    void aCancellationReversesEverythingIssuedAndFreesTheTime() {
        String original = issued(draft("mid-market"));
        api.importRows("", row("roof", NOON, "0", "30"));
        issued(correction(original));

        issued("/billing-runs/" + fields(api.result(api.post(original + "/cancellations", "")), "id"));

        assertThat(fields(
                        api.items("/members/flat/bills").get(2), "number", "kind", "total", "replaces/0", "replaces/1"))
                .isEqualTo("7 cancellation -2.08 1 4");
        assertThat(each(api.items("/ledger/accounts"), "balance")).containsOnly("0");
        api.post(original + "/corrections", "").isProblem(409, "not-issued");
        assertThat(each(api.items(issued(draft("none")) + "/bills"), "number", "total"))
                .startsWith("10 3.3");
    }

    @Test
    void aRunCanBeChangedOnlyWithinTheCorrectionWindow() {
        String run = issued(draft("mid-market"));
        String correction = correction(run);

        api.put("/billing-settings", "{'correctionWindowDays': 90}").ok();

        api.post(run + "/corrections", "").isProblem(409, "correction-window-closed", "90 days");
        api.post(correction + "/issue", "").isProblem(409, "correction-window-closed");
    }

    /** Over the whole hour supply is 20/33 of demand, so shared energy costs 0.30 − 0.245 · 20/33 instead of 0.30 − 0.245 · 2/3. */
    @Test
    void aTrueUpRecomputesSeveralRunsAsOne() {
        String method = "'method': {'type': 'excess-missing-ratio', 'over': 'billing-period'}";
        String trueUp = "{" + HOUR + ", 'trueUp': true, " + method + "}";
        String first = issued("/billing-runs/"
                + fields(
                        api.result(
                                api.post("/billing-runs", "{'from': '%s', 'to': '%s', %s}", NOON, HALF_PAST, method)),
                        "id"));
        api.post("/billing-runs", trueUp).isProblem(409, "not-issued");
        issued("/billing-runs/"
                + fields(
                        api.result(api.post(
                                "/billing-runs",
                                "{'from': '%s', 'to': '2024-05-01T13:00:00Z', %s}",
                                HALF_PAST,
                                method)),
                        "id"));

        String run = issued("/billing-runs/" + fields(api.result(api.post("/billing-runs", trueUp)), "id"));

        assertThat(totals(run)).containsExactly("flat 0.1", "roof -0.3", "shop 0.2");
        assertThat(totals(correction(run))).isEmpty();
        api.post(first + "/corrections", "").isProblem(409, "already-billed");
    }

    @Test
    void aCheckListsAllThatWouldStopARun() {
        api.addHomes("new");
        api.importRows("", row("new", NOON, "1", "0"));
        BILLING.metering().putMeter(api, "new", new Holding("new", "night", "new", Validity.ALWAYS));
        shopLeaves(MIDWAY);

        assertThat(fields(
                        api.result(api.post("/billing-checks", "{%s}", HOUR)),
                        "ready",
                        "gaps/0/id",
                        "gaps/0/first",
                        "missingTariffs/0/periods",
                        "energyWithoutOwner/0/id"))
                .isEqualTo("false new " + HALF_PAST + " 2 shop");
    }

    @Test
    void theGainsOfARunSayWhoLosesAndHowUnevenTheSavingsAre() {
        String run = "/billing-runs/"
                + fields(
                        api.result(api.post(
                                "/billing-runs",
                                "{%s, 'method': {'type': 'sharing-key', 'key': 'pro-rata', 'price': 0.36}}",
                                HOUR)),
                        "id");

        JsonNode gains = api.get(run + "/gains").ok();

        // Alone, the roof pays 0.30 less 1.10, the flat 3.30 and the shop 6.30. At 0.36 the roof gains 0.305 on 20 kWh,
        // and the others lose 0.06 on 6⅔ and 13⅓ kWh: savings of 6.10, -0.40 and -0.80.
        assertThat(fields(gains, "cost", "baselineCost", "saving", "willingness"))
                .isEqualTo("3.9 8.8 4.9 1");
        assertThat(gains.path("losers").valueStream().map(JsonNode::asString)).containsExactly("flat", "shop");
        JsonNode spread = gains.path("spread");
        assertThat(fields(spread, "least", "median", "most")).isEqualTo("-0.8 -0.4 6.1");
        // The three pairs are 0.4, 6.5 and 6.9 apart, so Gini is 13.8 / (3 · 4.9).
        assertThat(Stream.of("mean", "standardDeviation", "medianDeviation", "gini", "peakToAverage")
                        .mapToDouble(name -> spread.path(name).asDouble())
                        .toArray())
                .containsExactly(new double[] {1.6333, 3.1626, 0.4, 0.9388, 3.7347}, within(1e-4));
        api.get(correction(issued(run)) + "/gains").isProblem(422, "nothing-to-bill");
    }

    @Test
    void theSearchTriesEachCompensation() {
        JsonNode found = api.result(api.post("/compensation-searches", "{%s, 'upTo': 0.2, 'steps': 2}", HOUR));

        assertThat(each(found.path("trials"), "compensation")).containsExactly("0", "0.1", "0.2");
        // At 0.2 the price is 0.255 · 0.3 / (0.045 · 2/3 + 0.255), and the flat saves the rest of 0.3 on 6⅔ kWh.
        assertThat(fields(found, "best/compensation", "trials/2/worstSaving")).isEqualTo("0 0.21");
    }

    @Test
    void aMethodThatNamesNoKnownMeterIsRefused() {
        Api.assertProblem(
                api.problem(api.post(
                        "/billing-runs",
                        "{%s, 'method': {'type': 'sharing-key', 'key': 'fixed', 'shares': {'falt': 1}}}",
                        HOUR)),
                "invalid-field",
                "falt");
    }

    @Test
    void lossesFollowTheRealFeeder() {
        String run = "{" + HOUR + ", 'method': {'type': 'loss-sharing', 'lossPrice': 1, 'attribution': 'shapley'}}";
        MARKET.putNetwork(api, "lv", Fixtures.feeder());
        Api.assertProblem(api.problem(api.post("/billing-runs", run)), "not-on-network", "flat, roof, shop");
        Map.of("flat", "near", "shop", "far", "roof", "far").forEach(this::connect);

        List<JsonNode> bills =
                api.items("/billing-runs/" + fields(api.result(api.post("/billing-runs", run)), "id") + "/bills");

        // The flat's 20 and 2 kW lose 0.1 Ω · (P / 230 V)² for half an hour each. The other two cancel at noon, and
        // then share 0.5 Ω · (4 kW / 230 V)².
        assertThat(bills.stream()
                        .flatMap(bill -> bill.path("lines").valueStream())
                        .filter(line -> fields(line, "kind").equals("network-losses"))
                        .map(line -> fields(line, "amount")))
                .containsExactly("0.38", "0.04", "0.04");
    }

    @ParameterizedTest
    @ValueSource(strings = {"approximate", "exact"})
    void theCommunitysPlantIsCurtailedAtTheVoltageLimit(String network) {
        MARKET.putNetwork(api, "lv", Fixtures.feeder());
        Map.of("flat", "near", "shop", "near", "roof", "far").forEach(this::connect);

        JsonNode run = api.result(api.post(
                "/billing-runs",
                "{%s, 'method': {'type': 'marginal-contribution', 'network': '%s', 'generator': {'meters': ['roof']}}}",
                HOUR,
                network));

        assertThat(sum(
                                api.items("/billing-runs/" + fields(run, "id") + "/bills").stream()
                                        .flatMap(bill -> bill.path("lines").valueStream())
                                        .filter(line -> fields(line, "kind").equals("asset-energy"))
                                        .toList(),
                                "kwh")
                        .doubleValue())
                .isCloseTo(4.048 / 2, within(0.002));
    }

    @Test
    void theDatabaseItselfRefusesToChangeWhatIsIssuedOrToUnbalanceTheLedger() {
        issued(draft("mid-market"));

        for (String table : List.of("bill", "bill_line", "billing_run", "ledger_entry", "reading_day")) {
            assertThatThrownBy(() -> Tables.query(
                            BILLING.database(),
                            "UPDATE " + table + " SET community_id = community_id WHERE community_id = ? RETURNING 1",
                            api.community()))
                    .hasMessageContaining("never change");
        }
        assertThatThrownBy(() -> Tables.query(
                        BILLING.database(),
                        "INSERT INTO ledger_entry SELECT community_id, 99, 'x', run_id, account, 1, now() FROM ledger_entry WHERE community_id = ? LIMIT 1 RETURNING 1",
                        api.community()))
                .hasMessageContaining("does not sum to zero");
    }

    @Test
    void auctionTradesAreSettledAtTheirOwnPrice() {
        // Supply was short, so the price rose to the import price.
        MARKET.replay(
                api,
                List.of(
                        auction(
                                NOON,
                                "0.30",
                                fill("roof", Side.SELL, "20"),
                                fill("flat", Side.BUY, "6.666667"),
                                fill("shop", Side.BUY, "13.333333")),
                        auction(HALF_PAST, null)));

        assertThat(totals(draft("auction"))).containsExactly("flat 3.3", "roof -5.7", "shop 6.3");
    }

    /** The roof keeps 4 kW ready for an hour at 0.01. Of its 20 kWh, 2 were called at 0.50, and 18 go to the supplier at 0.055. */
    @Test
    void aReserveIsPaidForStandingReadyAndForWhatWasCalled() {
        Instant noon = Instant.parse(NOON);
        Price called = Price.of("0.50");
        MARKET.putReserve(
                api,
                new ReserveContract(
                        "peak",
                        "roof",
                        noon,
                        null,
                        DailyHours.ALL_DAY,
                        ReserveContract.Direction.DISCHARGE,
                        new BigDecimal("4"),
                        new Energy(8_000_000),
                        Price.of("0.01"),
                        called));
        MARKET.announce(
                api,
                noon,
                new NetworkAction(
                        NetworkAction.Kind.RESERVE, "lv", "roof", "roof", "peak", 0, -18_000_000, -2_000_000, called));

        assertThat(each(api.items(draft("none") + "/bills").get(1).path("lines"), "kind", "amount"))
                .containsExactly(
                        "supplier-import 0.3",
                        "supplier-export -0.99",
                        "reserve-availability -0.04",
                        "reserve-export -1");
    }

    @Test
    void aMoveAndANewTariffCountFromTheirOwnPeriod() {
        BILLING.metering()
                .putMeter(api, "flat", holding("flat", "flat", null, MIDWAY), holding("flat", "tenant", MIDWAY, null));
        MARKET.putTariff(api, "default", "0.41", "0.055", MIDWAY);
        shopLeaves(MIDWAY);

        String run = draft("none");

        assertThat(totals(run)).containsExactly("flat 3", "roof -0.69", "shop 6", "tenant 0.41");
        assertThat(fields(api.get(run).ok(), "warnings/0"))
                .contains("Meter shop has energy at times when no member held it");
    }

    @Test
    void aChangeOfTariffAndACorrectedOldPriceEachKeepToTheirOwnTime() {
        MARKET.putTariff(api, "dear", "0.50", "0");
        BILLING.metering()
                .putMeter(
                        api,
                        "flat",
                        holding("flat", "flat", null, MIDWAY),
                        new Holding("flat", "dear", "flat", new Validity(MIDWAY, null)));
        MARKET.putTariff(api, "default", "0.41", "0.055", MIDWAY);
        MARKET.putTariff(api, "default", "0.20", "0.055");

        assertThat(totals(draft("none"))).containsExactly("flat 2.5", "roof -0.69", "shop 4.41");
    }

    @Test
    void aMissingReadingOrTariffStopsTheRun() {
        api.addHomes("new");
        api.importRows("", row("new", NOON, "1", "0"));
        Api.assertProblem(api.problem(startRun("mid-market")), "readings-missing", "new (first at " + HALF_PAST);

        BILLING.metering().putMeter(api, "new", new Holding("new", "night", "new", Validity.ALWAYS));
        Api.assertProblem(api.problem(startRun("mid-market")), "tariff-missing", "/tariffs/night");
        assertThat(api.items("/billing-runs")).isEmpty();
    }
}
