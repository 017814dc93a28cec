package org.commonwatt.market.forecasts;

import org.commonwatt.contracts.community.Community;
import org.commonwatt.market.core.forecast.ForecastSettings;
import org.commonwatt.market.core.forecast.SolarNetwork;
import org.commonwatt.platform.documents.DocumentTable;
import org.commonwatt.platform.documents.Register;
import org.springframework.stereotype.Component;

/** What a community has chosen and trained. */
@Component
public class ForecastRegisters {

    final Register<ForecastSettings> settings;
    final Register<SolarNetwork> networks;

    ForecastRegisters(DocumentTable table) {
        settings = new Register<>(table, "forecast-settings", ForecastSettings.class) {};
        networks = new Register<>(table, "solar-network", SolarNetwork.class) {};
    }

    /** The defaults, until the community has chosen. */
    public ForecastSettings chosen(Community community) {
        return settings.sole(community).orElse(ForecastSettings.DEFAULTS);
    }
}
