package org.commonwatt.powerflow.formats.opendss;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.Document;
import org.commonwatt.files.Lines;
import org.commonwatt.files.UnreadableFileException;
import org.commonwatt.powerflow.model.Network;

/** Runs the commands of a script that define objects and options. It reads nothing but the upload. */
final class Script {

    private static final int MAX_DEPTH = 20;
    private static final long MAX_STEPS = 3_000_000;
    private static final long MAX_CHARS = 100_000_000;

    /** These solve, report or draw, and leave the circuit as it is. */
    private static final List<String> IDLE = List.of(
            "solve",
            "show",
            "export",
            "plot",
            "calcvoltagebases",
            "buscoords",
            "latlongcoords",
            "setbusxy",
            "giscoords",
            "interpolate",
            "makebuslist",
            "reprocessbuses",
            "setkvbase",
            "summary",
            "dump",
            "save",
            "reset",
            "sample",
            "closedi",
            "visualize",
            "help",
            "?",
            "get",
            "cd",
            "fileedit",
            "buildy",
            "init",
            "uuids",
            "guids",
            "addbusmarker",
            "clearbusmarkers",
            "totals",
            "voltages",
            "currents",
            "powers",
            "losses",
            "relcalc",
            "wait",
            "quit",
            "exit",
            "about",
            "panel",
            "classes",
            "cleanup",
            "finishtimestep",
            "rotate",
            "nodelist",
            "seqvoltages",
            "seqcurrents",
            "seqpowers",
            "puvoltages",
            "vdiff",
            "formedit",
            "di_plot",
            "calcincmatrix",
            "calcincmatrix_o",
            "calclaplacian");

    private static final List<String> ACTIVE = List.of(
            "new",
            "edit",
            "more",
            "m",
            "~",
            "select",
            "redirect",
            "compile",
            "set",
            "clear",
            "clearall",
            "enable",
            "disable",
            "open",
            "close",
            "batchedit",
            "var");

    final Definitions definitions = new Definitions();

    private final Map<String, Document> files = new HashMap<>();
    private final Set<String> emptyFiles;
    private final Map<String, String> variables = new HashMap<>();
    private final Deque<Document> running = new ArrayDeque<>();
    private String folder = "";
    private long chars;

    Script(List<Document> documents, List<String> emptyFiles) {
        documents.forEach(document -> files.put(Network.key(document.path()), document));
        this.emptyFiles = emptyFiles.stream().map(Network::key).collect(toSet());
    }

    void run(Document file) throws IOException {
        running.push(file);
        folder = file.path().substring(0, file.path().length() - file.fileName().length());
        try (Lines lines = new Lines(file.text(), file.label())) {
            boolean commented = false;
            for (String line = lines.next(); line != null; line = lines.next()) {
                chars += line.length() + 20;
                commented |= line.stripLeading().startsWith("/*");
                String where = file.label() + " line " + lines.number();
                try {
                    execute(commented ? List.of() : Words.of(line), where);
                } catch (BadValueException e) {
                    throw UnreadableFileException.malformed(where + ": " + e.getMessage() + ".");
                }
                commented &= !line.contains("*/");
                if (chars > MAX_CHARS || definitions.steps() > MAX_STEPS) {
                    throw UnreadableFileException.tooLarge("The scripts are too long: they may read " + MAX_CHARS
                            + " characters and set " + MAX_STEPS + " values.");
                }
            }
        }
        running.pop();
    }

    private void execute(List<Words.Word> written, String where) throws IOException {
        if (written.isEmpty()) {
            return;
        }
        List<Words.Word> words = written.stream()
                .map(word ->
                        new Words.Word(word.name(), variables.getOrDefault(Network.key(word.value()), word.value())))
                .toList();
        Words.Word first = words.get(0);
        List<Words.Word> rest = words.subList(1, words.size());
        if (!first.name().isEmpty()) {
            // As in Transformer.T1.Taps=[1 1.05], or with no object for the one last named.
            int dot = first.name().lastIndexOf('.');
            if (dot > 0) {
                definitions.select(first.name().substring(0, dot), where);
            }
            definitions.edit(Stream.concat(
                            Stream.of(new Words.Word(first.name().substring(dot + 1), first.value())), rest.stream())
                    .toList());
            return;
        }
        String command = command(Network.key(first.value()));
        switch (command) {
            case "new" -> {
                definitions.create(argument(rest), where);
                definitions.edit(rest.subList(1, rest.size()));
            }
            case "edit" -> {
                definitions.select(argument(rest), where);
                definitions.edit(rest.subList(1, rest.size()));
            }
            case "more", "m", "~" -> definitions.edit(rest);
            case "select" -> definitions.select(argument(rest), where);
            case "enable", "disable" -> definitions.enable(argument(rest), command.equals("enable"), where);
            case "open", "close" -> operate(rest, command.equals("open"), where);
            case "batchedit" -> definitions.editAll(argument(rest), rest.subList(1, rest.size()));
            case "redirect", "compile" -> redirect(argument(rest), command.equals("redirect"));
            case "set", "solve" -> rest.forEach(definitions::setOption);
            case "clear", "clearall" -> definitions.clear();
            case "var" ->
                rest.stream()
                        .filter(word -> word.name().startsWith("@"))
                        .forEach(word -> variables.put(word.name(), word.value()));
            default -> {}
        }
    }

    private static String command(String written) {
        if (ACTIVE.contains(written) || IDLE.contains(written)) {
            return written;
        }
        return Stream.concat(ACTIVE.stream(), IDLE.stream())
                .filter(command -> written.length() > 2 && command.startsWith(written))
                .findFirst()
                .orElseThrow(() -> new BadValueException("the command " + BadValueException.quote(written)
                        + " is not supported, and might change the circuit; remove it"));
    }

    private void operate(List<Words.Word> words, boolean open, String where) {
        DssObject object = definitions.select(argument(words), where);
        int terminal = words.size() > 1 ? new Setting("term", words.get(1).value()).count(2) : 1;
        if (words.size() > 2 && new Setting("cond", words.get(2).value()).number() != 0) {
            throw new BadValueException("switching one conductor of " + object.label() + " is not supported");
        }
        if (open) {
            object.openTerminals().add(terminal);
        } else {
            object.openTerminals().remove(terminal);
        }
    }

    /** A compile stays in the folder of the file that it read. */
    private void redirect(String target, boolean comesBack) throws IOException {
        String path = Network.key(resolve(target.replace('\\', '/')));
        Document file = files.getOrDefault(path, files.get(path + ".dss"));
        if (file == null && !emptyFiles.contains(path)) {
            throw new BadValueException(
                    BadValueException.quote(target) + " is not in the upload; zip all of the model's files together");
        }
        if (file != null) {
            if (running.contains(file) || running.size() == MAX_DEPTH) {
                throw new BadValueException(
                        BadValueException.quote(target) + " redirects to itself, or more than " + MAX_DEPTH + " deep");
            }
            String before = folder;
            chars += 10_000;
            run(file);
            folder = comesBack ? before : folder;
        }
    }

    private String resolve(String target) {
        Deque<String> parts = new ArrayDeque<>();
        boolean outside = target.startsWith("/") || target.contains(":");
        for (String part : (folder + target).split("/", -1)) {
            if (part.equals("..")) {
                outside |= parts.pollLast() == null;
            } else if (!part.isEmpty() && !part.equals(".")) {
                parts.add(part);
            }
        }
        if (outside) {
            throw new BadValueException(BadValueException.quote(target)
                    + " is outside the upload; zip it with the rest and give a relative path");
        }
        return String.join("/", parts);
    }

    private static String argument(List<Words.Word> words) {
        if (words.isEmpty()) {
            throw new BadValueException("the command needs a name");
        }
        return words.get(0).value();
    }
}
