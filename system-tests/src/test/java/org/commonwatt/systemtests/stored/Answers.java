package org.commonwatt.systemtests.stored;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.commonwatt.testing.Fixtures.fields;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.commonwatt.testing.Api;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What a release answered, by path: how it is asked for, kept and compared. */
final class Answers {
    /** The answer to a path with this ending is the text of the file. */
    static final String PDF = "/pdf";

    /** The answer to a path with this ending is the correction that it drafts. That stores a run, so such paths are asked last. */
    static final String CORRECTION = "/corrections";

    private static final String PLAIN = "answers.json";
    private static final String PACKED = "answers.json.gz";

    private Answers() {}

    static JsonNode ask(Api api, String path) {
        if (path.endsWith(CORRECTION)) {
            return draftedCorrection(api, path);
        }
        JsonNode answer = api.get(path).ok();
        return path.endsWith(PDF) ? Api.JSON.stringNode(textOf(answer.binaryValue())) : answer;
    }

    static JsonNode read(Path folder) throws IOException {
        try (InputStream in = Files.exists(folder.resolve(PLAIN))
                ? Files.newInputStream(folder.resolve(PLAIN))
                : new GZIPInputStream(Files.newInputStream(folder.resolve(PACKED)))) {
            return Api.JSON.readTree(in);
        }
    }

    /** One answer to a line, so that {@code zgrep} finds it. */
    static void write(Path folder, JsonNode answers) throws IOException {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve(PACKED)))) {
            out.write(answers.propertyStream()
                    .map(answer -> "\"" + answer.getKey() + "\": " + answer.getValue())
                    .collect(joining(",\n", "{\n", "\n}\n"))
                    .getBytes(UTF_8));
        }
    }

    /** Each place where {@code now} has lost or changed something. It may have gained fields. */
    static Stream<String> differences(JsonNode now, JsonNode then, String where) {
        if (then.isObject() && now.isObject()) {
            return then.propertyStream()
                    .flatMap(field ->
                            differences(now.path(field.getKey()), field.getValue(), where + "/" + field.getKey()));
        }
        if (then.isArray() && now.isArray() && now.size() == then.size()) {
            return IntStream.range(0, then.size())
                    .boxed()
                    .flatMap(i -> differences(now.get(i), then.get(i), where + "/" + i));
        }
        return now.equals(then)
                ? Stream.empty()
                : Stream.of(where + " was " + then + " and is " + (now.isMissingNode() ? "missing" : now));
    }

    /** The run and its bills, without the ids that are new each time. */
    private static JsonNode draftedCorrection(Api api, String path) {
        ObjectNode run = (ObjectNode) api.result(api.post(path, ""));
        List<JsonNode> bills = api.items(path.replaceFirst("[^/]+" + CORRECTION, fields(run, "id") + "/bills"));
        bills.forEach(bill -> ((ObjectNode) bill).remove(List.of("id", "runId")));
        run.remove("id");
        run.putArray("bills").addAll(bills);
        return run;
    }

    private static String textOf(byte[] file) {
        try (PDDocument pdf = Loader.loadPDF(file)) {
            PDFTextStripper text = new PDFTextStripper();
            text.setLineSeparator("\n");
            text.setPageEnd("\n");
            return text.getText(pdf);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
