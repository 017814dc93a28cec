package org.commonwatt.market.tariffs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.commonwatt.market.MarketService.MARKET;
import static org.commonwatt.testing.Fixtures.each;

import org.commonwatt.testing.Api;
import org.junit.jupiter.api.Test;

class TariffListTest {
    private final Api api = MARKET.admin().newCommunity("Europe/Vienna");

    private Api.Answer upload(String route, String text) {
        return api.upload("POST", route, text.getBytes(UTF_8));
    }

    @Test
    void aTariffListHasNoSilentDefaults() {
        upload("/tariff-imports", "tariff,import_price\nnight,0.2\n")
                .isProblem(422, "malformed-file", "lacks export_price");
        upload("/tariff-imports", "tariff,import_price,export_price\nnight,0.2,\n")
                .isProblem(422, "malformed-file", "export_price is empty");
    }

    @Test
    void aTariffListMakesVersions() {
        upload(
                        "/tariff-imports",
                        "Tariff\tFrom\tImport price\tExport price\ndefault\t\t0,27\t0,05\ndefault\t2024-07-01\t0,31\t-0,01\n")
                .ok();

        assertThat(each(api.get("/tariffs/default").ok().path("versions"), "from", "importPrice", "exportPrice"))
                .containsExactly("null 0.27 0.05", "2024-06-30T22:00:00Z 0.31 -0.01");
    }
}
