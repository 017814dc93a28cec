package org.commonwatt.powerflow.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.Cells;
import org.commonwatt.files.Listing;
import org.commonwatt.files.SourceFile;
import org.commonwatt.files.UnreadableFileException;
import org.commonwatt.powerflow.model.Network;
import org.commonwatt.powerflow.solver.Circuit;

/** Reads a file with one element a row. A network is used whole or not at all, so any bad row refuses the file. */
final class ElementLists {
    private ElementLists() {}

    /** All the columns must exist. The first names the element. */
    static <T> List<T> read(SourceFile file, List<String> texts, List<String> numbers, Function<Cells, T> reader)
            throws IOException {
        List<T> elements = new ArrayList<>();
        forEach(file, texts, numbers, row -> elements.add(reader.apply(row)));
        return elements;
    }

    static void forEach(SourceFile file, List<String> texts, List<String> numbers, Consumer<Cells> reader)
            throws IOException {
        String name = texts.get(0);
        Set<String> names = new HashSet<>();
        new Listing(
                        file,
                        new Listing.Columns(
                                Stream.concat(texts.stream(), numbers.stream()).toList(),
                                List.of(),
                                numbers,
                                List.of()))
                .forEach(
                        row -> {
                            if (!names.add(Network.key(row.text(name)))) {
                                throw new BadValueException(
                                        "an earlier row is also named " + BadValueException.quote(row.text(name)));
                            }
                            if (names.size() > Circuit.MAX_ELEMENTS) {
                                throw new BadValueException("a network may have " + Circuit.MAX_ELEMENTS + " elements");
                            }
                            reader.accept(row);
                        },
                        (row, reason) -> {
                            throw UnreadableFileException.malformed(
                                    file.label() + " line " + row.line() + ": " + reason + ".");
                        });
    }
}
