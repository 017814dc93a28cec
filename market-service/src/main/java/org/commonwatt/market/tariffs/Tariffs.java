package org.commonwatt.market.tariffs;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.commonwatt.kernel.GridPrices;
import org.commonwatt.platform.community.Community;
import org.commonwatt.platform.db.Locks;
import org.commonwatt.platform.prices.TariffBook;
import org.commonwatt.platform.web.Stored;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** A community's tariffs. A change is a new version; the old ones stay. */
@Component
public class Tariffs {
    record Change(String id, @Nullable Instant from, GridPrices prices) {}

    private final TariffRepository repository;
    private final Locks locks;
    private final Clock clock;

    Tariffs(TariffRepository repository, Locks locks, Clock clock) {
        this.repository = repository;
        this.locks = locks;
        this.clock = clock;
    }

    public TariffBook of(Community community) {
        return new TariffBook(repository.findByKeyCommunityIdOrderByKeyVersion(community.id()).stream()
                .map(StoredTariff::toTariff)
                .collect(groupingBy(TariffBook.Tariff::id, TreeMap::new, Collectors.toList())));
    }

    @Transactional
    void putAll(Community community, List<Change> changes) {
        changes.forEach(change -> put(community, change));
    }

    @Transactional
    Stored<TariffBook.Tariff> put(Community community, Change change) {
        String id = change.id();
        Instant from = change.from();
        GridPrices prices = change.prices();
        locks.exclusive("tariffs", community.id());
        TariffBook book = of(community);

        TariffBook.Tariff inForce = book.find(id, requireNonNullElse(from, Instant.MIN));
        if (inForce != null
                && Objects.equals(inForce.from(), from)
                && inForce.prices().equals(prices)) {
            return new Stored<>(inForce, false);
        }
        int version = book.tariffs().getOrDefault(id, List.of()).size() + 1;
        TariffBook.Tariff tariff = new TariffBook.Tariff(id, version, from, prices.importPrice(), prices.exportPrice());
        repository.save(new StoredTariff(community.id(), tariff, clock.instant()));
        return new Stored<>(tariff, version == 1);
    }
}
