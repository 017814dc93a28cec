package org.commonwatt.billing.documents;

import java.io.IOException;
import org.commonwatt.billing.bills.Bill;
import org.commonwatt.billing.bills.BillPage;
import org.commonwatt.billing.bills.Bills;
import org.commonwatt.billing.parties.BillingSettings;
import org.commonwatt.billing.parties.Parties;
import org.commonwatt.billing.rules.BillingRules;
import org.commonwatt.billing.runs.Runs;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Wording;
import org.springframework.stereotype.Component;

/** Makes a bill's PDF by the rules of its run. */
@Component
class BillPdfs {

    private final Bills bills;
    private final Runs runs;
    private final Parties parties;

    BillPdfs(Bills bills, Runs runs, Parties parties) {
        this.bills = bills;
        this.runs = runs;
        this.parties = parties;
    }

    /** An issued bill has the sender and address that were fixed at issue, and a draft has today's. */
    byte[] of(Community community, Bill bill, Wording wording) throws IOException {
        BillingRules rules = runs.rules(community, bill.runId());
        Bills.Letterhead fixed = bills.letterhead(community, bill);
        BillingSettings sender = fixed.sender();
        BillPage.Source source = new BillPage.Source(
                community,
                bill,
                sender != null ? sender : parties.settings(community),
                sender != null
                        ? fixed.address()
                        : parties.details(community, bill.memberId()).address(),
                rules.rule(runs.require(community, bill.runId()).method()));
        return PdfWriter.write(rules.template(), rules.page(source, wording));
    }
}
