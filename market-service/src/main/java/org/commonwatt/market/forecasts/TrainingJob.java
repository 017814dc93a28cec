package org.commonwatt.market.forecasts;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.market.assets.Assets;
import org.commonwatt.market.core.assets.Asset;
import org.commonwatt.market.core.forecast.MeterSeries;
import org.commonwatt.market.core.forecast.SolarNetwork;
import org.commonwatt.platform.clients.MeteredEnergy;
import org.commonwatt.platform.clients.MeteringClient;
import org.commonwatt.platform.jobs.JobHandler;
import org.commonwatt.platform.jobs.RunningJob;
import org.springframework.stereotype.Component;

/** Trains a community's solar network on the sum of what its meters generated, or else exported. */
@Component
class TrainingJob implements JobHandler<PeriodRange> {

    record Training(int meters) {}

    private final Histories histories;
    private final ForecastRegisters registers;
    private final Assets assets;
    private final MeteringClient metering;

    TrainingJob(Histories histories, ForecastRegisters registers, Assets assets, MeteringClient metering) {
        this.histories = histories;
        this.registers = registers;
        this.assets = assets;
        this.metering = metering;
    }

    @Override
    public String kind() {
        return "solar-training";
    }

    @Override
    public Class<PeriodRange> inputType() {
        return PeriodRange.class;
    }

    @Override
    public Training run(RunningJob job, PeriodRange range) {
        Community community = job.community();
        Roster roster = metering.roster(community);
        List<Asset> all = assets.during(community, range);
        ZoneOffset offset = community.timeZone().getRules().getStandardOffset(range.start());
        Instant midnight =
                LocalDate.ofInstant(range.start(), offset).atStartOfDay().toInstant(offset);
        PeriodRange hours = new PeriodRange(
                midnight,
                Duration.ofHours(1),
                (int) Duration.between(midnight, range.end()).toHours() + 1);
        double[] made = new double[hours.count()];
        int[] values = new int[hours.count()];
        Set<Integer> generating = new HashSet<>();
        for (PeriodRange piece : MeteredEnergy.pieces(
                community.calendar(), range, roster.meters().size())) {
            List<MeterSeries> meters = histories.read(community, roster, all, piece);
            for (int meter = 0; meter < meters.size(); meter++) {
                double[] generation = meters.get(meter).generation();
                if (Arrays.stream(generation).anyMatch(kwh -> kwh > 0)) {
                    generating.add(meter);
                }
                for (int t = 0; t < generation.length && generating.contains(meter); t++) {
                    if (!Double.isNaN(generation[t])) {
                        made[hours.indexOf(piece.startOf(t))] += generation[t];
                        values[hours.indexOf(piece.startOf(t))]++;
                    }
                }
            }
            job.progress(0.8 * range.indexOf(piece.end()) / range.count());
        }
        Arrays.setAll(made, hour -> made[hour] / values[hour]);
        registers.networks.putSole(
                community,
                SolarNetwork.train(hours, made, histories.weather(community, range.start(), range.end()), offset)
                        .orElseThrow(() -> new ProblemException(
                                ProblemCode.TOO_LITTLE_DATA,
                                Message.of("forecasts.too-few-days").with("days", SolarNetwork.LEAST_DAYS))));
        return new Training(generating.size());
    }
}
