package org.commonwatt.market.tariffs;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.prices.Tariff;
import org.commonwatt.contracts.prices.TariffBook;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.Validity;
import org.commonwatt.platform.Stored;
import org.commonwatt.platform.db.Locks;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** A community's tariffs. A change is a new version; the old ones stay. */
@Component
public class Tariffs {
    private final TariffRepository repository;
    private final PriceSeriesStore series;
    private final Locks locks;
    private final Clock clock;

    Tariffs(TariffRepository repository, PriceSeriesStore series, Locks locks, Clock clock) {
        this.repository = repository;
        this.series = series;
        this.locks = locks;
        this.clock = clock;
    }

    public TariffBook of(Community community, PeriodRange range) {
        Map<String, List<Tariff>> begun = versions(community).values().stream()
                .flatMap(List::stream)
                .filter(tariff -> tariff.from() == null || tariff.from().isBefore(range.end()))
                .collect(groupingBy(Tariff::id, TreeMap::new, Collectors.toList()));
        return new TariffBook(
                community.timeZone(),
                begun,
                begun.values().stream()
                        .flatMap(List::stream)
                        .flatMap(Tariff::seriesIds)
                        .distinct()
                        .collect(toMap(id -> id, id -> series.read(community, id, range))));
    }

    /** By id, oldest first. */
    SortedMap<String, List<Tariff>> versions(Community community) {
        return repository.findByKeyCommunityIdOrderByKeyVersion(community.id()).stream()
                .map(StoredTariff::toTariff)
                .collect(groupingBy(Tariff::id, TreeMap::new, Collectors.toList()));
    }

    /** Each keeps the bands, series and charges of the version that it follows. */
    @Transactional
    void reprice(Community community, List<Tariff> flat) {
        locks.exclusive("tariffs", community.id());
        for (Tariff prices : flat) {
            Tariff before = inForce(versions(community).getOrDefault(prices.id(), List.of()), prices);
            put(
                    community,
                    before == null
                            ? prices
                            : before.repriced(prices.from(), prices.importPrice(), prices.exportPrice()));
        }
    }

    @Transactional
    Stored<Tariff> put(Community community, Tariff wanted) {
        locks.exclusive("tariffs", community.id());
        List<Tariff> versions = versions(community).getOrDefault(wanted.id(), List.of());
        Tariff present = inForce(versions, wanted);
        if (present != null && present.equals(wanted.numbered(present.version()))) {
            return new Stored<>(present, false);
        }
        Tariff tariff = wanted.numbered(versions.size() + 1);
        repository.save(new StoredTariff(community.id(), tariff, clock.instant()));
        return new Stored<>(tariff, versions.isEmpty());
    }

    private static @Nullable Tariff inForce(List<Tariff> versions, Tariff atStartOf) {
        return Validity.inForce(versions, Tariff::from, requireNonNullElse(atStartOf.from(), Instant.MIN));
    }
}
