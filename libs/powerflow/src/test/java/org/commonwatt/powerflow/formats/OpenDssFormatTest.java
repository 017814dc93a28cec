package org.commonwatt.powerflow.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.commonwatt.powerflow.solver.Gauge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The circuit is a 5 Ω load on each phase, behind 0.1 + j0.05 Ω from a stiff 400 V source. */
class OpenDssFormatTest {

    private static final double PHASE_VOLTS = 400 / Math.sqrt(3);
    private static final String SOURCE = "New Circuit.c basekv=0.4 bus1=a MVAsc3=1e9 MVAsc1=1e9\n";
    private static final String LINE = "New Line.l bus1=a bus2=b r1=0.1 x1=0.05 r0=0.4 x0=0.2 c1=0 c0=0\n";
    private static final String LOAD = "New Load.shop bus1=b kv=0.4 kw=32 pf=1 model=2\n";

    private static void assertDividesTheVoltage(Solved solved) {
        assertThat(solved.volts("b.B").abs()).isCloseTo(PHASE_VOLTS * 5 / Math.hypot(5.1, 0.05), within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "new line.l a b r1=.1, x1 = .05 r0=.4 x0=.2 c1=0 c0=0 ! unnamed buses",
                "New object=Line.L Bus1=A.1.2.3 // more follows\n~ Bus2=\"B\" r1=(1 10 /) x1={0.0025 sqrt}\nmore c1=0 c0=0",
                "New LineCode.c r1=0.4 x1=0.2 c1=0 c0=0 units=km\nNew Line.l bus1=a bus2=b linec=C len=250 units=m",
                "New LineCode.c rmatrix=[.3|.1 .3|.1 .1 .3] xmatrix='.1 0 .1 0 0 .1' cmatrix=[0|0 0|0 0 0] units=mi\nNew Line.l a b c 2640 units=ft",
                "New LineCode.c nphases=4 rmatrix=[.1|0 .1|0 0 .1|0 0 0 .1] xmatrix=[.05|0 .05|0 0 .05|0 0 0 .05] cmatrix=[0|0 0|0 0 0|0 0 0 0] kron=y\nNew Line.l a b c",
                "New Line.one a b r1=0.2 x1=0.1 c1=0 c0=0\nNew Line.two like=one",
                "New Line.l a b r1=9 x1=9 c1=0 c0=0\nLine.l.r1=0.1\nBatchEdit Line..* x1=0.05\n/* Line.l.r1=7\n*/",
                "New Reactor.r bus1=a bus2=b R=0.1 X=0.05\nNodeList\n\u001a",
                "New Line.l a b r1=.1 x1=.05 c1=0 c0=0\nNew Load.x bus1=b kv=.4 kw=0 kvar=7 pf=1 model=2\nNew Capacitor.c b kvar=7 kv=.4",
                "New Line.l a b r1=.1 x1=.05 c1=0 c0=0\nNew Load.x bus1=b kv=.4 kvar=9 pf=1 kw=0",
                "New Line.l a b r1=.1 x1=.05 c1=0 c0=0\nNew Load.x bus1=b kv=.4 xfkva=50\nSet AllocationFactors=0",
                "New Line.l a b r1=.1 x1=.05 c1=0 c0=0\nNew Storage.s bus1=b kv=.4 %stored=20 state=discharging %idlingkw=0",
                "New Line.l a b r1=.1 x1=.05 c1=0 c0=0\nNew Line.tie a b r1=.1 x1=.05 c1=0 c0=0\nOpen Line.tie 2\nNew Line.spare b z enabled=no",
                "New Line.l a b r1=.1 x1=.05 c1=0 c0=0\nNew Line.tie a b c1=0 c0=0\nNew SwtControl.s SwitchedObj=Line.tie Action=open",
                "New Line.l a b r1=.1 x1=.05 c1=0 c0=0\nNew Capacitor.c b kvar=[7 9] kv=.4 states=[1 0]\nNew Reactor.r b kvar=7 kv=.4 conn=delta",
                "New Line.l a b r1=.1 x1=.05 c1=0 c0=0\nNew Load.x bus1=b kv=.4 kw=3 kvar=0\nNew PVSystem.shop bus1=b kv=.4 pmpp=6 kva=5 irrad=.5"
            })
    void readsEachWayOfSayingTheSame(String middle) {
        assertDividesTheVoltage(
                Solved.text("\ufeff" + (SOURCE + middle + "\n" + LOAD + "Solve\nShow Voltages").replace("\n", "\r\n")));
    }

    @Test
    void balancedLoadsToEarthAreSolvedBehindADeltaWinding() {
        String script =
                "New Circuit.c basekv=11 MVAsc3=1e9 MVAsc1=1e9\nNew Transformer.t buses=[sourcebus b] conns=[delta delta] kvs=[11 0.4] kvas=[320 320] xhl=4\nNew Load.x bus1=b kv=.4 kw=90 pf=.9";

        assertThat(Solved.text(script).volts("b.A").abs())
                .isCloseTo(Solved.text(script + " conn=delta").volts("b.A").abs(), within(1e-3));
    }

    @Test
    void followsRedirectsWithinTheUploadInAnyLetterCase() {
        assertDividesTheVoltage(Solved.files(
                Map.of(
                        "m/run/Master.dss",
                        "Clear\n" + SOURCE + "Redirect ..\\Parts\\LINES.txt\nRedirect none.dss\nRedirect loads",
                        "m/parts/lines.txt",
                        LINE,
                        "m/run/none.dss",
                        "",
                        "m/run/Loads.dss",
                        LOAD),
                null));
    }

    @ParameterizedTest
    @CsvSource({"lag,-30", "lead,30"})
    void aTransformerStepsDownByItsTapAndTurnsAsItIsWound(String leadLag, double degrees) {
        Solved solved = Solved.text("""
                New Circuit.c basekv=11 MVAsc3=1e9 MVAsc1=1e9
                New XfmrCode.x conns=[delta wye] kvs=[11 0.4] kvas=[320 320] xhl=10 %%loadloss=2
                New Transformer.t xfmrcode=x buses=[sourcebus b] leadlag=%s
                New RegControl.r transformer=t
                Transformer.t.Taps=[1.05 1]
                """.formatted(leadLag) + LOAD);

        // The base is 0.5 Ω.
        assertThat(solved.volts("b.A").abs()).isCloseTo(PHASE_VOLTS / 1.05 * 5 / Math.hypot(5.01, 0.05), within(1e-5));
        assertThat(solved.volts("b.A").degrees())
                .isCloseTo(degrees - Math.toDegrees(Math.atan2(0.05, 5.01)), within(1e-5));
        assertThat(solved.flow.read(solved.gauge(Gauge.Kind.TRANSFORMER_CURRENT, "t")))
                .isCloseTo(solved.volts("b.A").abs() / 5, within(1e-5));
        assertThat(solved.model.warnings()).anyMatch(warning -> warning.contains("regulator"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "New Line.x b c linecode=al95|'line.x' (the file line 4): linecode 'al95' is not defined",
                "New Line.x b c geometry=g|geometry 'g' is not supported",
                "New Line.x b c lenght=3|line 4: a line has no property 'lenght'",
                "New Line.x b c length=3m|length '3m' is not a number",
                "New Line.x y z|Bus y is on an island",
                "Open Line.l|as is load shop",
                "New Transformer.t windings=3|'transformer.t'",
                "New Generator.g bus1=b kv=.4 model=3|'generator.g'",
                "New Isource.i bus1=b|'isource.i'",
                "New Load.x bus1=b.7 phases=1|node other than 0 to 4",
                "Redirect ../../etc/passwd|is outside the upload",
                "Compile C:\\models\\a.dss|is outside the upload",
                "Redirect gone.dss|'gone.dss' is not in the upload",
                "BatchEdit Load.(a+)+b kw=1|is not supported",
                "MakePosSeq|the command 'makeposseq' is not supported"
            })
    void refusesByName(String line, String message) {
        assertThatThrownBy(() -> Solved.text(SOURCE + LINE + LOAD + line)).hasMessageContaining(message);
    }

    @Test
    void refusesScriptsThatNeverEndOrLeaveTheChoiceOpen() {
        Map<String, String> doubling = new HashMap<>(Map.of("0.dss", SOURCE + "Redirect 1.dss", "19.dss", "! end"));
        IntStream.range(1, 19).forEach(i -> doubling.put(i + ".dss", ("Redirect " + (i + 1) + ".dss\n").repeat(5)));

        assertThatThrownBy(() -> Solved.files(doubling, null)).hasMessageContaining("too long");
        assertThatThrownBy(() -> Solved.files(Map.of("a.dss", SOURCE + "Redirect a.dss"), null))
                .hasMessageContaining("redirects to itself");
        assertThatThrownBy(() -> Solved.files(Map.of("a.dss", SOURCE, "b.dss", SOURCE), null))
                .hasMessageContaining("pass entry");
    }
}
