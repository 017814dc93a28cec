package org.commonwatt.billing.bills;

import java.util.List;
import org.commonwatt.billing.parties.BillingSettings;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;

/** A bill in the words and figures that its page shows. A template sets it, and has no words of its own. */
public record BillPage(
        String language,
        String title,
        List<String> sender,
        List<String> recipient,
        List<Fact> facts,
        String headline,
        String total,
        List<PageLine> lines,
        List<String> notes,
        String rule,
        Labels labels) {

    /** All that a page is made from. {@code address} is the member's, and {@code rule} tells the run's sharing method. */
    public record Source(Community community, Bill bill, BillingSettings sender, List<String> address, Message rule) {}

    /** A label and its value. */
    public record Fact(String label, String value) {}

    /** A row of the table. */
    public record PageLine(String description, String basis, String kwh, String price, String amount) {}

    /** The words that every page has. {@code columns} heads the table. */
    public record Labels(PageLine columns, String total, String rule, String footnote) {}
}
