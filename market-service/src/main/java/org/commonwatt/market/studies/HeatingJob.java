package org.commonwatt.market.studies;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.commonwatt.assets.Investment;
import org.commonwatt.contracts.ValidId;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.market.core.forecast.Weather;
import org.commonwatt.market.core.heating.Building;
import org.commonwatt.market.core.heating.Carrier;
import org.commonwatt.market.core.heating.EnergyBalance;
import org.commonwatt.market.core.heating.HeatingProgramme;
import org.commonwatt.platform.jobs.JobHandler;
import org.commonwatt.platform.jobs.RunningJob;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Compares ways to heat the community's homes, on top of their metered electricity. */
@Component
class HeatingJob implements JobHandler<HeatingJob.Input> {
    record AddedGenerator(
            @Schema(description = "What each kW of it makes. Solar by the weather unless given.") @Nullable
            Output output,

            @Schema(description = "The generator's size.") @NotNull @DecimalMin("0") @Max(100_000)
            Double kw) {}

    record Alternative(
            @Schema(description = "Names the alternative in the result.") @NotNull @ValidId
            String name,

            @Schema(description = "What heats the homes.") @NotNull
            Carrier carrier,

            @Schema(description = "Generators that it adds to the community's own. None unless given.")
            @Size(max = 5)
            @Nullable
            List<@NotNull @Valid AddedGenerator> generators,

            @Schema(
                    description =
                            "Everything that it needs bought, each in whole: generators, stores and appliances. None unless given.")
            @Size(max = 20)
            @Nullable
            List<@NotNull Investment> investments) {}

    record Input(
            PeriodRange range,
            @Nullable Integer homes,
            Building building,
            List<Alternative> alternatives,
            double gridKgPerKwh,
            double costOfCapital) {}

    record HeatingOutcome(
            String name, EnergyBalance.HeatingIndicators indicators, double assetCost, EnergyBalance balance) {}

    record HeatingStudy(Instant from, Instant to, int homes, long missingReadings, List<HeatingOutcome> alternatives) {}

    private final PastLoader loader;

    HeatingJob(PastLoader loader) {
        this.loader = loader;
    }

    @Override
    public String kind() {
        return "heating-study";
    }

    @Override
    public Class<Input> inputType() {
        return Input.class;
    }

    @Override
    public HeatingStudy run(RunningJob job, Input input) {
        Past past = loader.read(job.community(), input.range());
        int homes = requireNonNullElse(input.homes(), past.members().size());
        List<HeatingOutcome> outcomes = new ArrayList<>();
        for (Alternative alternative : input.alternatives()) {
            double assetCost = past.years()
                    * requireNonNullElse(alternative.investments(), List.<Investment>of()).stream()
                            .mapToDouble(investment -> investment.perYear(input.costOfCapital()))
                            .sum();
            EnergyBalance balance = new HeatingProgramme(
                            hours(past, alternative), homes, input.building(), alternative.carrier())
                    .solve(() -> job.progress(
                            outcomes.size() / (double) input.alternatives().size()))
                    .orElseThrow(() -> new ProblemException(
                            ProblemCode.NO_SOLUTION,
                            Message.of("studies.no-heating-plan").with("name", alternative.name())));
            outcomes.add(new HeatingOutcome(
                    alternative.name(), balance.indicators(assetCost, input.gridKgPerKwh()), assetCost, balance));
        }
        return new HeatingStudy(past.range.start(), past.range.end(), homes, past.missingReadings(), outcomes);
    }

    private static HeatingProgramme.Hours hours(Past past, Alternative alternative) {
        List<Integer> members = past.members();
        Sweep.Owner community = past.asOne(members);
        double[] load = IntStream.range(0, past.range.count())
                .mapToDouble(t -> members.stream()
                        .mapToDouble(meter -> past.load(meter, t))
                        .sum())
                .toArray();
        double[] generation = IntStream.range(0, load.length)
                .mapToDouble(t -> load[t] - community.netKwh()[t])
                .toArray();
        for (AddedGenerator generator : requireNonNullElse(alternative.generators(), List.<AddedGenerator>of())) {
            double[] output = requireNonNullElse(generator.output(), new Output(null, null, null))
                    .kwhPerKw(past);
            Arrays.setAll(generation, t -> generation[t] + generator.kw() * output[t]);
        }
        return new HeatingProgramme.Hours(
                hourly(past, load, 1),
                hourly(past, generation, 1),
                hourly(past, community.importPrices(), past.hours),
                hourly(past, community.exportPrices(), past.hours),
                hourly(past, past.weather(Weather.Quantity.TEMPERATURE), past.hours));
    }

    private static double[] hourly(Past past, double[] values, double weight) {
        int periods = (int) Math.round(1 / past.hours);
        return IntStream.range(0, values.length / periods)
                .mapToDouble(hour -> weight
                        * Arrays.stream(values, hour * periods, (hour + 1) * periods)
                                .sum())
                .toArray();
    }
}
