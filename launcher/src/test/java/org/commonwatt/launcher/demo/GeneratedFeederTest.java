package org.commonwatt.launcher.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.stream.IntStream;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.market.core.check.NetworkCheck;
import org.commonwatt.market.core.check.NetworkSettings;
import org.commonwatt.market.core.check.NetworkVerdict;
import org.commonwatt.market.core.check.Position;
import org.commonwatt.powerflow.formats.NetworkFormats;
import org.commonwatt.powerflow.solver.Circuit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GeneratedFeederTest {
    @ParameterizedTest
    @EnumSource(Month.class)
    void someHalfHoursOfEveryMonthNeedARemedyAndAllHaveOne(Month month) throws IOException {
        List<Home> homes = Home.street();
        var circuit =
                new Circuit(NetworkFormats.read(new ByteArrayInputStream(GeneratedFeeder.zip(homes)), null, null, null)
                        .network());
        var check = new NetworkCheck(circuit, NetworkSettings.DEFAULTS);
        var range =
                new PeriodRange(Meters.CALENDAR.startOf(LocalDate.of(2026, month, 1)), Duration.ofMinutes(30), 28 * 48);

        List<NetworkVerdict> constrained = IntStream.range(0, range.count())
                .mapToObj(period -> check.check(
                        homes.stream()
                                .map(home -> new Position(
                                        home.number() - 1, (double) home.watts(range.startOf(period)), 1, 0))
                                .toList(),
                        List.of(),
                        List.of()))
                .filter(verdict -> !(verdict instanceof NetworkVerdict.WithinLimits))
                .toList();

        assertThat(constrained.size()).isBetween(10, range.count() / 4);
        assertThat(constrained)
                .allMatch(verdict -> verdict instanceof NetworkVerdict.Constrained found
                        && found.remedied().isWithinLimits());
    }
}
