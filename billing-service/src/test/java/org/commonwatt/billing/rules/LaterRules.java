package org.commonwatt.billing.rules;

import java.util.function.Function;
import org.commonwatt.billing.core.sharing.Feeders;
import org.commonwatt.billing.core.sharing.Sharing;
import org.commonwatt.billing.core.sharing.SharingMethod;
import org.commonwatt.billing.core.sharing.Surroundings;
import org.commonwatt.contracts.Json;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.prices.NetworkBook;
import org.commonwatt.platform.clients.ChannelRule;

/** A made-up version that differs from version 1 in its arithmetic, channels, networks, words and template. */
class LaterRules extends RulesVersion1 {

    private static final SharingMethod AT_A_QUARTER = Json.LENIENT.readValue(
            "{\"type\": \"neighbourhood-net-metering\", \"internalPrice\": 0.25}", SharingMethod.class);

    @Override
    public int version() {
        return 2;
    }

    /** Every absent reading is a gap. */
    @Override
    public ChannelRule channels() {
        return (series, meter, imports, exportsFrom) -> {};
    }

    /** There is no network. */
    @Override
    public Feeders feeders(NetworkBook book, Function<NetworkBook.Version, byte[]> uploads) {
        return super.feeders(NetworkBook.EMPTY, uploads);
    }

    @Override
    public Sharing sharing(SharingMethod method, Surroundings surroundings) {
        return super.sharing(inPlaceOf(method), surroundings);
    }

    @Override
    public Message rule(SharingMethod method) {
        return super.rule(inPlaceOf(method));
    }

    @Override
    public String template() {
        return "billing/bill-later.html";
    }

    /** Mid-market shares at 0.25. */
    private static SharingMethod inPlaceOf(SharingMethod method) {
        return method.getClass().getSimpleName().equals("MidMarket") ? AT_A_QUARTER : method;
    }
}
