package org.commonwatt.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputsTest {

    /** Of one route, whose body is the schema {@code In} and whose answer is {@code Out}. */
    private static Set<String> unexplained(String parameters, String schemas) {
        return Inputs.unexplained(new Contract(Api.JSON.readTree("""
                {'paths': {'/things': {'put': {'operationId': 'putThing', 'parameters': [%s],
                  'requestBody': {'content': {'application/json': {'schema': {'$ref': '#In'}}}},
                  'responses': {'200': {'content': {'application/json': {'schema': {'$ref': '#Out'}}}}}}}},
                 'components': {'schemas': {'Out': {'properties': {'bare': {}}}, %s}}}
                """.formatted(parameters, schemas)
                .replace("#", "#/components/schemas/")
                .replace('\'', '"'))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {}                                                          | In.size has no description
            {'description': 'Up to ten decimals. Unit: currency/kWh.'}  | In.size has no description
            {'default': 3}                                              | In.size has no description
            {'description': 'How large. Unit: kW.'}                     | In.size states no default
            {'description': 'How large.', 'items': {'default': 3}}      | In.size states no default
            {'description': 'How large.', 'example': {'default': 3}}    | In.size states no default
            {'description': 'How large.', 'default': 3}                 |
            {'description': 'How large. That of the meter unless given.'} |
            {'description': 'How large. Required with `kind`.'}         |
            """)
    void aFieldThatMayBeLeftOutNeedsAMeaningAndADefault(String field, String finding) {
        assertThat(unexplained("", "'In': {'properties': {'size': " + field + "}}"))
                .isEqualTo(finding == null ? Set.of() : Set.of(finding));
    }

    @Test
    void parametersAreJudgedAsFieldsAre() {
        assertThat(unexplained("""
                {'name': 'id', 'required': true},
                {'name': 'from', 'required': true, 'description': 'The start.'},
                {'name': 'limit', 'description': 'How many.', 'schema': {'default': 5}},
                {'name': 'after', 'description': 'Where to start.'}
                """, "'In': {}"))
                .containsExactly("putThing?after states no default", "putThing?id has no description");
    }

    @Test
    void itFollowsListsMapsAndSubtypesAndSparesWhatIsRequired() {
        assertThat(unexplained("", """
                'In': {'required': ['list', 'map'], 'properties': {
                  'list': {'description': 'Some.', 'items': {'anyOf': [{'$ref': '#Item'}, {'type': 'null'}]}},
                  'map': {'description': 'By name.', 'additionalProperties': {'$ref': '#Kind'}}}},
                'Item': {'properties': {'again': {'$ref': '#In'}}},
                'Kind': {'required': ['type'], 'properties': {'type': {}}, 'discriminator': {'mapping': {'one': '#One'}}},
                'One': {'required': ['outer'], 'allOf': [{'$ref': '#Kind'}, {'required': ['inner'], 'properties': {
                  'outer': {'description': 'A.'}, 'inner': {'description': 'B.'}, 'free': {'description': 'C.'}}}]}
                """))
                .containsExactly(
                        "Item.again has no description", "Kind.type has no description", "One.free states no default");
    }
}
