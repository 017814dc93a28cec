package org.commonwatt.contracts.prices;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Rates;
import org.commonwatt.kernel.Validity;
import org.jspecify.annotations.Nullable;

/**
 * A community's tariffs over a range of periods.
 *
 * @param tariffs by id, oldest first, without versions that start after the range
 * @param series those that the tariffs name
 */
public record TariffBook(ZoneId zone, Map<String, List<Tariff>> tariffs, Map<String, PriceSeries> series) {
    /** The tariff of members who name no other. */
    public static final String DEFAULT = "default";

    /** Only these tariffs, and their series. */
    public TariffBook only(Set<String> ids) {
        Map<String, List<Tariff>> kept = new TreeMap<>(tariffs);
        kept.keySet().retainAll(ids);
        Map<String, PriceSeries> named = new TreeMap<>(series);
        named.keySet()
                .retainAll(kept.values().stream()
                        .flatMap(List::stream)
                        .flatMap(Tariff::seriesIds)
                        .collect(toSet()));
        return new TariffBook(zone, kept, named);
    }

    public @Nullable Tariff find(String id, Instant instant) {
        return Validity.inForce(tariffs.getOrDefault(id, List.of()), Tariff::from, instant);
    }

    /** Absent if no version is in force, or its series has no price then. */
    public @Nullable Rates rates(String id, Instant start) {
        Tariff tariff = find(id, start);
        if (tariff == null) {
            return null;
        }
        Price imports = priceIn(tariff.importSeries(), start);
        Price exports = priceIn(tariff.exportSeries(), start);
        return imports == null || exports == null
                ? null
                : tariff.rates(LocalDateTime.ofInstant(start, zone), imports, exports);
    }

    /** The versions behind {@link #rates}, for an audit trail. */
    public Stream<String> versions(String id, Instant start) {
        return Stream.ofNullable(find(id, start))
                .flatMap(tariff -> Stream.concat(
                        Stream.of(id + "/" + tariff.version()),
                        tariff.seriesIds()
                                .filter(series::containsKey)
                                .map(name -> "series/" + name + "/"
                                        + requireNonNull(series.get(name)).version())));
    }

    public ProblemException missing(Roster.Holding holder, Instant start) {
        Tariff tariff = find(holder.tariffId(), start);
        Message message = tariff == null
                ? Message.of("problems.tariff-missing")
                        .with("member", holder.memberId())
                        .with("start", start)
                        .with("tariff", holder.tariffId())
                : Message.of("problems.price-missing")
                        .with("member", holder.memberId())
                        .with("start", start)
                        .with(
                                "series",
                                tariff.seriesIds()
                                        .filter(id -> priceIn(id, start) == null)
                                        .findFirst()
                                        .orElseThrow());
        return new ProblemException(ProblemCode.TARIFF_MISSING, message);
    }

    private @Nullable Price priceIn(@Nullable String seriesId, Instant start) {
        if (seriesId == null) {
            return Price.ZERO;
        }
        PriceSeries prices = series.get(seriesId);
        return prices == null ? null : prices.at(start);
    }
}
