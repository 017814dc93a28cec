package org.commonwatt.billing.rules;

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
import org.commonwatt.contracts.balancing.ReserveContract;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Wording;
import org.commonwatt.contracts.prices.NetworkBook;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.platform.clients.ChannelRule;

/**
 * One version of the rules by which a run becomes bills. Get one from {@link RulesRegistry}. Any thread may use it.
 *
 * <p>A run stores the version that made it. Its explanations, PDFs and allocation are worked out again on each request,
 * and its corrections from later data, all by that version. So no change may alter what a released version gives. To
 * change a rule, extend the newest version, override {@link #version} and the method that leads to the rule, and add
 * the class to the registry. Where no method here leads to it, add one, which version 1 answers as before.
 */
public interface BillingRules {

    /** Stored with each run. Release 1's is 1. */
    int version();

    /** Where an absent reading is a zero, and where it is a gap. */
    ChannelRule channels();

    /** How networks are read, for one thread. {@code uploads} gives the file of each version in the book. */
    Feeders feeders(NetworkBook book, Function<NetworkBook.Version, byte[]> uploads);

    /** What reserve and curtailment earn. */
    NetworkServices networkServices(List<ReserveContract> contracts, ZoneId zone);

    /** Sets a sharing method to work on one run. */
    Sharing sharing(SharingMethod method, Surroundings surroundings);

    /** Adds periods up into bills. */
    Settlement settlement(Sharing sharing, Terms terms, PeriodCalendar calendar);

    /** One period alone, to explain a bill. It must agree with {@link #settlement}. */
    Allocation allocation(Sharing sharing, Positions positions);

    /** The method in words, true to {@link #sharing}. */
    Message rule(SharingMethod method);

    /** What a bill's page says. */
    BillPage page(BillPage.Source source, Wording wording);

    /** The resource that sets a {@link #page}. */
    String template();
}
