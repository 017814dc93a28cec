package org.commonwatt.billing.documents;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.text.NumberFormat;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.commonwatt.billing.bills.Bill;
import org.commonwatt.billing.bills.RunKind;
import org.commonwatt.billing.parties.BillingSettings;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.kernel.Money;

/** A bill in the words and figures that its page shows. */
public record BillPage(
        String title,
        List<String> sender,
        List<String> recipient,
        List<Fact> facts,
        String headline,
        String total,
        List<PageLine> lines,
        List<String> notes,
        String rule) {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.UK);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("d MMMM uuuu, HH:mm", Locale.UK);

    /** A label and its value. */
    public record Fact(String label, String value) {}

    /** A row of the table. */
    public record PageLine(String description, String basis, String kwh, String price, String amount) {}

    static BillPage of(Community community, Bill bill, BillingSettings sender, List<String> address, String rule) {
        NumberFormat money = NumberFormat.getCurrencyInstance(Locale.UK);
        money.setCurrency(community.currency());
        money.setMinimumFractionDigits(community.currency().getDefaultFractionDigits());
        money.setMaximumFractionDigits(community.currency().getDefaultFractionDigits());
        boolean credit = bill.total().compareTo(Money.ZERO) < 0;
        return new BillPage(
                title(bill, credit),
                Stream.of(
                                Stream.of(sender.nameOr(community)),
                                sender.address().stream(),
                                Stream.ofNullable(sender.vatNumber()).map(number -> "VAT number " + number))
                        .flatMap(lines -> lines)
                        .toList(),
                Stream.concat(Stream.of(bill.memberName()), address.stream()).toList(),
                facts(community, bill, credit),
                (credit ? "We owe you " : "You owe ")
                        + money.format(bill.total().amount().abs()),
                money.format(bill.total().amount()),
                bill.lines().stream().map(line -> line(line, money)).toList(),
                notes(community, bill, sender, money),
                rule);
    }

    private static String title(Bill bill, boolean credit) {
        String title = switch (bill.kind()) {
            case ORIGINAL -> credit ? "Energy credit" : "Energy bill";
            case CORRECTION, TRUE_UP -> credit ? "Credit note" : "Additional bill";
            case CANCELLATION -> "Cancellation";
        };
        return bill.number() == null ? title + " (draft)" : title + " no. " + bill.number();
    }

    private static List<Fact> facts(Community community, Bill bill, boolean credit) {
        ZonedDateTime from = bill.from().atZone(community.timeZone());
        ZonedDateTime to = bill.to().atZone(community.timeZone());
        boolean wholeDays = Stream.of(from, to)
                .allMatch(time -> time.toInstant().equals(community.calendar().startOf(time.toLocalDate())));
        List<Fact> facts = new ArrayList<>(List.of(
                new Fact("Member", bill.memberId()),
                new Fact(
                        "Period",
                        wholeDays
                                ? DAY.format(from) + " to " + DAY.format(to.minusDays(1))
                                : TIME.format(from) + " to " + TIME.format(to))));
        if (bill.issuedAt() != null) {
            facts.add(new Fact("Issued", DAY.format(bill.issuedAt().atZone(community.timeZone()))));
        }
        if (bill.dueOn() != null && !credit) {
            facts.add(new Fact("Due", DAY.format(bill.dueOn())));
        }
        if (!bill.replaces().isEmpty()) {
            facts.add(new Fact(
                    bill.kind() == RunKind.CANCELLATION ? "Cancels" : "Corrects",
                    bill.replaces().stream().map(String::valueOf).collect(joining(", ", "no. ", ""))));
        }
        return facts;
    }

    private static PageLine line(Bill.BillLine line, NumberFormat money) {
        boolean hasEnergy = line.kwh().signum() != 0;
        return new PageLine(
                line.description(),
                requireNonNullElse(line.basis(), ""),
                hasEnergy ? String.format(Locale.UK, "%,.2f", line.kwh()) : "",
                line.price() == null ? "" : String.format(Locale.UK, "%.4f", line.price()),
                money.format(line.amount().amount()));
    }

    private static List<String> notes(Community community, Bill bill, BillingSettings sender, NumberFormat money) {
        List<String> notes = new ArrayList<>();
        String saving = money.format(bill.saving().amount().abs());
        notes.add(
                bill.kind() != RunKind.ORIGINAL
                        ? "Each line is the difference from what you were billed before."
                        : (bill.saving().compareTo(Money.ZERO) < 0
                                        ? "You paid " + saving + " more"
                                        : "You saved " + saving)
                                + " compared with " + bill.baseline() + ".");
        if (sender.account() != null && bill.number() != null && bill.total().compareTo(Money.ZERO) > 0) {
            notes.add("Unless you pay by direct debit, please pay to "
                    + sender.account().iban().replaceAll(".{4}(?!$)", "$0 ") + ", quoting bill\u00a0" + bill.number()
                    + ".");
        }
        if (community.generated()) {
            notes.add("This community is generated. Nothing on this bill is real.");
        }
        return notes;
    }
}
