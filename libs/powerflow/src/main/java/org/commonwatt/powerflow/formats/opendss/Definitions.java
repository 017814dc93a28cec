package org.commonwatt.powerflow.formats.opendss;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.UnreadableFileException;
import org.commonwatt.powerflow.model.Network;
import org.commonwatt.powerflow.solver.Circuit;
import org.jspecify.annotations.Nullable;

/** The objects and options that a script has defined so far. */
final class Definitions {

    private static final String SOURCE = "vsource.source";
    private static final int MAX_NAME = 200;
    private static final int MAX_OBJECTS = 4 * Circuit.MAX_ELEMENTS;

    /** Without groups and with few repeats, a pattern cannot take long. */
    private static final Pattern SIMPLE_PATTERN = Pattern.compile("[^(){*+?]*+([*+?][^(){*+?]*+){0,2}");

    private final Map<String, DssObject> objects = new LinkedHashMap<>();
    private final Map<String, Setting> options = new HashMap<>();
    private @Nullable DssObject active;
    private long steps;

    Collection<DssObject> all() {
        return objects.values();
    }

    /** Values set and objects searched, which a script must keep within bounds. */
    long steps() {
        return steps;
    }

    Optional<Setting> option(String name) {
        return Optional.ofNullable(options.get(name));
    }

    void setOption(Words.Word word) {
        if (word.name().startsWith("alloc") || word.name().startsWith("cfac")) {
            editAll(
                    "load..*",
                    List.of(new Words.Word(
                            word.name().startsWith("a") ? "allocationfactor" : "cfactor", word.value())));
        }
        Stream.of(
                        "defaultbasefrequency",
                        "frequency",
                        "basefrequency",
                        "loadmult",
                        "genmult",
                        "loadmodel",
                        "cktmodel",
                        "year")
                .filter(name -> name.equals(word.name()) || (word.name().length() > 4 && name.startsWith(word.name())))
                .findFirst()
                .ifPresent(name ->
                        options.put(name.endsWith("frequency") ? "frequency" : name, new Setting(name, word.value())));
    }

    /** The frequency outlasts a circuit. */
    void clear() {
        objects.clear();
        options.keySet().retainAll(Set.of("frequency"));
        active = null;
    }

    DssObject find(String type, Setting name) {
        DssObject found = objects.get(type + "." + name.word());
        if (found == null) {
            throw name.bad("is not defined");
        }
        return found;
    }

    /** Naming one again edits it. */
    void create(String fullName, String where) {
        int dot = fullName.indexOf('.');
        if (dot < 1 || fullName.length() > MAX_NAME || fullName.chars().anyMatch(Character::isISOControl)) {
            throw new BadValueException(
                    BadValueException.quote(fullName) + " is not a class and a name, such as Line.L1");
        }
        String name = Network.key(fullName).startsWith("circuit.") ? SOURCE : fullName;
        active = objects.computeIfAbsent(
                Network.key(name),
                key -> new DssObject(
                        key.substring(0, key.indexOf('.')),
                        name.substring(name.indexOf('.') + 1),
                        where,
                        new ArrayList<>(),
                        new HashSet<>()));
        if (objects.size() > MAX_OBJECTS) {
            throw UnreadableFileException.tooLarge(
                    "A network may have " + Circuit.MAX_ELEMENTS + " elements; split it by substation.");
        }
    }

    /** Some models leave the circuit to the program that runs them, and only edit its source. */
    DssObject select(String fullName, String where) {
        if (fullName.equalsIgnoreCase(SOURCE)) {
            create(SOURCE, where);
        }
        String key = Network.key(fullName);
        DssObject found = objects.get(key.contains(".") || active == null ? key : active.type() + "." + key);
        if (found == null) {
            throw new BadValueException(BadValueException.quote(fullName) + " is not defined");
        }
        active = found;
        return found;
    }

    void enable(String fullName, boolean enabled, String where) {
        List<Words.Word> words = List.of(new Words.Word("enabled", Boolean.toString(enabled)));
        if (fullName.endsWith(".*")) {
            editAll(fullName.replace(".*", "..*"), words);
        } else {
            edit(select(fullName, where), words);
        }
    }

    void edit(List<Words.Word> words) {
        if (active == null) {
            throw new BadValueException("there is no object to add this to");
        }
        edit(active, words);
    }

    /** {@code pattern} is a class, a dot and a regular expression that is found in the names. */
    void editAll(String pattern, List<Words.Word> words) {
        int dot = pattern.indexOf('.');
        String expression = pattern.substring(dot + 1);
        try {
            if (dot < 1
                    || pattern.length() > MAX_NAME
                    || !SIMPLE_PATTERN.matcher(expression).matches()) {
                throw new BadValueException("the pattern " + BadValueException.quote(pattern)
                        + " is not supported; use one such as Load..*");
            }
            Pattern names = Pattern.compile(expression, Pattern.CASE_INSENSITIVE);
            for (DssObject object : objects.values()) {
                steps += 1 + object.name().length() / 8;
                if (object.type().equalsIgnoreCase(pattern.substring(0, dot))
                        && names.matcher(object.name()).find()) {
                    edit(object, words);
                }
            }
        } catch (PatternSyntaxException e) {
            throw new BadValueException(
                    "the pattern " + BadValueException.quote(pattern) + " is not a regular expression");
        }
    }

    private void edit(DssObject object, List<Words.Word> words) {
        Optional<DssClass> type = DssClass.named(object.type());
        String property = "";
        for (Words.Word word : words) {
            String previous = property;
            property = type.map(known -> known.property(word.name(), previous)).orElse(word.name());
            Setting setting = new Setting(property, word.value());
            List<Setting> added = type.isPresent() && (property.equals("like") || property.equals("xfmrcode"))
                    ? find(property.equals("like") ? object.type() : property, setting).settings().stream()
                            .filter(copied -> !copied.property().equals("enabled"))
                            .toList()
                    : word.value().isEmpty() ? List.of() : List.of(setting);
            steps += added.size();
            if (object.settings().size() + added.size() > 1000) {
                throw new BadValueException(object.label() + " is given more than 1000 values");
            }
            object.settings().addAll(added);
        }
    }
}
