package org.commonwatt.billing.periods;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonwatt.billing.core.settlement.Regime;
import org.commonwatt.billing.core.settlement.Terms;
import org.commonwatt.billing.core.sharing.NetworkServices;
import org.commonwatt.billing.core.sharing.Position;
import org.commonwatt.billing.core.sharing.Positions;
import org.commonwatt.billing.rules.BillingRules;
import org.commonwatt.contracts.community.Channel;
import org.commonwatt.contracts.community.MeteredSeries;
import org.commonwatt.contracts.community.Quality;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.SettlementPeriod;
import org.jspecify.annotations.Nullable;

/** Makes each period's positions from its readings, and notes what is wrong with them. It is given the periods in order. */
final class PositionReader {
    private final Inputs inputs;
    private final Terms terms;
    private final Findings findings;
    private final boolean retracing;
    private final NetworkServices networkServices;
    private final Position.@Nullable Site[] sites;
    private final boolean[] hasBattery;

    /** Each meter's holding, and the second until which it is known to stand. */
    private final Roster.@Nullable Holding[] holdings;

    private final long[] heldUntil;
    private final Map<String, String> tariffIds = new HashMap<>();
    private final Map<String, Position.Priced> earlierTariffs = new HashMap<>();
    private final Map<String, Optional<Position.Priced>> tariffs = new HashMap<>();

    /** A run that was drafted had no gaps, so in {@code retracing} one, a channel with no reading is one that was not metered then. */
    PositionReader(BillingRules rules, Inputs inputs, Terms terms, Findings findings, boolean retracing) {
        this.inputs = inputs;
        this.terms = terms;
        this.findings = findings;
        this.retracing = retracing;
        networkServices =
                rules.networkServices(inputs.reserves(), inputs.tariffs().zone());
        List<Roster.Meter> meters = inputs.roster().meters();
        sites = new Position.Site[meters.size()];
        holdings = new Roster.Holding[meters.size()];
        heldUntil = new long[meters.size()];
        hasBattery = new boolean[meters.size()];
        for (int i = 0; i < hasBattery.length; i++) {
            hasBattery[i] = terms.ownBatteries().containsKey(meters.get(i).id());
        }
    }

    Positions read(Calculation.Piece piece, int period) {
        MeteredSeries series = piece.series();
        Instant start = series.range().startOf(period);
        ClearedTrades.Trades trades = piece.auctions() == null
                ? ClearedTrades.Trades.NONE
                : piece.auctions().get(start);
        if (trades == null) {
            findings.noAuction();
            trades = ClearedTrades.Trades.NONE;
        }
        tariffs.clear();
        List<Position> positions = new ArrayList<>(sites.length);
        for (int number = 0; number < sites.length; number++) {
            Roster.Meter meter = inputs.roster().meters().get(number);
            if (start.getEpochSecond() >= heldUntil[number]) {
                findHolder(number, start);
            }
            Roster.Holding holding = holdings[number];
            Quality quality = retracing ? billedQuality(series, number, period) : quality(series, number, period);
            if (holding == null) {
                if (!retracing && quality.isComplete() && series.net(number, period) != 0) {
                    findings.unowned.note(meter.id(), start);
                }
                continue;
            }
            Position.Priced tariff = tariffs.computeIfAbsent(holding.tariffId(), id -> priced(id, start))
                    .orElse(null);
            if (tariff == null) {
                findings.noTariff(holding, start, inputs.tariffs());
            }
            boolean gap = !quality.isComplete() && !retracing;
            if (gap) {
                findings.gaps.note(meter.id(), start);
            }
            if (gap || tariff == null) {
                findings.leaveOut(holding.memberId());
            } else {
                if (quality == Quality.ESTIMATED) {
                    findings.estimates.note(meter.id(), start);
                }
                if (series.startsLater(number, Channel.EXPORT, period)) {
                    findings.lateExport.note(meter.id(), start);
                }
                positions.add(new Position(
                        requireNonNull(sites[number]),
                        energy(series, number, Channel.IMPORT, period),
                        energy(series, number, Channel.EXPORT, period),
                        tariff,
                        trades.of(meter.id()),
                        hasBattery[number]
                                ? energy(series, number, Channel.BATTERY_DISCHARGE, period)
                                                .milliwattHours()
                                        - energy(series, number, Channel.BATTERY_CHARGE, period)
                                                .milliwattHours()
                                : 0,
                        quality == Quality.ESTIMATED));
            }
        }
        SettlementPeriod settled = series.range().get(period);
        return new Positions(
                settled,
                positions,
                trades.price(),
                networkServices.shares(settled, positions, piece.actions().getOrDefault(start, List.of())));
    }

    private Quality quality(MeteredSeries series, int meter, int period) {
        Quality quality = series.quality(meter, period);
        return hasBattery[meter]
                ? quality.worst(series.quality(meter, Channel.BATTERY_CHARGE, period))
                        .worst(series.quality(meter, Channel.BATTERY_DISCHARGE, period))
                : quality;
    }

    /**
     * The quality that a drafted run saw, from the readings at its revision alone. The series' marks of unmetered channels
     * are today's, and move when earlier readings are imported or an import is withdrawn.
     */
    private Quality billedQuality(MeteredSeries series, int meter, int period) {
        Quality quality = series.qualityIfRead(meter, Channel.IMPORT, period)
                .worst(series.qualityIfRead(meter, Channel.EXPORT, period));
        return hasBattery[meter]
                ? quality.worst(series.qualityIfRead(meter, Channel.BATTERY_CHARGE, period))
                        .worst(series.qualityIfRead(meter, Channel.BATTERY_DISCHARGE, period))
                : quality;
    }

    private static Energy energy(MeteredSeries series, int meter, Channel channel, int period) {
        return series.hasReading(meter, channel, period) ? series.energy(meter, channel, period) : Energy.ZERO;
    }

    private void findHolder(int number, Instant start) {
        Roster.Meter meter = inputs.roster().meters().get(number);
        Roster.Holding holding = meter.holdingAt(start);
        if (holding == null) {
            holdings[number] = null;
            return;
        }
        // Equal ids become one object, so that looking up a tariff for each of many meters stays in the processor's
        // cache.
        holdings[number] = new Roster.Holding(
                holding.memberId(),
                tariffIds.computeIfAbsent(holding.tariffId(), id -> id),
                holding.connection(),
                holding.validity());
        heldUntil[number] =
                requireNonNullElse(holding.validity().to(), Instant.MAX).getEpochSecond();
        sites[number] = new Position.Site(meter.id(), holding.memberId(), holding.connection());
    }

    /** Rates that have not changed stay the same object, which lets accounts price them once. */
    private Optional<Position.Priced> priced(String tariffId, Instant start) {
        Regime regime = terms.regime();
        return Optional.ofNullable(inputs.tariffs().rates(tariffId, start))
                .map(rates -> regime == null ? rates : regime.applyTo(rates))
                .map(rates -> earlierTariffs.compute(
                        tariffId,
                        (id, earlier) -> earlier != null && earlier.rates().equals(rates)
                                ? earlier
                                : new Position.Priced(rates)));
    }
}
