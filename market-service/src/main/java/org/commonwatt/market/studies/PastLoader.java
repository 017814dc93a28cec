package org.commonwatt.market.studies;

import java.time.Clock;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.market.assets.Assets;
import org.commonwatt.market.auctions.trading.Choices;
import org.commonwatt.market.core.assets.Asset;
import org.commonwatt.market.core.forecast.Horizon;
import org.commonwatt.market.core.forecast.MeterSeries;
import org.commonwatt.market.forecasts.Histories;
import org.commonwatt.market.networks.flexibility.Grids;
import org.commonwatt.market.tariffs.Tariffs;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.clients.MeteredEnergy;
import org.commonwatt.platform.clients.MeteringClient;
import org.springframework.stereotype.Component;

/** Reads the {@link Past} that a study works on. */
@Component
class PastLoader {
    static final int MAX_DAYS = 400;
    private static final long MAX_CELLS = 8_000_000;

    private final MeteringClient metering;
    private final Histories histories;
    private final Assets assets;
    private final Tariffs tariffs;
    private final Grids grids;
    private final Choices choices;
    private final Clock clock;

    PastLoader(
            MeteringClient metering,
            Histories histories,
            Assets assets,
            Tariffs tariffs,
            Grids grids,
            Choices choices,
            Clock clock) {
        this.metering = metering;
        this.histories = histories;
        this.assets = assets;
        this.tariffs = tariffs;
        this.grids = grids;
        this.choices = choices;
        this.clock = clock;
    }

    /** As far as its periods have ended, and if it can be held whole. */
    PeriodRange range(Community community, Moment from, Moment to) {
        PeriodRange range = Moment.pastRange(from, to, community.calendar(), MAX_DAYS, clock.instant());
        if ((long) padded(community, range).count()
                        * metering.roster(community).meters().size()
                > MAX_CELLS) {
            throw ProblemException.invalidField(
                    "to", Message.of("studies.too-many-cells").with("limit", MAX_CELLS));
        }
        return range;
    }

    Past read(Community community, PeriodRange range) {
        Roster roster = metering.roster(community);
        PeriodRange whole = padded(community, range);
        List<Asset> real = assets.during(community, whole);
        List<MeterSeries> meters = Stream.generate(
                        () -> new MeterSeries(new double[whole.count()], new double[whole.count()]))
                .limit(roster.meters().size())
                .toList();
        for (PeriodRange piece : MeteredEnergy.pieces(community.calendar(), whole, meters.size())) {
            List<MeterSeries> read = histories.read(community, roster, real, piece);
            for (int meter = 0; meter < meters.size(); meter++) {
                System.arraycopy(
                        read.get(meter).load(),
                        0,
                        meters.get(meter).load(),
                        whole.indexOf(piece.start()),
                        piece.count());
                System.arraycopy(
                        read.get(meter).generation(),
                        0,
                        meters.get(meter).generation(),
                        whole.indexOf(piece.start()),
                        piece.count());
            }
        }
        Past past = new Past(
                community,
                roster,
                range,
                tariffs.of(community, whole),
                grids.during(community, whole),
                choices.rules(community),
                histories.weather(community, range.start(), range.end()),
                meters,
                whole.indexOf(range.start()));
        int[] unread = IntStream.range(0, range.count())
                .filter(t -> IntStream.range(0, meters.size())
                        .noneMatch(meter -> !Double.isNaN(past.net(meter, t)) && past.isMember(meter, t)))
                .toArray();
        if (unread.length > 0) {
            throw new ProblemException(
                    ProblemCode.READINGS_MISSING,
                    Message.of("studies.periods-unread")
                            .with("count", unread.length)
                            .with("from", range.startOf(unread[0]))
                            .with("to", range.startOf(unread[unread.length - 1] + 1)));
        }
        return past;
    }

    /** Forecasts look back, and plans ahead. */
    private static PeriodRange padded(Community community, PeriodRange range) {
        int day = community.calendar().periodsIn(1);
        return range.slice(-day * Horizon.DAYS_BACK, range.count() + day);
    }
}
