package org.commonwatt.systemtests.stored;

import java.util.ArrayList;
import java.util.List;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Fixtures;

/** Every control, auction design, strategy, forecast model and kind of asset. A community has one control, so there is a community for each. */
final class MarketSamples {
    private static final String BANDS = "{'breakpointsKw': [0, 3], 'prices': [-0.01, 0.02, 0.11]}";

    private static final List<String> CONTROLS = List.of(
            "'rule'",
            "'two-stage', 'bandWidth': 0.3",
            "'central-flattening'",
            "'local-flattening'",
            "'household-cost'",
            "'coordinated', 'transformerKw': 37",
            "'banded-tariff', 'bands': " + BANDS);
    private static final List<String> DESIGNS = List.of(
            "'double-auction'",
            "'micro-energy-market'",
            "'peer-to-community', 'settlement': 'uniform'",
            "'peer-to-community', 'settlement': 'pay-as-bid'",
            "'peer-to-community', 'settlement': 'pooled'");
    private static final List<String> STRATEGIES = List.of(
            "'limit-prices', 'buyPrice': 0.23, 'sellPrice': 0.11",
            "'elastic-curves', 'blockKw': 0.3, 'flexibility': 2, 'topPrice': 0.47",
            "'levelised-cost', 'panels': {'capex': 1310, 'opex': 17, 'yieldKwh': 930, 'lifeYears': 27, 'costOfCapital': 0.05, 'inflation': 0.03}",
            "'price-band', 'band': 'low'",
            "'price-band', 'band': 'medium'",
            "'price-band', 'band': 'high'");
    private static final List<String> LOAD_MODELS = List.of("yesterday", "like-days", "adaptive");
    private static final List<String> SOLAR_MODELS = List.of("yesterday", "recent-days", "weather", "learned");
    private static final List<String> CURTAILMENTS = List.of("least-cost", "equal-share", "rotated");
    private static final List<String> ASSETS = List.of(
            "'solar': {'peakKw': 3.7, 'peakIrradiance': 950}",
            "'wind': {'ratedKw': 11, 'hubMetres': 23, 'anemometerMetres': 9}",
            """
            'storage': {'battery': {'capacityKwh': 9, 'maxKw': 3, 'maxDischargeKw': 2.5, 'efficiency': 0.93, 'minCharge': 0.1,
            'maxCharge': 0.9, 'startingCharge': 0.3}, 'cost': 4100, 'lifeYears': 13, 'wearCost': 0.03, 'managed': false,
            'cycleLife': [{'depth': 0.5, 'cycles': 9000}, {'depth': 1, 'cycles': 3000}]}""",
            """
            'storage': {'battery': {'capacityKwh': 41, 'maxKw': 7}, 'driving': {'away': {'from': '07:30', 'to': '17:00'},
            'days': ['monday', 'friday'], 'tripKwh': 7.3, 'departureCharge': 0.7, 'feedsBack': true}}""");

    private MarketSamples() {}

    static List<String> create(Api admin) {
        List<String> paths = new ArrayList<>();
        for (int i = 0; i < CONTROLS.size(); i++) {
            Api api = Population.community(admin, "market-" + i);
            paths.addAll(Population.under(api, choose(api, i)));
        }
        return paths;
    }

    private static List<String> choose(Api api, int turn) {
        api.addHomes("far");
        api.put(
                        "/dispatch-settings",
                        "{'control': {'type': %s}, 'keepCharge': %s, 'timeLimitSeconds': 3}",
                        CONTROLS.get(turn),
                        turn % 2 == 0)
                .ok();
        api.put(
                        "/market-settings",
                        "{'design': {'type': %s}, 'strategy': {'type': %s}, 'gateClosureMinutes': 7, 'signalBands': %s}",
                        inTurn(DESIGNS, turn),
                        inTurn(STRATEGIES, turn),
                        BANDS)
                .ok();
        api.put("/members/far/strategy", "{'type': %s}", inTurn(STRATEGIES, turn + 1))
                .ok();
        api.put(
                        "/forecast-settings",
                        "{'load': '%s', 'solar': '%s'}",
                        inTurn(LOAD_MODELS, turn),
                        inTurn(SOLAR_MODELS, turn))
                .ok();
        api.put("/assets/own", "{'meterId': 'far', 'from': '2025-01-01', 'to': '2026-01-01', %s}", inTurn(ASSETS, turn))
                .ok();
        List<String> paths = new ArrayList<>(List.of(
                "/dispatch-settings", "/market-settings", "/members/far/strategy", "/forecast-settings", "/assets"));
        if (turn < CURTAILMENTS.size()) {
            api.upload("PUT", "/networks/lane", Fixtures.feeder()).ok();
            api.put("/networks/lane/settings", """
                            {'curtailment': '%s', 'minVolts': 209, 'maxVolts': 251, 'maxUnbalancePercent': 3, 'safetyMargin': 0.03,
                            'cableAmps': {'ohm': 83}, 'compensation': 0.07, 'importPowerFactor': 0.97, 'sourceVoltagePu': 0.99,
                            'nonMemberLoad': '%s', 'nonMemberLoadScale': 1.3, 'nonMemberGenerationScale': 0.7}""", CURTAILMENTS.get(turn), turn == 0 ? "model" : "member-mean")
                    .ok();
            paths.add("/networks/lane/settings");
        }
        return paths;
    }

    private static String inTurn(List<String> choices, int turn) {
        return choices.get(turn % choices.size());
    }
}
