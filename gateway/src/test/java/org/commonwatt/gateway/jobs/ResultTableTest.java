package org.commonwatt.gateway.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import org.commonwatt.testing.Api;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class ResultTableTest {

    @ParameterizedTest
    @ValueSource(strings = {"[]", "[{'key': 'a.b', 'values': {}}]"})
    void messagesAreNeitherATableNorAColumn(String messages) {
        JsonNode result = Api.JSON.readTree(
                "{'meters': 1, 'warnings': ['Late.'], 'warningMessages': %s, 'rejections': [{'line': 2, 'reason': 'Empty'}]}"
                        .formatted(messages)
                        .replace('\'', '"'));

        assertThat(ResultTable.paths(result)).containsExactly("rejections");
        assertThat(ResultTable.of(result, "").columns()).containsExactly("meters", "warnings");
    }
}
