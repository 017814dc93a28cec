package org.commonwatt.billing.payments;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.billing.parties.BankAccount;
import org.commonwatt.billing.parties.BillingDetails;
import org.commonwatt.billing.parties.BillingSettings;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Wording;
import org.commonwatt.kernel.Money;
import org.jspecify.annotations.Nullable;

/** One batch of payments in ISO 20022. The sender has a name and an account, and for debits a creditor id. */
record SepaFile(String id, Instant createdAt, LocalDate date, BillingSettings sender, List<Transfer> transfers) {
    private static final int MAX_NAME = 70;
    private static final int MAX_REMITTANCE = 140;

    /** The amount is above zero. */
    record Transfer(
            String memberId,
            String name,
            BankAccount account,
            BillingDetails.@Nullable Mandate mandate,
            Money amount) {}

    Money total() {
        return Money.sum(transfers.stream().map(Transfer::amount));
    }

    String directDebits() {
        return document(
                "pain.008.001.08",
                "CstmrDrctDbtInitn",
                "DD",
                Stream.concat(
                        Stream.of(
                                Element.of(
                                        "PmtTpInf",
                                        Element.text("SvcLvl/Cd", "SEPA"),
                                        Element.text("LclInstrm/Cd", "CORE"),
                                        Element.text("SeqTp", "RCUR")),
                                Element.text("ReqdColltnDt", date),
                                name("Cdtr", senderName(), senderAccount()),
                                Element.text("CdtrAcct/Id/IBAN", senderAccount().iban()),
                                agent("CdtrAgt", senderAccount()),
                                Element.text("ChrgBr", "SLEV"),
                                Element.of(
                                        "CdtrSchmeId/Id/PrvtId/Othr",
                                        Element.text("Id", requireNonNull(sender.creditorId())),
                                        Element.text("SchmeNm/Prtry", "SEPA"))),
                        each((transfer, reference) -> Element.of(
                                "DrctDbtTxInf",
                                reference,
                                Element.euros("InstdAmt", transfer.amount()),
                                Element.of(
                                        "DrctDbtTx/MndtRltdInf",
                                        Element.text(
                                                "MndtId",
                                                requireNonNull(transfer.mandate())
                                                        .id()),
                                        Element.text(
                                                "DtOfSgntr", transfer.mandate().signedOn())),
                                agent("DbtrAgt", transfer.account()),
                                name("Dbtr", transfer.name(), transfer.account()),
                                Element.text(
                                        "DbtrAcct/Id/IBAN", transfer.account().iban()),
                                remittance(transfer)))));
    }

    String creditTransfers() {
        return document(
                "pain.001.001.09",
                "CstmrCdtTrfInitn",
                "TRF",
                Stream.concat(
                        Stream.of(
                                Element.text("PmtTpInf/SvcLvl/Cd", "SEPA"),
                                Element.text("ReqdExctnDt/Dt", date),
                                name("Dbtr", senderName(), senderAccount()),
                                Element.text("DbtrAcct/Id/IBAN", senderAccount().iban()),
                                agent("DbtrAgt", senderAccount()),
                                Element.text("ChrgBr", "SLEV")),
                        each((transfer, reference) -> Element.of(
                                "CdtTrfTxInf",
                                reference,
                                Element.euros("Amt/InstdAmt", transfer.amount()),
                                name("Cdtr", transfer.name(), transfer.account()),
                                Element.text(
                                        "CdtrAcct/Id/IBAN", transfer.account().iban()),
                                remittance(transfer)))));
    }

    private String document(String message, String root, String method, Stream<Element> batch) {
        Element count = Element.text("NbOfTxs", transfers.size());
        Element sum = Element.text("CtrlSum", total());
        return Element.of(
                        "Document/" + root,
                        Element.of(
                                "GrpHdr",
                                Element.text("MsgId", id),
                                Element.text("CreDtTm", createdAt.truncatedTo(ChronoUnit.SECONDS)),
                                count,
                                sum,
                                name("InitgPty", senderName(), senderAccount())),
                        Element.of(
                                "PmtInf",
                                Stream.concat(
                                                Stream.of(
                                                        Element.text("PmtInfId", id),
                                                        Element.text("PmtMtd", method),
                                                        count,
                                                        sum),
                                                batch)
                                        .toArray(Element[]::new)))
                .toXml("urn:iso:std:iso:20022:tech:xsd:" + message);
    }

    private Stream<Element> each(BiFunction<Transfer, Element, Element> entry) {
        return IntStream.range(0, transfers.size())
                .mapToObj(i -> entry.apply(transfers.get(i), Element.text("PmtId/EndToEndId", id + "-" + (i + 1))));
    }

    private String senderName() {
        return requireNonNull(sender.name());
    }

    private BankAccount senderAccount() {
        return requireNonNull(sender.account());
    }

    private static Element name(String party, String name, BankAccount account) {
        return Element.text(party + "/Nm", cut(requireNonNullElse(account.holder(), name), MAX_NAME));
    }

    private static Element agent(String party, BankAccount account) {
        return account.bic() == null
                ? Element.text(party + "/FinInstnId/Othr/Id", "NOTPROVIDED")
                : Element.text(party + "/FinInstnId/BICFI", account.bic());
    }

    private static Element remittance(Transfer transfer) {
        Message text = Message.of("payments.remittance").with("member", transfer.memberId());
        return Element.text("RmtInf/Ustrd", cut(Wording.ENGLISH.of(text), MAX_REMITTANCE));
    }

    private static String cut(String text, int length) {
        return text.length() <= length
                ? text
                : text.substring(0, Character.isHighSurrogate(text.charAt(length - 1)) ? length - 1 : length);
    }
}
