package org.commonwatt.billing.rules;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Function;
import org.commonwatt.billing.bills.BillPage;
import org.commonwatt.billing.core.settlement.Allocation;
import org.commonwatt.billing.core.settlement.Settlement;
import org.commonwatt.billing.core.settlement.Terms;
import org.commonwatt.billing.core.sharing.Feeders;
import org.commonwatt.billing.core.sharing.NetworkServices;
import org.commonwatt.billing.core.sharing.Positions;
import org.commonwatt.billing.core.sharing.Sharing;
import org.commonwatt.billing.core.sharing.SharingMethod;
import org.commonwatt.billing.core.sharing.Surroundings;
import org.commonwatt.billing.feeders.ModelledFeeders;
import org.commonwatt.contracts.balancing.ReserveContract;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Wording;
import org.commonwatt.contracts.prices.NetworkBook;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.platform.clients.ChannelRule;
import org.commonwatt.powerflow.formats.NetworkFormats;
import org.commonwatt.powerflow.model.Network;
import org.commonwatt.powerflow.solver.Circuit;

/** The rules of release 1. Issued bills rest on this class and on all that it calls: see {@link BillingRules}. */
public class RulesVersion1 implements BillingRules {

    @Override
    public int version() {
        return 1;
    }

    @Override
    public ChannelRule channels() {
        return ChannelRule.EXPORT_FROM_FIRST_READING;
    }

    @Override
    public Feeders feeders(NetworkBook book, Function<NetworkBook.Version, byte[]> uploads) {
        return new ModelledFeeders(book, version -> circuit(version, uploads.apply(version)));
    }

    @Override
    public NetworkServices networkServices(List<ReserveContract> contracts, ZoneId zone) {
        return new NetworkServices(contracts, zone);
    }

    @Override
    public Sharing sharing(SharingMethod method, Surroundings surroundings) {
        return method.start(surroundings);
    }

    @Override
    public Settlement settlement(Sharing sharing, Terms terms, PeriodCalendar calendar) {
        return new Settlement(sharing, terms, calendar);
    }

    @Override
    public Allocation allocation(Sharing sharing, Positions positions) {
        return new Allocation(sharing, positions);
    }

    @Override
    public Message rule(SharingMethod method) {
        return method.rule();
    }

    @Override
    public BillPage page(BillPage.Source source, Wording wording) {
        return new PageVersion1(source, wording).page();
    }

    @Override
    public String template() {
        return "billing/bill-version-1.html";
    }

    private static Circuit circuit(NetworkBook.Version version, byte[] upload) {
        try {
            Network network = NetworkFormats.read(
                            new ByteArrayInputStream(upload), version.format(), version.entry(), version.decimal())
                    .network();
            return new Circuit(network.operated(version.sourceVoltagePu(), version.taps()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
