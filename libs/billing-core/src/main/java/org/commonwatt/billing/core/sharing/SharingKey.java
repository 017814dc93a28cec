package org.commonwatt.billing.core.sharing;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Objection;
import org.commonwatt.kernel.Apportionment;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Fractions;
import org.commonwatt.kernel.GridPrices;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Side;
import org.jspecify.annotations.Nullable;

/**
 * Allocates surplus as network operators do under a statutory key: whatever the prices.
 */
record SharingKey(
        @Schema(
                description =
                        "Required. What each meter is offered of a period's surplus. `fixed`: its fraction in `shares`. `equal`: an equal part, unless it only exports then. `pro-rata`: a part in proportion to its import. `repeated`: its fixed share, again and again until energy or need runs out. `hybrid`: its fixed share, and then the rest in proportion to unmet need.")
        KeyKind key,

        @Schema(
                description =
                        "Each meter's fraction of the surplus, by meter id. They add up to at most 1, and a meter that is not named has none. Required with the `fixed`, `repeated` and `hybrid` keys, and refused with the others.")
        Map<String, BigDecimal> shares,

        @Schema(
                description =
                        "How often a `fixed` or `equal` key is applied, up to 100. Each round after the first offers what is left to those still in need. The other keys take only 1.",
                defaultValue = "" + SharingKey.DEFAULT_ROUNDS)
        Integer rounds,

        @Schema(
                description =
                        "The fraction of a meter's import and export that takes part, by meter id. All of it takes part unless given.")
        Map<String, BigDecimal> participation,

        @Schema(
                description =
                        "The price of shared energy. It is halfway between each period's import and export prices unless given.")
        @Nullable
        Price price)
        implements PeriodMethod {

    static final int DEFAULT_ROUNDS = 1;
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
            throw new Objection(Message.of("sharing.key-required"));
        }
        this.key = key;
        this.shares = fractions("shares", shares);
        this.rounds = requireNonNullElse(rounds, DEFAULT_ROUNDS);
        this.participation = fractions("participation", participation);
        this.price = price;
        if (this.shares.isEmpty() != (key == KeyKind.EQUAL || key == KeyKind.PRO_RATA)) {
            throw new Objection(Message.of("sharing.shares-unsuitable"));
        }
        if (this.shares.values().stream().mapToLong(SharingKey::scaled).sum() > WHOLE) {
            throw new Objection(Message.of("sharing.shares-above-one"));
        }
        if (this.rounds < 1 || this.rounds > (key == KeyKind.FIXED || key == KeyKind.EQUAL ? MAX_ROUNDS : 1)) {
            throw new Objection(Message.of("sharing.rounds-out-of-range").with("most", MAX_ROUNDS));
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
    public Message rule() {
        Message handedOut = switch (key) {
            case FIXED -> Message.of("bill.rule.fixed-key");
            case EQUAL -> Message.of("bill.rule.equal-key");
            case PRO_RATA -> Message.of("bill.rule.pro-rata-key");
            case REPEATED -> Message.of("bill.rule.repeated-key");
            case HYBRID -> Message.of("bill.rule.hybrid-key");
        };
        return Message.sentences(List.of(
                handedOut,
                price == null
                        ? Message.of("bill.rule.key-at-mid-market")
                        : Message.of("bill.rule.key-at-agreed-price")));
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
