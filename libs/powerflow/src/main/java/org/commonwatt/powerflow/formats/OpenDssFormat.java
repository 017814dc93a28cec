package org.commonwatt.powerflow.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.commonwatt.files.Document;
import org.commonwatt.powerflow.formats.opendss.DssCircuit;
import org.commonwatt.powerflow.model.Network;

/** OpenDSS scripts, as far as they describe a circuit. */
final class OpenDssFormat implements NetworkFormat {

    private static final Pattern NEW_CIRCUIT = Pattern.compile("(?im)^[ \\t]*new[ \\t]+(object *= *)?[\"']?circuit\\.");
    private static final Pattern COMMAND =
            Pattern.compile("(?im)^[ \\t]*(redirect|compile|(new|edit)[ \\t]+(object *= *)?[\"']?[a-z]+\\.)");

    @Override
    public String id() {
        return "opendss";
    }

    @Override
    public boolean recognises(ModelFiles files) throws IOException {
        return !scripts(files).isEmpty();
    }

    @Override
    public Network read(ModelFiles files, Consumer<String> warnings) throws IOException {
        return DssCircuit.read(
                files.entry() != null ? files.entry() : main(scripts(files)),
                files.all(),
                files.emptyFiles(),
                warnings);
    }

    private static List<Document> scripts(ModelFiles files) throws IOException {
        return files.matching(COMMAND, name -> name.isEmpty() || name.matches("(?i).*\\.(dss|txt)"));
    }

    /** The script that starts the circuit, or else a master script that reads it. */
    private static Document main(List<Document> scripts) throws IOException {
        List<Document> starters = new ArrayList<>();
        for (Document script : scripts) {
            if (NEW_CIRCUIT.matcher(script.head()).find()) {
                starters.add(script);
            }
        }
        List<Document> masters = scripts.stream()
                .filter(script -> script.fileName().matches("(?i)(?!run).*master.*"))
                .toList();
        if (starters.size() == 1
                && masters.size() == 1
                && Network.key(masters.get(0).head())
                        .contains(Network.key(starters.get(0).fileName()))) {
            return masters.get(0);
        }
        return ModelFiles.one(!starters.isEmpty() ? starters : masters.isEmpty() ? scripts : masters, "OpenDSS script");
    }
}
