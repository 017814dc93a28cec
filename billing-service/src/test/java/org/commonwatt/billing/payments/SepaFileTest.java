package org.commonwatt.billing.payments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringReader;
import java.time.Instant;
import java.time.LocalDate;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.commonwatt.billing.parties.BankAccount;
import org.commonwatt.billing.parties.BillingDetails;
import org.commonwatt.billing.parties.BillingSettings;
import org.commonwatt.kernel.Money;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SepaFileTest {
    private static final String NAME = "Müller & <Söhne> \"Ltd\"";

    private final SepaFile file = new SepaFile(
            "batch",
            Instant.parse("2024-05-01T10:00:00.123Z"),
            LocalDate.of(2024, 5, 15),
            new BillingSettings(
                    "Sonnenhof",
                    null,
                    null,
                    new BankAccount(null, "de89 3704 0044 0532 0130 00", "COBADEFFXXX"),
                    "DE98ZZZ09999999999",
                    null,
                    null),
            Stream.of(NAME, "x".repeat(200))
                    .map(name -> new SepaFile.Transfer(
                            "m",
                            name,
                            new BankAccount(null, "NL91ABNA0417164300", null),
                            new BillingDetails.Mandate("M-1", LocalDate.of(2024, 1, 1)),
                            Money.of("12.05")))
                    .toList());

    @ParameterizedTest
    @ValueSource(strings = {"pain.008.001.08", "pain.001.001.09"})
    void meetsItsSchemaAndKeepsNamesAsText(String message) throws Exception {
        String xml = message.startsWith("pain.008") ? file.directDebits() : file.creditTransfers();

        SchemaFactory.newDefaultInstance()
                .newSchema(getClass().getResource("/" + message + ".xsd"))
                .newValidator()
                .validate(new StreamSource(new StringReader(xml)));
        assertThat(xml)
                .contains(
                        "<Nm>Müller &amp; &lt;Söhne&gt; \"Ltd\"</Nm>", "<NbOfTxs>2</NbOfTxs><CtrlSum>24.10</CtrlSum>");
    }

    @Test
    void aMistypedNumberIsRefused() {
        assertThatThrownBy(() -> new BankAccount(null, "NL91ABNA0417164301", null))
                .hasMessageContaining("not valid");
        assertThatThrownBy(() -> new BillingSettings(null, null, null, null, "DE98ZZZ09999999998", null, null))
                .hasMessageContaining("creditorId");
    }
}
