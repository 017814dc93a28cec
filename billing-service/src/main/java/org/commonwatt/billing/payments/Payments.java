package org.commonwatt.billing.payments;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.commonwatt.billing.ledger.Ledger;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.Money;
import org.commonwatt.platform.Stored;
import org.commonwatt.platform.db.CopyRows;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Payments are only ever added, each with its ledger transaction. */
@Component
public class Payments {
    /** What the id of a payment that an order booked starts with. */
    static final String OF_ORDER = "order/";

    private final JdbcClient jdbc;
    private final DataSource dataSource;
    private final Ledger ledger;
    private final Clock clock;

    Payments(JdbcClient jdbc, DataSource dataSource, Ledger ledger, Clock clock) {
        this.jdbc = jdbc;
        this.dataSource = dataSource;
        this.ledger = ledger;
        this.clock = clock;
    }

    @Transactional
    Stored<Payment> put(Community community, Payment payment) {
        ledger.lock(community);
        Optional<Payment> known = jdbc.sql("SELECT * FROM payment WHERE community_id = ? AND member_id = ? AND id = ?")
                .params(community.id(), payment.memberId(), payment.id())
                .query(Payments::payment)
                .optional();
        if (known.isEmpty()) {
            add(community, List.of(payment));
        } else if (!known.get().equals(payment)) {
            throw new ProblemException(
                    ProblemCode.PAYMENT_DIFFERS,
                    Message.of("payments.payment-differs").with("id", payment.id()));
        }
        return new Stored<>(payment, known.isEmpty());
    }

    /** The caller holds the lock on the ledger. */
    void add(Community community, List<Payment> payments) {
        CopyRows rows = new CopyRows("payment", "community_id, member_id, id, amount, paid_on, reference");
        payments.forEach(payment -> rows.add(community.id())
                .add(payment.memberId())
                .add(payment.id())
                .add(payment.amount())
                .add(payment.date())
                .add(payment.reference())
                .endRow());
        rows.flush(dataSource);
        ledger.postPayments(
                community,
                payments.stream()
                        .map(payment -> new Ledger.Receipt(payment.id(), payment.memberId(), payment.amount()))
                        .toList(),
                clock.instant());
    }

    /** Whether an order is to move the member's money on the day or later, and so still needs its file. */
    public boolean anyFrom(Community community, String memberId, LocalDate day) {
        return jdbc.sql(
                        "SELECT EXISTS (SELECT FROM payment WHERE community_id = ? AND member_id = ? AND paid_on >= ? AND starts_with(id, ?))")
                .params(community.id(), memberId, day, OF_ORDER)
                .query(Boolean.class)
                .single();
    }

    /** Removes the references of the member's payments, and the bank files that name the member. Amounts stay. */
    public void erase(Community community, String memberId) {
        jdbc.sql(
                        "UPDATE payment_order SET file = NULL WHERE community_id = ? AND ? || id IN (SELECT id FROM payment WHERE community_id = ? AND member_id = ?)")
                .params(community.id(), OF_ORDER, community.id(), memberId)
                .update();
        jdbc.sql("UPDATE payment SET reference = NULL WHERE community_id = ? AND member_id = ?")
                .params(community.id(), memberId)
                .update();
    }

    List<Payment> of(Community community, String memberId, String afterId, int limit) {
        return jdbc.sql("SELECT * FROM payment WHERE community_id = ? AND member_id = ? AND id > ? ORDER BY id LIMIT ?")
                .params(community.id(), memberId, afterId, limit)
                .query(Payments::payment)
                .list();
    }

    private static Payment payment(ResultSet row, int number) throws SQLException {
        return new Payment(
                row.getString("id"),
                row.getString("member_id"),
                new Money(row.getBigDecimal("amount")),
                row.getObject("paid_on", LocalDate.class),
                row.getString("reference"));
    }
}
