package org.commonwatt.systemtests.deployed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.commonwatt.testing.Project;
import org.junit.jupiter.api.Test;

class DeploymentTest {
    private final Compose compose = Compose.read();

    DeploymentTest() throws IOException {}

    @Test
    void onlyTheGatewayIsPublished() {
        assertThat(compose.services().propertyNames())
                .filteredOn(name -> compose.service(name).has("ports"))
                .containsExactly("gateway");
    }

    @Test
    void everySecretIsMadeAnewAndHasNoDefault() throws IOException {
        List<String> settings = compose.services()
                .valueStream()
                .flatMap(service -> service.path("environment").propertyStream())
                .filter(setting -> setting.getKey().matches(".*(PASSWORD|SECRET|TOKEN)"))
                .map(setting -> setting.getValue().asString())
                .toList();

        assertThat(settings)
                .isNotEmpty()
                .allMatch(value ->
                        compose.secrets().keySet().stream().anyMatch(name -> value.startsWith("${" + name + ":?")));
        assertThat(compose.secrets().values())
                .doesNotHaveDuplicates()
                .doesNotContainAnyElementsOf(Compose.read().secrets().values());
    }

    @Test
    void kubernetesSetsWhatTheComposeFileSets() throws IOException {
        StringBuilder manifests = new StringBuilder();
        for (String file : List.of("kustomization.yaml", "service/service.yaml", "gateway/kustomization.yaml")) {
            manifests.append(Files.readString(Project.ROOT.resolve("deploy").resolve(file)));
        }

        assertThat(Pattern.compile("- (?:name: )?([A-Z]+_[A-Z_]+)")
                        .matcher(manifests)
                        .results()
                        .map(setting -> setting.group(1)))
                .containsExactlyInAnyOrderElementsOf(
                        compose.environment("gateway").keySet());
    }
}
