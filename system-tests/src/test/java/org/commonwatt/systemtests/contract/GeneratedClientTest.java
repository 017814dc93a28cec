package org.commonwatt.systemtests.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;
import static org.commonwatt.testing.Fixtures.row;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.commonwatt.client.ApiClient;
import org.commonwatt.client.api.AuctionsApi;
import org.commonwatt.client.api.BillingApi;
import org.commonwatt.client.api.CommunitiesApi;
import org.commonwatt.client.api.JobsApi;
import org.commonwatt.client.api.NetworksApi;
import org.commonwatt.client.api.ReadingsApi;
import org.commonwatt.client.api.TariffsApi;
import org.commonwatt.client.model.AuctionSettlement;
import org.commonwatt.client.model.Bill;
import org.commonwatt.client.model.BillingRun;
import org.commonwatt.client.model.CommunityInput;
import org.commonwatt.client.model.ImportResult;
import org.commonwatt.client.model.Job;
import org.commonwatt.client.model.NetworkSummary;
import org.commonwatt.client.model.Problem;
import org.commonwatt.client.model.ReplayInput;
import org.commonwatt.client.model.ReplayResult;
import org.commonwatt.client.model.RunInput;
import org.commonwatt.client.model.SharingKey;
import org.commonwatt.client.model.TariffInput;
import org.commonwatt.systemtests.support.Stack;
import org.commonwatt.testing.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.web.client.RestClientResponseException;

/** Uses nothing of the product but the client that the build generates from {@code docs/openapi.json}. */
class GeneratedClientTest {
    private static final String NOON = "2024-06-01T12:00:00Z";
    private static final String HALF_PAST = "2024-06-01T12:30:00Z";
    private static final String ONE = "2024-06-01T13:00:00Z";

    private final ApiClient client =
            new ApiClient().setBasePath(Stack.ADMIN.base().toString());
    private final String community = UUID.randomUUID().toString();

    @BeforeEach
    void createCommunity() {
        client.setBearerToken(Stack.ADMIN.token());
        new CommunitiesApi(client)
                .putCommunity(
                        community,
                        new CommunityInput().name("Lane").timeZone("UTC").currency("GBP"),
                        null);
    }

    /**
     * At noon surplus is plentiful, so 1.2 kWh trade at the export price; the far spur carries only 4048 W, or 2.024 of
     * the 3 kWh. Then it is short, and 0.8 kWh trade at the import price. The trades come to 0.084 + 0.248 = 0.33. The
     * buyer's other 1.1 kWh cost 0.34, and the seller's other 1.8 kWh earn 0.13.
     */
    @Test
    void runsTheChainFromReadingsToAMembersBill() {
        var prices = new TariffInput().importPrice(new BigDecimal("0.31")).exportPrice(new BigDecimal("0.07"));
        new TariffsApi(client).putTariff(community, "default", prices, null);

        var file = new ByteArrayResource(("meter,start,end,import_kwh,export_kwh\n"
                        + row("far", NOON, "0", "3")
                        + row("far", HALF_PAST, "0", "0.8")
                        + row("near", NOON, "1.2", "0")
                        + row("near", HALF_PAST, "1.9", "0"))
                .getBytes(UTF_8));
        ImportResult imported = result(
                new ReadingsApi(client)
                        .importReadings(community, file, null, null, "register", null, null, null, null, null, null),
                ImportResult.class);
        assertThat(imported.getImportKwh()).isEqualByComparingTo("3.1");
        assertThat(imported.getExportKwh()).isEqualByComparingTo("3.8");

        NetworkSummary network = new NetworksApi(client)
                .putNetwork(
                        community,
                        "lane",
                        new ByteArrayResource(Fixtures.feeder()),
                        null,
                        null,
                        null,
                        null,
                        null,
                        null);
        assertThat(network.getLoads()).isEqualTo(2);

        AuctionsApi auctions = new AuctionsApi(client);
        ReplayResult replay = result(
                auctions.replayAuctions(community, new ReplayInput().from(NOON).to(ONE), null), ReplayResult.class);
        assertThat(replay.getTradedKwh()).isEqualByComparingTo("2");
        assertThat(replay.getConstrainedPeriods()).isEqualTo(1);
        assertThat(replay.getCurtailedKwh()).isCloseTo(new BigDecimal("0.976"), within(new BigDecimal("0.005")));
        assertThat(auctions.getAuction(community, NOON, null, null).getPrice()).isEqualByComparingTo("0.07");

        BillingApi billing = new BillingApi(client);
        var method = new AuctionSettlement().residual(new SharingKey().key(SharingKey.KeyEnum.PRO_RATA));
        BillingRun draft = result(
                billing.draftRun(community, new RunInput().from(NOON).to(ONE).method(method), null), BillingRun.class);
        assertThat(draft.getTotal()).isEqualByComparingTo("0.21");
        assertThat(draft.getTotalWithoutSharing()).isEqualByComparingTo("0.69");
        assertThat(bills("near")).isEmpty();

        BillingRun issued = billing.issueRun(community, draft.getId(), null, null);
        assertThat(issued.getState()).isEqualTo(BillingRun.StateEnum.ISSUED);
        assertThat(issued.getMethod())
                .isInstanceOfSatisfying(
                        AuctionSettlement.class,
                        auction -> assertThat(auction.getResidual()).isInstanceOf(SharingKey.class));
        assertThat(bills("near")).containsExactly("0.67 against 0.96");
        assertThat(bills("far")).containsExactly("-0.46 against -0.27");
    }

    @Test
    void readsAProblem() {
        assertThatExceptionOfType(RestClientResponseException.class)
                .isThrownBy(() -> bills("nobody"))
                .extracting(refusal -> refusal.getResponseBodyAs(Problem.class).getCode())
                .isEqualTo("member-not-found");
    }

    private List<String> bills(String member) {
        List<Bill> bills = new BillingApi(client)
                .listMemberBills(community, member, null, null, null)
                .getItems();
        return bills.stream()
                .map(bill -> bill.getTotal() + " against " + bill.getTotalWithoutSharing())
                .toList();
    }

    private <T> T result(Job accepted, Class<T> type) {
        Job job = await().pollInterval(Duration.ofMillis(40))
                .atMost(Duration.ofMinutes(3))
                .until(
                        () -> new JobsApi(client).getJob(community, accepted.getId(), null),
                        polled -> polled.getFinishedAt() != null);
        assertThat(job.getState()).as("%s", job).isEqualTo(Job.StateEnum.SUCCEEDED);
        return ApiClient.createDefaultMapper(null).convertValue(job.getResult(), type);
    }
}
