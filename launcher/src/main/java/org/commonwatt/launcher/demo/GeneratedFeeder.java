package org.commonwatt.launcher.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.commonwatt.kernel.PeriodCalendar;

/** A made-up rural feeder for the homes, in the IEEE CSV format: two long mains from one transformer. */
final class GeneratedFeeder {
    private static final int MAINS = 2;
    private static final int METRES_BETWEEN_HOMES = 45;

    private GeneratedFeeder() {}

    static byte[] zip(List<Home> homes) throws IOException {
        StringBuilder lines = new StringBuilder("Name,Bus1,Bus2,Phases,Length,Units,LineCode\n");
        StringBuilder loads = new StringBuilder("Name,numPhases,Bus,phases,kV,Model,Connection,kW,PF\n");
        for (Home home : homes) {
            int n = home.number();
            String upstream = n <= MAINS ? "busbar" : "joint-" + (n - MAINS);
            lines.append(String.format(
                    Locale.ROOT, "main-%1$d,%2$s,joint-%1$d,ABC,%3$d,m,main\n", n, upstream, METRES_BETWEEN_HOMES));
            char phase = "ABC".charAt(n % 3);
            lines.append(String.format(
                    Locale.ROOT,
                    "service-%1$d,joint-%1$d,%2$s,%3$c,%4$d,m,service\n",
                    n,
                    home.id(),
                    phase,
                    8 + n * 7 % 15));
            loads.append(String.format(Locale.ROOT, "%1$s,1,%1$s,%2$c,0.23,1,wye,0.5,0.95\n", home.id(), phase));
        }
        Map<String, String> files = new TreeMap<>(Map.of(
                "Source.csv", "[Source]\nVoltage=15 kV\npu=1.05\nISC3=4000 A\n",
                "Transformer.csv",
                        "Name,phases,bus1,bus2,kV_pri,kV_sec,MVA,Conn_pri,Conn_sec,%XHL,% resistance\nsubstation,3,SourceBus,busbar,15,0.4,0.25,Delta,Wye,4,1.1\n",
                "LineCodes.csv",
                        "Name,nphases,R1,X1,R0,X0,C1,C0,Units\nmain,3,0.32,0.08,1.28,0.3,0,0,km\nservice,1,2.3,0.1,2.3,0.1,0,0,km\n",
                "Lines.csv", lines.toString(),
                "Loads.csv", loads.toString()));
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTime(PeriodCalendar.EARLIEST.toEpochMilli());
                zip.putNextEntry(entry);
                zip.write(file.getValue().getBytes(UTF_8));
            }
        }
        return packed.toByteArray();
    }
}
