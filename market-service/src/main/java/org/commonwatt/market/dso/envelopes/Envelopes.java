package org.commonwatt.market.dso.envelopes;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.contracts.balancing.NetworkAction;
import org.commonwatt.contracts.community.Capacity;
import org.commonwatt.contracts.community.Channel;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.market.auctions.results.Results;
import org.commonwatt.market.core.check.Instruction;
import org.commonwatt.market.core.check.Scopes;
import org.commonwatt.market.core.clearing.Feeder;
import org.commonwatt.market.core.clearing.Grid;
import org.commonwatt.market.core.envelope.Envelope;
import org.commonwatt.market.core.envelope.EnvelopeAllocator;
import org.commonwatt.market.core.envelope.EqualEnvelopes;
import org.commonwatt.market.networks.flexibility.Grids;
import org.commonwatt.platform.clients.MeteringClient;
import org.commonwatt.platform.security.Caller;
import org.springframework.stereotype.Component;

/** Gives the members' connections their envelopes, period by period. The search is done once for each network and set of connections. */
@Component
class Envelopes {

    /** An envelope, and the meters that it is for. */
    record Granted(OperatingEnvelope envelope, Set<String> meterIds) {}

    private record Question(Feeder feeder, List<Envelope.Connection> connections) {}

    private final EnvelopeAllocator allocator = new EqualEnvelopes();
    private final Grids grids;
    private final Results results;
    private final MeteringClient metering;
    private final Cache<Question, List<Envelope>> answers = Caffeine.newBuilder()
            .maximumWeight(200_000)
            .<Question, List<Envelope>>weigher((question, answer) -> answer.size()
                    + question.feeder().circuit().network().elements().size())
            .expireAfterAccess(Duration.ofHours(2))
            .build();

    Envelopes(Grids grids, Results results, MeteringClient metering) {
        this.grids = grids;
        this.results = results;
        this.metering = metering;
    }

    /** A household learns only of meters that it holds at some time, and not whether any other exists. */
    Roster.Meter requireMeter(Caller caller, Community community, String meterId) {
        Roster.Meter meter = metering.meter(community, meterId);
        if (meter.holdings().stream().noneMatch(holding -> caller.maySee(holding.memberId()))) {
            throw caller.seesAll()
                    ? ProblemException.notFound(ProblemCode.METER_NOT_FOUND, meterId)
                    : new ProblemException(ProblemCode.FORBIDDEN, Message.of("dso.another-households-meter"));
        }
        return meter;
    }

    /** For any period of the range, in order of network and connection. For one thread. */
    Function<SettlementPeriod, List<Granted>> over(Community community, PeriodRange range, Predicate<String> networks) {
        Roster roster = metering.roster(community);
        Grid grid = grids.during(community, range);
        Map<Instant, List<NetworkAction>> announced = results.announcedActions(community, range.start(), range.end());
        return period -> {
            List<Feeder> inForce = grid.feeders().apply(period.start());
            return inForce.stream()
                    .filter(feeder -> networks.test(feeder.id()))
                    .flatMap(feeder -> grant(
                            feeder,
                            period,
                            members(roster, feeder, inForce, period),
                            grid.instructions(feeder.id(), period),
                            announced.getOrDefault(period.start(), List.of())))
                    .toList();
        };
    }

    private Stream<Granted> grant(
            Feeder feeder,
            SettlementPeriod period,
            SortedMap<Feeder.Place, List<Roster.Meter>> members,
            List<Instruction> instructions,
            List<NetworkAction> announced) {
        List<Feeder.Place> places = List.copyOf(members.keySet());
        List<Envelope.Connection> connections = members.entrySet().stream()
                .map(member -> new Envelope.Connection(
                        member.getKey().load(),
                        capacity(member.getValue(), Channel.IMPORT),
                        capacity(member.getValue(), Channel.EXPORT)))
                .toList();
        List<Envelope> envelopes = new ArrayList<>(answers.get(
                new Question(feeder, connections),
                question -> allocator.allocate(feeder.circuit(), feeder.settings(), connections)));
        Scopes scopes = new Scopes(feeder.circuit().network());
        instructions.stream()
                .filter(instruction -> instruction.type() == Instruction.Type.LIMIT)
                .forEach(limit -> obey(
                        limit,
                        envelopes,
                        IntStream.range(0, places.size())
                                .filter(i -> scopes.reaches(limit, places.get(i).load()))
                                .toArray()));
        Map<String, List<NetworkAction>> actions = announced.stream()
                .filter(action -> action.networkId().equals(feeder.id()))
                .collect(groupingBy(NetworkAction::connection));
        return IntStream.range(0, places.size())
                .mapToObj(i -> new Granted(
                        publish(
                                feeder,
                                period,
                                places.get(i),
                                envelopes.get(i),
                                actions.getOrDefault(places.get(i).connection(), List.of())),
                        requireNonNull(members.get(places.get(i))).stream()
                                .map(Roster.Meter::id)
                                .collect(toSet())));
    }

    /** A limit on a sum shrinks all that it reaches in proportion, since each of the others might do nothing. */
    private static void obey(Instruction limit, List<Envelope> envelopes, int[] reached) {
        long all = Arrays.stream(reached)
                .mapToLong(i -> envelopes.get(i).watts(limit.direction()))
                .sum();
        for (int i : reached) {
            long own = envelopes.get(i).watts(limit.direction());
            envelopes.set(
                    i,
                    envelopes
                            .get(i)
                            .atMost(
                                    limit.direction(),
                                    limit.perConnection() || all == 0 ? limit.watts() : own * limit.watts() / all));
        }
    }

    private static OperatingEnvelope publish(
            Feeder feeder,
            SettlementPeriod period,
            Feeder.Place place,
            Envelope envelope,
            List<NetworkAction> actions) {
        Function<NetworkAction.Kind, Optional<Long>> limit = kind -> actions.stream()
                .filter(action -> action.kind() == kind)
                .map(NetworkAction::limitWatts)
                .findAny();
        Optional<Long> imports = limit.apply(NetworkAction.Kind.IMPORT_LIMIT);
        Optional<Long> exports = limit.apply(NetworkAction.Kind.EXPORT_LIMIT);
        Envelope kept = envelope.atMost(imports.orElse(Long.MAX_VALUE), exports.orElse(Long.MAX_VALUE));
        return new OperatingEnvelope(
                feeder.id(),
                place.connection(),
                period.start(),
                period.end(),
                kept.importWatts(),
                kept.exportWatts(),
                kept.guaranteed(),
                kept.brokenAt(),
                imports.orElse(null),
                exports.orElse(null),
                Math.round(period.watts(actions.stream()
                        .filter(action -> action.kind().isCall())
                        .mapToLong(NetworkAction::changeMwh)
                        .sum())));
    }

    private static SortedMap<Feeder.Place, List<Roster.Meter>> members(
            Roster roster, Feeder feeder, List<Feeder> inForce, SettlementPeriod period) {
        SortedMap<Feeder.Place, List<Roster.Meter>> members = new TreeMap<>(comparing(Feeder.Place::connection));
        for (Roster.Meter meter : roster.meters()) {
            Optional.ofNullable(meter.holdingAt(period.start()))
                    .flatMap(holding -> feeder.place(meter.id(), holding.connection(), inForce))
                    .ifPresent(place -> members.computeIfAbsent(place, key -> new ArrayList<>())
                            .add(meter));
        }
        return members;
    }

    private static long capacity(List<Roster.Meter> meters, Channel channel) {
        return Math.min(
                meters.stream()
                        .mapToLong(meter -> meter.capacity()
                                .limitKw(channel)
                                .movePointRight(3)
                                .longValue())
                        .sum(),
                Capacity.UNKNOWN.limitKw(channel).movePointRight(3).longValue());
    }
}
