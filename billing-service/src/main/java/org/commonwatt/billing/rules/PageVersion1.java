package org.commonwatt.billing.rules;

import static java.util.Objects.requireNonNullElse;

import java.text.NumberFormat;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.commonwatt.billing.bills.Bill;
import org.commonwatt.billing.bills.BillPage;
import org.commonwatt.billing.bills.RunKind;
import org.commonwatt.billing.parties.BankAccount;
import org.commonwatt.billing.parties.BillingSettings;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Value;
import org.commonwatt.contracts.messages.Wording;
import org.commonwatt.kernel.Money;

/** Words one bill's page under version 1 of the rules. */
final class PageVersion1 {

    private final BillPage.Source source;
    private final Community community;
    private final Bill bill;
    private final Wording wording;
    private final Locale formats;
    private final NumberFormat money;
    private final boolean credit;

    PageVersion1(BillPage.Source source, Wording wording) {
        this.source = source;
        this.wording = wording;
        community = source.community();
        bill = source.bill();
        credit = bill.total().compareTo(Money.ZERO) < 0;
        formats = Locale.forLanguageTag(wording.of(Message.of("bill-page.locale")));
        money = NumberFormat.getCurrencyInstance(formats);
        money.setCurrency(community.currency());
        money.setMinimumFractionDigits(community.currency().getDefaultFractionDigits());
        money.setMaximumFractionDigits(community.currency().getDefaultFractionDigits());
    }

    BillPage page() {
        String owed = money.format(bill.total().amount().abs());
        return new BillPage(
                formats.getLanguage(),
                wording.of(title()),
                sender(),
                Stream.concat(Stream.of(bill.memberName()), source.address().stream())
                        .toList(),
                facts(),
                wording.of(
                        credit
                                ? Message.of("bill-page.we-owe").with("amount", owed)
                                : Message.of("bill-page.you-owe").with("amount", owed)),
                money.format(bill.total().amount()),
                bill.lines().stream().map(this::line).toList(),
                wording.of(notes()),
                wording.of(source.rule()),
                labels());
    }

    private Message title() {
        Message kind = switch (bill.kind()) {
            case ORIGINAL -> credit ? Message.of("bill-page.energy-credit") : Message.of("bill-page.energy-bill");
            case CORRECTION, TRUE_UP ->
                credit ? Message.of("bill-page.credit-note") : Message.of("bill-page.additional-bill");
            case CANCELLATION -> Message.of("bill-page.cancellation");
        };
        return bill.number() == null
                ? Message.of("bill-page.draft-title").with("title", kind)
                : Message.of("bill-page.numbered-title").with("title", kind).with("number", bill.number());
    }

    private List<String> sender() {
        BillingSettings sender = source.sender();
        List<String> lines = new ArrayList<>(List.of(sender.nameOr(community)));
        lines.addAll(sender.address());
        if (sender.vatNumber() != null) {
            lines.add(wording.of(Message.of("bill-page.vat-number").with("number", sender.vatNumber())));
        }
        return lines;
    }

    private List<BillPage.Fact> facts() {
        DateTimeFormatter day = DateTimeFormatter.ofPattern(wording.of(Message.of("bill-page.day-pattern")), formats);
        DateTimeFormatter time = DateTimeFormatter.ofPattern(wording.of(Message.of("bill-page.time-pattern")), formats);
        ZonedDateTime from = bill.from().atZone(community.timeZone());
        ZonedDateTime to = bill.to().atZone(community.timeZone());
        boolean wholeDays = Stream.of(from, to)
                .allMatch(bound -> bound.toInstant().equals(community.calendar().startOf(bound.toLocalDate())));
        List<BillPage.Fact> facts = new ArrayList<>();
        facts.add(fact(Message.of("bill-page.member"), bill.memberId()));
        facts.add(fact(
                Message.of("bill-page.period"),
                wording.of(Message.of("bill-page.from-to")
                        .with("from", (wholeDays ? day : time).format(from))
                        .with("to", wholeDays ? day.format(to.minusDays(1)) : time.format(to)))));
        if (bill.issuedAt() != null) {
            facts.add(fact(
                    Message.of("bill-page.issued"), day.format(bill.issuedAt().atZone(community.timeZone()))));
        }
        if (bill.dueOn() != null && !credit) {
            facts.add(fact(Message.of("bill-page.due"), day.format(bill.dueOn())));
        }
        if (!bill.replaces().isEmpty()) {
            Value numbers =
                    Value.texts(bill.replaces().stream().map(String::valueOf).toList());
            facts.add(fact(
                    bill.kind() == RunKind.CANCELLATION
                            ? Message.of("bill-page.cancels")
                            : Message.of("bill-page.corrects"),
                    wording.of(Message.of("bill-page.numbers").with("numbers", numbers))));
        }
        return facts;
    }

    private BillPage.Fact fact(Message label, String value) {
        return new BillPage.Fact(wording.of(label), value);
    }

    private BillPage.PageLine line(Bill.BillLine line) {
        return new BillPage.PageLine(
                wording.of(line.descriptionMessage()),
                requireNonNullElse(line.basisIn(wording), ""),
                line.kwh().signum() == 0 ? "" : String.format(formats, "%,.2f", line.kwh()),
                line.price() == null ? "" : String.format(formats, "%.4f", line.price()),
                money.format(line.amount().amount()));
    }

    private List<Message> notes() {
        List<Message> notes = new ArrayList<>(
                List.of(bill.kind() == RunKind.ORIGINAL ? saving() : Message.of("bill-page.differences")));
        BankAccount account = source.sender().account();
        if (account != null && bill.number() != null && bill.total().compareTo(Money.ZERO) > 0) {
            notes.add(Message.of("bill-page.how-to-pay")
                    .with("iban", account.iban().replaceAll(".{4}(?!$)", "$0 "))
                    .with("number", bill.number()));
        }
        if (community.generated()) {
            notes.add(Message.of("bill-page.generated"));
        }
        return notes;
    }

    private Message saving() {
        String amount = money.format(bill.saving().amount().abs());
        return bill.saving().compareTo(Money.ZERO) < 0
                ? Message.of("bill-page.paid-more").with("amount", amount).with("baseline", bill.baselineMessage())
                : Message.of("bill-page.saved").with("amount", amount).with("baseline", bill.baselineMessage());
    }

    private BillPage.Labels labels() {
        return new BillPage.Labels(
                new BillPage.PageLine(
                        wording.of(Message.of("bill-page.what-for")),
                        "",
                        wording.of(Message.of("bill-page.kwh")),
                        wording.of(Message.of("bill-page.mean-price")),
                        wording.of(Message.of("bill-page.amount"))),
                wording.of(Message.of("bill-page.total")),
                wording.of(Message.of("bill-page.how-shared")),
                wording.of(Message.of("bill-page.footnote")));
    }
}
