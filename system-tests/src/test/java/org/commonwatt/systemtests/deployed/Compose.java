package org.commonwatt.systemtests.deployed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.regex.Pattern;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Project;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;

/** {@code docker-compose.yml}, with the secrets that {@code deploy/new-secrets} makes. */
record Compose(JsonNode services, Map<String, String> secrets) {
    static Compose read() throws IOException {
        Object file = new Yaml().load(Files.readString(Project.ROOT.resolve("docker-compose.yml")));
        try (BufferedReader made = new ProcessBuilder(
                        Project.ROOT.resolve("deploy/new-secrets").toString())
                .start()
                .inputReader(UTF_8)) {
            return new Compose(
                    Api.JSON.valueToTree(file).path("services"),
                    made.lines().map(line -> line.split("=", 2)).collect(toMap(pair -> pair[0], pair -> pair[1])));
        }
    }

    JsonNode service(String name) {
        return services.required(name);
    }

    Map<String, String> environment(String service) {
        return service(service)
                .path("environment")
                .propertyStream()
                .collect(toMap(
                        Map.Entry::getKey,
                        setting -> Pattern.compile("\\$\\{(\\w+):\\?[^}]*}")
                                .matcher(setting.getValue().asString())
                                .replaceAll(name -> secrets.get(name.group(1)))));
    }
}
