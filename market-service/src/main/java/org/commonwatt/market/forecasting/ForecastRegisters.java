package org.commonwatt.market.forecasting;

import java.time.Clock;
import org.commonwatt.market.documents.Register;
import org.commonwatt.market.forecast.ForecastSettings;
import org.commonwatt.market.forecast.SolarNetwork;
import org.commonwatt.platform.db.Locks;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** What a community has chosen and trained. */
@Component
public class ForecastRegisters {

    public final Register<ForecastSettings> settings;
    final Register<SolarNetwork> networks;

    ForecastRegisters(JdbcClient jdbc, Locks locks, Clock clock) {
        settings = new Register<>(jdbc, locks, clock, "forecast-settings", ForecastSettings.class) {};
        networks = new Register<>(jdbc, locks, clock, "solar-network", SolarNetwork.class) {};
    }
}
