package org.commonwatt.metering.members;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.commonwatt.metering.MeteringService.METERING;
import static org.commonwatt.testing.Fixtures.each;
import static org.commonwatt.testing.Fixtures.fields;

import java.io.IOException;
import org.commonwatt.testing.Api;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ListImportsTest {
    private final Api api = METERING.admin().newCommunity("Europe/Vienna");

    private Api.Answer upload(String route, String text) {
        return api.upload("POST", route, text.getBytes(UTF_8));
    }

    @Test
    void aMemberListIsReadAsASpreadsheetSavesItAndABadRowLosesNoOther() throws IOException {
        byte[] list = """
                Mitglieder 2024
                Member;Name;From;To;Meter;Max import (kW)
                old;Łąka 1;01.01.2024;01.07.2024;m1;11,5
                new;"Hof; hinten";01.07.2024;;m1;
                new;"Hof; hinten";01.07.2024;;m2;
                twice;Stall;;;m2;
                nameless;;;;;
                """.getBytes("windows-1250");

        JsonNode report =
                api.upload("POST", "/member-imports?charset=windows-1250", list).ok();

        assertThat(each(report.path("rejections"), "line", "reason"))
                .containsExactly("6 an earlier row has meter 'm2' for some of the same time", "7 name is empty");
        assertThat(each(api.items("/members"), "id", "name", "from"))
                .containsExactly("new Hof; hinten 2024-06-30T22:00:00Z", "old Łąka 1 2023-12-31T23:00:00Z");
        assertThat(fields(
                        api.get("/meters/m1").ok(), "maxImportKw", "assignments/0/memberId", "assignments/1/memberId"))
                .isEqualTo("11.5 old new");
        assertThat(fields(api.upload("POST", "/member-imports", list).ok(), "warnings/0"))
                .contains("pass charset");
    }

    @Test
    void aListWithOneDateColumnKeepsTheOtherDate() {
        api.put("/members/a", "{'name': 'A', 'from': '2024-01-01', 'to': '2024-12-01'}")
                .ok();

        upload("/member-imports", "member,name,from\na,A,2024-02-01\n").ok();
        upload("/member-imports", "member,name,to\na,A,2024-01-15\n").isProblem(422, "invalid-field", "member 'a'");

        assertThat(fields(api.get("/members/a").ok(), "from", "to"))
                .isEqualTo("2024-01-31T23:00:00Z 2024-11-30T23:00:00Z");
    }

    @Test
    void aListHasNoSilentDefaults() {
        upload("/member-imports", "member,name,tarif\na,A,night\n")
                .isProblem(422, "malformed-file", "'tarif'", "tariff");
        upload("/member-imports", "member,name,from\na,A,03/04/2024\n").isProblem(422, "ambiguous-file", "dateOrder");
        upload("/weather-imports", "time,temperature_c\n2024-05-01 12:00,20\n")
                .isProblem(422, "ambiguous-file", "timeZone");
        assertThat(api.items("/members")).isEmpty();
    }

    @Test
    void aMemberKeepsWhatTheListHasNoColumnFor() {
        api.put("/members/a", "{'name': 'A', 'tariffId': 'night', 'from': '2024-01-01T00:00:00Z'}")
                .ok();

        upload("/member-imports", "member,name\na,Renamed\n").ok();

        assertThat(fields(api.get("/members/a").ok(), "name", "tariffId", "from"))
                .isEqualTo("Renamed night 2024-01-01T00:00:00Z");
    }

    @Test
    void weatherFromTwoFilesComesTogether() {
        upload("/weather-imports", "Latitude: 45\ntime(UTC),T2m,G(h),SP\n20240501:1000,17.5,612.0,99870\n")
                .ok();

        JsonNode report = upload(
                        "/weather-imports?timeZone=Europe/Vienna",
                        "time,wind_speed_m_s,temperature_c\n2024-05-01 12:00,3.5,\n2024-05-01 13:00,2,291.4\n")
                .ok();

        assertThat(fields(report, "rejections/0/reason")).contains("check its unit");
        assertThat(each(api.items("/weather?from=2024-05-01"), "time", "temperatureC", "irradiance", "windSpeed"))
                .containsExactly("2024-05-01T10:00:00Z 17.5 612 3.5");
    }
}
