package org.commonwatt.billing.core.sharing;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.commonwatt.kernel.Apportionment;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Fractions;
import org.commonwatt.kernel.GridPrices;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Side;
import org.jspecify.annotations.Nullable;

/**
 * Allocates surplus as network operators do under a statutory key: whatever the prices.
 *
 * @param shares by meter, as fractions that add up to at most 1; for the fixed, repeated and hybrid keys
 * @param rounds of a fixed or equal key; in each after the first, what is left goes to those still in need
 * @param participation by meter, the fraction of its import and export that takes part; all of it unless given
 * @param price of shared energy; mid-market unless given
 */
record SharingKey(
        KeyKind key,
        Map<String, BigDecimal> shares,
        Integer rounds,
        Map<String, BigDecimal> participation,
        @Nullable Price price)
        implements PeriodMethod {
    private static final int MAX_ROUNDS = 100;
    private static final long WHOLE = BigDecimal.TEN.pow(Fractions.SCALE).longValueExact();

    /** The keys. */
    enum KeyKind {
        FIXED,
        /** Among the meters that do not only export in the period. */
        EQUAL,
        PRO_RATA,
        /** Fixed, for as many rounds as it takes. */
        REPEATED,
        /** Fixed, and then the rest in proportion to unmet need. */
        HYBRID
    }

    SharingKey(
            @Nullable KeyKind key,
            @Nullable Map<String, BigDecimal> shares,
            @Nullable Integer rounds,
            @Nullable Map<String, BigDecimal> participation,
            @Nullable Price price) {
        if (key == null) {
            throw new IllegalArgumentException("key is required");
        }
        this.key = key;
        this.shares = fractions("shares", shares);
        this.rounds = requireNonNullElse(rounds, 1);
        this.participation = fractions("participation", participation);
        this.price = price;
        if (this.shares.isEmpty() != (key == KeyKind.EQUAL || key == KeyKind.PRO_RATA)) {
            throw new IllegalArgumentException(
                    "the fixed, repeated and hybrid keys need shares, and the others take none");
        }
        if (this.shares.values().stream().mapToLong(SharingKey::scaled).sum() > WHOLE) {
            throw new IllegalArgumentException("shares must add up to at most 1");
        }
        if (this.rounds < 1 || this.rounds > (key == KeyKind.FIXED || key == KeyKind.EQUAL ? MAX_ROUNDS : 1)) {
            throw new IllegalArgumentException(
                    "rounds must be from 1 to " + MAX_ROUNDS + ", and more than 1 only for a fixed or equal key");
        }
    }

    @Override
    public List<Share> share(Positions positions) {
        long[] needs = positions.each(position -> takingPart(position, Side.BUY));
        long[] surpluses = positions.each(position -> takingPart(position, Side.SELL));
        long offered = Arrays.stream(surpluses).sum();
        if (offered == 0) {
            return List.of();
        }
        long[] received = key == KeyKind.PRO_RATA ? new long[needs.length] : byKey(positions, offered, needs);
        if (key == KeyKind.PRO_RATA || key == KeyKind.HYBRID) {
            KeyRounds.topUp(received, offered, needs);
        }
        long shared = Arrays.stream(received).sum();
        List<Share> result = new ArrayList<>();
        if (shared > 0) {
            GridPrices grid = positions.meanPrices(received, surpluses);
            Price local = price != null ? price : grid.midpoint();
            Matching.add(result, received, LineKind.COMMUNITY_IMPORT, local);
            Matching.add(result, Apportionment.split(shared, surpluses), LineKind.COMMUNITY_EXPORT, local);
        }
        return result;
    }

    @Override
    public String rule() {
        return "Each period's surplus is handed out by the community's "
                + key.name().toLowerCase(Locale.ROOT).replace('_', ' ')
                + " key, never beyond what a meter drew. The price is "
                + (price == null ? "halfway between the import and export prices." : "the agreed one.");
    }

    @Override
    public Set<String> namedMeters() {
        return Stream.concat(shares.keySet().stream(), participation.keySet().stream())
                .collect(toSet());
    }

    private long[] byKey(Positions positions, long offered, long[] needs) {
        long[] keys = positions.all().stream().mapToLong(this::keyOf).toArray();
        return KeyRounds.allocate(
                offered,
                needs,
                keys,
                key == KeyKind.EQUAL ? 0 : WHOLE - Arrays.stream(keys).sum(),
                key == KeyKind.REPEATED ? Integer.MAX_VALUE : rounds);
    }

    private long keyOf(Position position) {
        String meter = position.site().meterId();
        if (key != KeyKind.EQUAL) {
            return scaled(shares.getOrDefault(meter, BigDecimal.ZERO));
        }
        boolean producer = position.imported().isZero() && !position.exported().isZero();
        return producer || participation.getOrDefault(meter, BigDecimal.ONE).signum() == 0 ? 0 : 1;
    }

    private Energy takingPart(Position position, Side side) {
        BigDecimal factor = participation.get(position.site().meterId());
        return factor == null
                ? position.metered(side)
                : new Energy(factor.multiply(
                                BigDecimal.valueOf(position.metered(side).milliwattHours()))
                        .longValue());
    }

    private static long scaled(BigDecimal fraction) {
        return fraction.movePointRight(Fractions.SCALE).longValueExact();
    }

    private static Map<String, BigDecimal> fractions(String name, @Nullable Map<String, BigDecimal> given) {
        Map<String, BigDecimal> checked = new TreeMap<>();
        if (given != null) {
            given.forEach((meter, fraction) -> checked.put(
                    meter, Fractions.checked("each of " + name, requireNonNullElse(fraction, BigDecimal.TEN))));
        }
        return Collections.unmodifiableMap(checked);
    }
}
