package org.commonwatt.billing.payments;

import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.commonwatt.billing.ledger.Ledger;
import org.commonwatt.billing.parties.BillingDetails;
import org.commonwatt.billing.parties.BillingSettings;
import org.commonwatt.billing.parties.Parties;
import org.commonwatt.contracts.Json;
import org.commonwatt.contracts.Names;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.platform.Stored;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Makes payment orders. Each is booked as paid at once, so that no later order collects or pays the same money again. */
@Component
class PaymentOrders {
    private final JdbcClient jdbc;
    private final Parties parties;
    private final Payments payments;
    private final Ledger ledger;
    private final Clock clock;

    PaymentOrders(JdbcClient jdbc, Parties parties, Payments payments, Ledger ledger, Clock clock) {
        this.jdbc = jdbc;
        this.parties = parties;
        this.payments = payments;
        this.ledger = ledger;
        this.clock = clock;
    }

    @Transactional
    Stored<PaymentOrder> put(
            Community community, String id, PaymentOrder.OrderType type, LocalDate date, Map<String, String> names) {
        ledger.lock(community);
        Optional<PaymentOrder> known = list(community, "id = ?", id, 1).stream().findFirst();
        if (known.isPresent()) {
            if (known.get().type() != type || !known.get().date().equals(date)) {
                throw new ProblemException(
                        ProblemCode.ORDER_DIFFERS,
                        Message.of("payments.order-differs").with("id", id));
            }
            return new Stored<>(known.get(), false);
        }
        boolean debit = type == PaymentOrder.OrderType.DIRECT_DEBIT;
        BillingSettings settings = sepaSettings(community, debit);
        Map<String, BillingDetails> details = parties.details(community);
        List<SepaFile.Transfer> transfers = new ArrayList<>();
        List<Payment> booked = new ArrayList<>();
        List<String> leftOut = new ArrayList<>();
        ledger.owedByMembers(community).forEach((member, owed) -> {
            BillingDetails own = details.getOrDefault(member, BillingDetails.NONE);
            if (owed.amount().signum() != (debit ? 1 : -1)) {
                return;
            }
            if (own.account() == null
                    || (debit
                            && (own.mandate() == null
                                    || own.mandate().signedOn().isAfter(date)))) {
                leftOut.add(member);
            } else {
                transfers.add(new SepaFile.Transfer(
                        member,
                        names.getOrDefault(member, member),
                        own.account(),
                        own.mandate(),
                        debit ? owed : owed.negated()));
                booked.add(new Payment(Payments.OF_ORDER + id, member, owed, date, Names.of(type)));
            }
        });
        if (transfers.isEmpty()) {
            throw new ProblemException(
                    ProblemCode.NOTHING_TO_PAY,
                    leftOut.isEmpty()
                            ? Message.of("payments.no-such-balance")
                            : Message.of("payments.details-missing").with("members", Message.some(leftOut)));
        }
        SepaFile file = new SepaFile(
                UUID.randomUUID().toString().replace("-", "").substring(0, 28),
                clock.instant(),
                date,
                settings,
                transfers);
        PaymentOrder order = new PaymentOrder(id, type, date, transfers.size(), file.total(), leftOut);
        jdbc.sql("INSERT INTO payment_order (community_id, id, summary, file) VALUES (?, ?, ?, ?)")
                .params(
                        community.id(),
                        id,
                        Json.LENIENT.writeValueAsString(order),
                        debit ? file.directDebits() : file.creditTransfers())
                .update();
        payments.add(community, booked);
        return new Stored<>(order, true);
    }

    List<PaymentOrder> after(Community community, String id, int limit) {
        return list(community, "id > ?", id, limit);
    }

    String file(Community community, String id) {
        return jdbc.sql("SELECT file FROM payment_order WHERE community_id = ? AND id = ?")
                .params(community.id(), id)
                .query((row, number) -> Optional.ofNullable(row.getString(1)))
                .optional()
                .orElseThrow(() -> ProblemException.notFound(ProblemCode.PAYMENT_ORDER_NOT_FOUND, id))
                .orElseThrow(() -> new ProblemException(
                        ProblemCode.FILE_ERASED,
                        Message.of("payments.file-erased").with("id", id)));
    }

    private List<PaymentOrder> list(Community community, String condition, String id, int limit) {
        return jdbc.sql("SELECT summary FROM payment_order WHERE community_id = ? AND " + condition
                        + " ORDER BY id LIMIT ?")
                .params(community.id(), id, limit)
                .query((row, number) -> Json.LENIENT.readValue(row.getString(1), PaymentOrder.class))
                .list();
    }

    private BillingSettings sepaSettings(Community community, boolean debit) {
        BillingSettings settings = parties.settings(community).named(community);
        if (!community.currency().getCurrencyCode().equals("EUR")) {
            throw new ProblemException(
                    ProblemCode.NOT_EURO,
                    Message.of("payments.not-euro")
                            .with("currency", community.currency().getCurrencyCode()));
        }
        if (settings.account() == null || (debit && settings.creditorId() == null)) {
            throw new ProblemException(
                    ProblemCode.SETTINGS_MISSING,
                    debit
                            ? Message.of("payments.account-or-creditor-id-missing")
                            : Message.of("payments.account-missing"));
        }
        return settings;
    }
}
