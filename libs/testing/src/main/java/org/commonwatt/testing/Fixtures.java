package org.commonwatt.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import tools.jackson.databind.JsonNode;

/** Small inputs of our own, and short ways to read answers. */
public final class Fixtures {
    private Fixtures() {}

    /** One half-hour in the product's own layout. */
    public static String row(String meter, Object start, String importKwh, String exportKwh) {
        Instant from = Instant.parse(start.toString());
        return String.join(",", meter, from.toString(), from.plusSeconds(1800).toString(), importKwh, exportKwh) + "\n";
    }

    /** Two resistive spurs from a stiff 245 V busbar. At 253 V, {@code far} feeds in 253 · 8 / 0.5 = 4048 W. */
    public static byte[] feeder() {
        return zip(
                Map.of(
                        "Source.csv", "Voltage=11 kV\npu=1\nISC3=1e9 A\n",
                        "Transformer.csv",
                                "Name,phases,bus1,bus2,kV_pri,kV_sec,MVA,Conn_pri,Conn_sec,%XHL,% resistance\nT,3,SourceBus,bar,11,0.42435245,1000,Delta,Wye,1,0\n",
                        "LineCodes.csv", "Name,R1,X1,R0,X0,C1,C0,Units\nohm,1,0,1,0,0,0,km\n",
                        "Lines.csv",
                                "Name,Bus1,Bus2,Phases,Length,Units,LineCode\nshort,bar,1,A,100,m,ohm\nlong,bar,2,A,500,m,ohm\n",
                        "Loads.csv",
                                "Name,Bus,phases,kV,Model,Connection,kW,PF\nnear,1,A,0.23,1,wye,1,1\nfar,2,A,0.23,1,wye,1,1\n"));
    }

    public static byte[] zip(Map<String, String> files) {
        var packed = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(packed)) {
            for (var file : new TreeMap<>(files).entrySet()) {
                var entry = new ZipEntry(file.getKey());
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(file.getValue().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    /** The named fields, joined by spaces. A name may be a path, as in {@code problem/code}. */
    public static String fields(JsonNode node, String... names) {
        return Stream.of(names)
                .map(name -> node.at("/" + name))
                .map(value -> value.isNull()
                        ? "null"
                        : value.isNumber()
                                ? value.decimalValue().stripTrailingZeros().toPlainString()
                                : value.asString())
                .collect(joining(" "));
    }

    public static List<String> each(Iterable<JsonNode> nodes, String... names) {
        return StreamSupport.stream(nodes.spliterator(), false)
                .map(node -> fields(node, names))
                .toList();
    }

    public static BigDecimal sum(List<JsonNode> nodes, String name) {
        return nodes.stream().map(node -> node.path(name).decimalValue()).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Runs the calls at once. */
    public static <T> List<T> together(List<Supplier<T>> calls) {
        return calls.stream()
                .map(call -> CompletableFuture.supplyAsync(call, task -> new Thread(task).start()))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
    }
}
