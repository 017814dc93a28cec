package org.commonwatt.metering.members;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.commonwatt.contracts.prices.TariffBook;
import org.commonwatt.kernel.Validity;
import org.jspecify.annotations.Nullable;

/** A household or business in a community. */
record Member(
        String id,
        String name,
        @Nullable Instant from,
        @Nullable Instant to,
        @Nullable String tariffId,
        List<TariffChange> tariffChanges) {
    Validity validity() {
        return new Validity(from, to);
    }

    /** The tariff that they have in each part of their membership, in order of time. */
    SortedMap<Validity, String> tariffs() {
        SortedMap<Validity, String> tariffs =
                new TreeMap<>(comparing(time -> requireNonNullElse(time.from(), Instant.MIN)));
        Instant since = null;
        String current = requireNonNullElse(tariffId, TariffBook.DEFAULT);
        for (TariffChange change : tariffChanges) {
            put(tariffs, new Validity(since, change.from()), current);
            since = change.from();
            current = change.tariffId();
        }
        put(tariffs, new Validity(since, null), current);
        return tariffs;
    }

    private void put(Map<Validity, String> tariffs, Validity time, String tariff) {
        time.within(validity()).ifPresent(part -> tariffs.put(part, tariff));
    }
}
