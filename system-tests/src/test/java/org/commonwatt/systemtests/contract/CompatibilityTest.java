package org.commonwatt.systemtests.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Contract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The baseline is {@code docs/openapi.json} as it was released. Copy that over it at a release, and at no other time. */
class CompatibilityTest {
    private static final Contract RELEASED =
            new Contract(Api.JSON.readTree(CompatibilityTest.class.getResourceAsStream("/openapi-released.json")));

    @Test
    void clientsOfTheReleasedContractStillWork() {
        assertThat(Breaks.between(RELEASED, Contract.committed())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        ~imports/post | | POST /api/v1/communities/{community}/imports is gone
        ~imports/post/operationId | 'upload' | importReadings is renamed upload
        ~imports/post/responses/202 | | importReadings 202 is gone
        ~imports/get/parameters/1/name | 'size' | listImports query limit is gone
        ~imports/get/parameters/1/required | true | listImports query limit is now required
        ~imports/get/parameters/1/schema/maximum | 100 | limit has a tighter maximum
        ~imports/get/requestBody | {'required': true} | listImports body is now required
        @BillLine/properties/amount | | .amount is gone
        @ReplayResult/properties/tradedKwh | | replayAuctions result.tradedKwh is gone
        @Auction/properties/price/anyOf/0/type | 'string' | .price changes from number to string
        @Auction/properties/tradedKwh/x-unit | 'Wh' | .tradedKwh changes its x-unit
        @Bill/properties/id | {'anyOf': [{'type': 'string'}, {'type': 'null'}]} | .id may now be null
        @OrderInput/properties/side/enum | ['buy'] | putOrder body.side "sell" is gone
        @MemberInput/required | ['name', 'from'] | putMember body.from is now required
        @SharingMethod/discriminator/mapping/mid-market | | :mid-market is gone
        @SupplyDemandRatio/allOf/1/properties/compensation | | :supply-demand-ratio.compensation is gone
        """)
    void aBreakingChangeIsFound(String place, String value, String expected) {
        assertThat(breaksOfSetting(place, value)).isNotEmpty().allMatch(fault -> fault.endsWith(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        ~imports/delete | {'operationId': 'forgetImports'}
        ~imports/get/parameters/1/schema/maximum | 9000
        @MemberInput/properties/phone | {'type': 'string'}
        @MemberInput/required | []
        @OrderInput/properties/side/enum | ['buy', 'sell', 'swap']
        @Bill/required | ['id']
        """)
    void anAdditionIsNoBreak(String place, String value) {
        assertThat(breaksOfSetting(place, value)).isEmpty();
    }

    /** A place starts with {@code ~} for a community's route or {@code @} for a schema. No value removes it. */
    private static List<String> breaksOfSetting(String place, String value) {
        JsonPointer pointer = JsonPointer.compile(
                (place.startsWith("~") ? "/paths/~1api~1v1~1communities~1{community}~1" : "/components/schemas/")
                        + place.substring(1));
        JsonNode changed = RELEASED.root().deepCopy();
        ObjectNode parent = (ObjectNode) changed.at(pointer.head());
        if (value == null) {
            parent.remove(pointer.last().getMatchingProperty());
        } else {
            parent.set(pointer.last().getMatchingProperty(), Api.JSON.readTree(value.replace('\'', '"')));
        }
        return Breaks.between(RELEASED, new Contract(changed));
    }
}
