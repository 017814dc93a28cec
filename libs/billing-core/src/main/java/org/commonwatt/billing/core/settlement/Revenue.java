package org.commonwatt.billing.core.settlement;

import static java.util.stream.Collectors.toMap;

import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.commonwatt.billing.core.sharing.Party;
import org.commonwatt.kernel.Money;

/** What a party receives from the members, whoever bills it, unrounded. */
public record Revenue(Party party, Money amount, Money withoutSharing) {
    /** One for each party that receives anything. */
    public static List<Revenue> sum(Stream<Revenue> parts) {
        return parts.collect(toMap(Revenue::party, part -> part, Revenue::plus, TreeMap::new)).values().stream()
                .filter(part -> !part.amount.isZero() || !part.withoutSharing.isZero())
                .map(part -> new Revenue(
                        part.party,
                        new Money(part.amount.amount().stripTrailingZeros()),
                        new Money(part.withoutSharing.amount().stripTrailingZeros())))
                .toList();
    }

    public Revenue negated() {
        return new Revenue(party, amount.negated(), withoutSharing.negated());
    }

    static List<Revenue> of(Collection<Account> accounts, Money communalFund) {
        return sum(Stream.concat(
                Stream.of(new Revenue(Party.COMMUNAL_FUND, communalFund, Money.ZERO)),
                accounts.stream()
                        .flatMap(account -> Stream.concat(
                                account.allLines().lines().entrySet().stream()
                                        .map(line -> new Revenue(
                                                line.getKey().party(),
                                                line.getValue().amount(),
                                                Money.ZERO)),
                                account.linesAlone().lines().entrySet().stream()
                                        .map(line -> new Revenue(
                                                line.getKey().party(),
                                                Money.ZERO,
                                                line.getValue().amount()))))));
    }

    private Revenue plus(Revenue other) {
        return new Revenue(party, amount.plus(other.amount), withoutSharing.plus(other.withoutSharing));
    }
}
