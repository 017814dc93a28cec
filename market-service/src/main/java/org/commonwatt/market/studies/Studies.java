package org.commonwatt.market.studies;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.List;
import java.util.TreeMap;
import org.commonwatt.contracts.Names;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.market.assets.Assets;
import org.commonwatt.market.auctions.trading.Choices;
import org.commonwatt.market.core.assets.Asset;
import org.commonwatt.market.core.dispatch.DispatchSettings;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.audit.Changes;
import org.commonwatt.platform.jobs.Jobs;
import org.commonwatt.platform.jobs.Submitted;
import org.springframework.stereotype.Component;

/** Checks what a study is asked to do, fills in the defaults, and queues its job. */
@Component
class Studies {
    /** Describe the range of every study's input. */
    static final String FROM = "The start of the past time whose readings the study works on.";

    static final String TO = "The end of that time, at most " + PastLoader.MAX_DAYS
            + " days later. Periods that have not ended yet are not studied.";

    private final Changes changes;
    private final Jobs jobs;
    private final PastLoader loader;
    private final Choices choices;
    private final Assets assets;
    private final ControlJob control;
    private final SizingJob sizing;
    private final HostingJob hosting;
    private final HeatingJob heating;

    Studies(
            Changes changes,
            Jobs jobs,
            PastLoader loader,
            Choices choices,
            Assets assets,
            ControlJob control,
            SizingJob sizing,
            HostingJob hosting,
            HeatingJob heating) {
        this.changes = changes;
        this.jobs = jobs;
        this.loader = loader;
        this.choices = choices;
        this.assets = assets;
        this.control = control;
        this.sizing = sizing;
        this.hosting = hosting;
        this.heating = heating;
    }

    Submitted compareControls(Author author, Community community, ControlInput input) {
        return changes.make(author, community, () -> {
            PeriodRange range = loader.range(community, input.from(), input.to());
            List<Asset> stores = stores(community, range, input);
            DispatchSettings own = choices.dispatch(community);
            return jobs.submit(
                    community,
                    control,
                    new ControlJob.Input(
                            range,
                            stores,
                            requireNonNullElse(input.controls(), ControlInput.DEFAULT_CONTROLS).stream()
                                    .map(one -> new DispatchSettings(one, own.keepCharge(), own.timeLimitSeconds()))
                                    .toList(),
                            requireNonNullElse(
                                    input.forecasts(),
                                    List.of(Names.parse(Simulator.Foresight.class, ControlInput.DEFAULT_FORECAST))),
                            requireNonNullElse(input.replanHours(), ControlInput.DEFAULT_REPLAN_HOURS),
                            input.gridKgPerKwh()));
        });
    }

    Submitted studySizes(Author author, Community community, SizingInput input) {
        return changes.make(
                author,
                community,
                () -> jobs.submit(
                        community,
                        sizing,
                        new SizingJob.Input(loader.range(community, input.from(), input.to()), input.options())));
    }

    Submitted studyHosting(Author author, Community community, HostingInput input) {
        return changes.make(author, community, () -> {
            if ((input.generator() == null) == (input.car() == null)
                    || (input.car() != null && input.car().driving() == null)) {
                throw ProblemException.invalidField("generator", Message.of("studies.generator-or-car"));
            }
            return jobs.submit(
                    community,
                    hosting,
                    new HostingJob.Input(
                            loader.range(community, input.from(), input.to()),
                            input.generator(),
                            input.car(),
                            input.most(),
                            requireNonNullElse(input.maxCurtailedShare(), HostingInput.DEFAULT_MAX_CURTAILED_SHARE),
                            requireNonNullElse(input.everyDays(), HostingInput.DEFAULT_EVERY_DAYS)));
        });
    }

    Submitted studyHeating(Author author, Community community, HeatingInput input) {
        return changes.make(author, community, () -> {
            PeriodRange range = loader.range(community, input.from(), input.to());
            if (Duration.between(range.start(), range.end()).toMinutes() % 60 != 0) {
                throw ProblemException.invalidField("to", Message.of("studies.whole-hours"));
            }
            return jobs.submit(
                    community,
                    heating,
                    new HeatingJob.Input(
                            range,
                            input.homes(),
                            input.building(),
                            input.alternatives(),
                            input.gridKgPerKwh(),
                            requireNonNullElse(input.costOfCapital(), HeatingInput.DEFAULT_COST_OF_CAPITAL)));
        });
    }

    /** The batteries and cars that were given, or else the community's own. */
    private List<Asset> stores(Community community, PeriodRange range, ControlInput input) {
        List<Asset> stores = input.assets() == null
                ? assets.during(community, range).stream()
                        .filter(asset -> asset.storage() != null)
                        .toList()
                : new TreeMap<>(input.assets())
                        .entrySet().stream()
                                .map(asset -> asset.getValue().toAsset(asset.getKey(), community.calendar()))
                                .toList();
        stores.forEach(Assets::storageOf);
        if (stores.isEmpty()) {
            throw ProblemException.invalidField("assets", Message.of("studies.no-stores"));
        }
        return stores;
    }
}
