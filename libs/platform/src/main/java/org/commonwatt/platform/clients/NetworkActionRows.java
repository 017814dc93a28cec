package org.commonwatt.platform.clients;

import java.sql.ResultSet;
import java.sql.SQLException;
import org.commonwatt.contracts.balancing.NetworkAction;
import org.commonwatt.kernel.Price;

/** Reads the market's table {@code network_action}, or its view {@code announced_action}. */
public final class NetworkActionRows {

    private NetworkActionRows() {}

    public static NetworkAction read(ResultSet row) throws SQLException {
        return new NetworkAction(
                NetworkAction.Kind.valueOf(row.getString("kind")),
                row.getString("network_id"),
                row.getString("connection"),
                row.getString("meter_id"),
                row.getString("contract_id"),
                row.getLong("limit_watts"),
                row.getLong("planned_mwh"),
                row.getLong("change_mwh"),
                new Price(row.getBigDecimal("price")));
    }
}
