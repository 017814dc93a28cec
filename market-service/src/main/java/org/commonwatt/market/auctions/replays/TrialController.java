package org.commonwatt.market.auctions.replays;

import static java.util.stream.Collectors.joining;

import io.swagger.v3.oas.annotations.Hidden;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.commonwatt.contracts.Json;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.prices.TrialAuctions;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.market.auctions.trading.MarketSettings;
import org.commonwatt.market.core.clearing.MarketRules;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.clients.MeteringClient;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;

/** Clears past auctions under other rules, for billing's comparisons. */
@Hidden
@Access(Role.SERVICE)
@RestController
class TrialController {
    private final ReplayJob replay;
    private final MeteringClient metering;

    TrialController(ReplayJob replay, MeteringClient metering) {
        this.replay = replay;
        this.metering = metering;
    }

    /** Members' own strategies give way to the one on trial. */
    @PostMapping(Routes.INTERNAL + "/trial-auctions")
    TrialAuctions tryAuctions(Community community, @RequestBody TrialAuctions.Request request) {
        MarketSettings settings = settingsOf(request);
        List<TrialAuctions.Auction> auctions = new ArrayList<>();
        replay.clear(
                community,
                metering.roster(community).onTariff(request.tariffId()),
                request.range(),
                new MarketRules(settings.design(), settings.strategy(), Map.of()),
                new ReplayTally(),
                cleared -> auctions.add(new TrialAuctions.Auction(
                        cleared.period().start(),
                        cleared.price(),
                        cleared.orders().stream()
                                .filter(outcome -> !outcome.filled().isZero())
                                .map(outcome -> new TrialAuctions.Fill(
                                        outcome.order().meterId(),
                                        outcome.order().side(),
                                        outcome.filled(),
                                        outcome.ownPrice()))
                                .toList())));
        return new TrialAuctions(auctions);
    }

    private static MarketSettings settingsOf(TrialAuctions.Request request) {
        try {
            return Json.LENIENT
                    .readerFor(MarketSettings.class)
                    .with(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                    .readValue(request.settings());
        } catch (JacksonException e) {
            throw ProblemException.invalidField(
                    "market",
                    Message.of("auctions.not-market-settings")
                            .with(
                                    "path",
                                    e.getPath().stream()
                                            .map(JacksonException.Reference::getPropertyName)
                                            .collect(joining("."))));
        }
    }
}
