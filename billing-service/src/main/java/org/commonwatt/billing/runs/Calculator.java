package org.commonwatt.billing.runs;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.DoubleConsumer;
import org.commonwatt.billing.settlement.Settlement;
import org.commonwatt.billing.settlement.Statement;
import org.commonwatt.billing.settlement.UnbalancedException;
import org.commonwatt.billing.sharing.Position;
import org.commonwatt.billing.sharing.Positions;
import org.commonwatt.billing.sharing.SharingMethod;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.platform.Service;
import org.commonwatt.platform.clients.ServiceClient;
import org.commonwatt.platform.community.Channel;
import org.commonwatt.platform.community.Community;
import org.commonwatt.platform.community.MeteredEnergy;
import org.commonwatt.platform.community.MeteredSeries;
import org.commonwatt.platform.community.MeteringClient;
import org.commonwatt.platform.community.Quality;
import org.commonwatt.platform.community.Roster;
import org.commonwatt.platform.prices.TariffBook;
import org.commonwatt.platform.problems.ProblemException;
import org.commonwatt.platform.web.Routes;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Works out every member's statement for a range of periods from today's data. */
@Component
class Calculator {
    /** The versions that a calculation used, from which it can be followed back or repeated. */
    record Inputs(Roster roster, TariffBook tariffs, int latestReplay) {}

    record Calculation(
            SortedMap<String, Statement> statements, Money unroundedTotal, Inputs inputs, List<String> warnings) {}

    private final MeteringClient metering;
    private final ServiceClient services;
    private final MeteredEnergy metered;
    private final ClearedTrades cleared;

    Calculator(MeteringClient metering, ServiceClient services, MeteredEnergy metered, ClearedTrades cleared) {
        this.metering = metering;
        this.services = services;
        this.metered = metered;
        this.cleared = cleared;
    }

    Calculation calculate(Community community, PeriodRange range, SharingMethod method, DoubleConsumer progress) {
        Inputs inputs = new Inputs(
                metering.roster(community),
                services.get(Service.MARKET, TariffBook.class, Routes.INTERNAL + "/tariffs", community.id()),
                method.usesAuctions() ? cleared.latestReplay(community, range) : 0);
        Settlement settlement = new Settlement(method);
        Findings findings = new Findings();
        for (PeriodRange piece : MeteredEnergy.pieces(
                community.calendar(), range, inputs.roster().meters().size())) {
            MeteredSeries series = metered.read(community, inputs.roster(), piece);
            Map<Instant, ClearedTrades.Trades> auctions =
                    method.usesAuctions() ? cleared.read(community, piece, inputs.latestReplay()) : Map.of();
            for (int period = 0; period < piece.count(); period++) {
                ClearedTrades.Trades trades = auctions.get(piece.startOf(period));
                if (trades == null && method.usesAuctions()) {
                    findings.noAuction();
                }
                settle(
                        inputs,
                        series,
                        period,
                        requireNonNullElse(trades, ClearedTrades.Trades.NONE),
                        settlement,
                        findings);
            }
            progress.accept(range.indexOf(piece.end()) / (double) range.count());
        }
        findings.refuseGaps();
        return new Calculation(
                settlement.statements(community.currency()), settlement.unroundedTotal(), inputs, findings.warnings());
    }

    private static void settle(
            Inputs inputs,
            MeteredSeries series,
            int period,
            ClearedTrades.Trades trades,
            Settlement settlement,
            Findings findings) {
        Instant start = series.range().startOf(period);
        List<String> members = new ArrayList<>();
        List<Position> positions = new ArrayList<>();
        for (int number = 0; number < inputs.roster().meters().size(); number++) {
            Roster.Meter meter = inputs.roster().meters().get(number);
            Roster.Holding holding = meter.holdingAt(start);
            Quality quality = series.quality(number, period);
            if (holding == null) {
                if (quality.isComplete() && series.net(number, period) != 0) {
                    findings.energyWithoutOwner(meter.id());
                }
            } else if (!quality.isComplete()) {
                findings.gap(meter.id(), start);
            } else {
                if (quality == Quality.ESTIMATED) {
                    findings.estimate(meter.id());
                }
                if (series.startsLater(number, Channel.EXPORT, period)) {
                    findings.exportNotMeteredYet(meter.id());
                }
                members.add(holding.memberId());
                positions.add(new Position(
                        series.energy(number, Channel.IMPORT, period),
                        series.energy(number, Channel.EXPORT, period),
                        inputs.tariffs().require(holding, start).prices(),
                        trades.purchases().getOrDefault(meter.id(), Energy.ZERO),
                        trades.sales().getOrDefault(meter.id(), Energy.ZERO)));
            }
        }
        try {
            settlement.add(members, new Positions(positions, trades.price()));
        } catch (UnbalancedException e) {
            throw new ProblemException(
                    HttpStatus.INTERNAL_SERVER_ERROR,
                    "unbalanced",
                    "The period from " + start + " does not balance: " + e.getMessage() + ".");
        }
    }
}
