package org.commonwatt.metering.intake;

import java.util.List;

/** A small file of each format, with what it says worked out by hand. */
final class Examples {
    record Example(String format, String text, List<String> values) {
        @Override
        public String toString() {
            return format;
        }
    }

    private static final String POINT = "AT0010000000000000001000000000007";

    private static final String NEM12_DAY = "300,20240301," + "0,".repeat(46);

    static final List<Example> ALL = List.of(
            example(
                    "commonwatt-csv",
                    """
                    meter,start,end,import_kwh,export_kwh,generation_kwh,battery_kwh,quality
                    a,2024-03-01T10:00Z,2024-03-01T10:30Z,0.241,,1.5,-0.75,estimated
                    """,
                    "a import 03-01T10:00 30 0.241 estimated",
                    "a generation 03-01T10:00 30 1.5 estimated",
                    "a battery-charge 03-01T10:00 30 0 estimated",
                    "a battery-discharge 03-01T10:00 30 0.75 estimated"),
            example("eda-xlsx", """
                    Hinweis
                    MeteringpointID;AT1;MM;AT1;AT2;TOTAL
                    Metercode;Gesamtverbrauch lt. Messung [KWH];;Anteil gemeinschaftliche Erzeugung [KWH];Gesamte gemeinschaftliche Erzeugung [KWH];Gesamtverbrauch lt. Messung [KWH]
                    Spaltensumme;9;L3;9;9;9
                    01.07.2024 12:00:00;0,25;L3;0,1;1,5;0,25
                    """, "AT1 import 07-01T10:00 15 0.25 estimated", "AT2 export 07-01T10:00 15 1.5"),
            example("eda-xml", """
                    <ConsumptionRecord><ProcessDirectory><MeteringPoint>AT1</MeteringPoint><Energy>
                    <EnergyData MeterCode="1-1:2.9.0 P.01" UOM="KWH"><EP><DTF>2024-07-01T12:00:00+02:00</DTF><DTT>2024-07-01T12:15:00+02:00</DTT><MM>L1</MM><BQ>0.2</BQ></EP></EnergyData>
                    <EnergyData MeterCode="1-1:2.9.0 G.01" UOM="KWH"><EP><DTF>2024-07-01T12:00:00+02:00</DTF><DTT>2024-07-01T12:15:00+02:00</DTT><MM>L2</MM><BQ>0.9</BQ></EP></EnergyData>
                    <EnergyData MeterCode="1-1:2.9.0 G.03" UOM="KWH"><EP><DTF>2024-07-01T12:00:00+02:00</DTF><DTT>2024-07-01T12:15:00+02:00</DTT><MM>L1</MM><BQ>0.7</BQ></EP></EnergyData>
                    </Energy></ProcessDirectory></ConsumptionRecord>
                    """, "AT1 export 07-01T10:00 15 0.9 estimated"),
            example("enedis", """
                    Identifiant PRM;Type de donnees;Grandeur metier;Unite
                    123;Courbe de charge;Production;W
                    Horodate;Valeur
                    2024-07-01T12:30:00+02:00;500
                    2024-07-01T13:00:00+02:00;
                    2024-07-01T14:00:00+02:00;700
                    """, "123 export 07-01T10:00 30 0.25", "123 export 07-01T11:00 60 0.7"),
            example("enedis", """
                    Identifiant PRM;Grandeur métier;Unité;Horodate;Valeur;Nature;Pas
                    123;CONS;W;2024-07-01 12:10:00;600;B;PT10M
                    123;CONS;VAr;2024-07-01 12:10:00;90;B;PT10M
                    """, "123 import 07-01T10:00 10 0.1"),
            example("enedis", """
                    {"meter_reading": {"usage_point_id": "123", "interval_reading": [{"value": "420", "date": "2024-01-05 00:30:00", "interval_length": "PT30M"}], "reading_type": {"unit": "W"}}}
                    """, "123 import 01-04T23:00 30 0.21"),
            example(
                    "esb-hdf",
                    """
                    MPRN,Meter Serial Number,Read Value,Read Type,Read Date and End Time
                    10,7,0.3,Active Import Interval (kW),27-10-2024 02:00
                    10,7,0.5,Active Import Interval (kW),27-10-2024 01:30
                    10,7,0.7,Active Export Interval (kWh),01-02-2024 01:30
                    """,
                    "10 export 02-01T01:00 30 0.7",
                    "10 import 10-27T01:00 30 0.25",
                    "10 import 10-27T01:30 30 0.15"),
            example("fluvius", """
                    Van datum;Van tijdstip;Tot datum;Tot tijdstip;EAN;Meter;Metertype;Register;Volume;Eenheid;Validatiestatus
                    01-02-2024;00:00:00;01-02-2024;00:15:00;="541";1SAG;Digitale Meter;Afname Nacht;0,082;kWh;Geschat
                    01-02-2024;00:00:00;01-02-2024;00:15:00;="541";1SAG;Digitale Meter;Injectie Nacht;;kWh;Geen verbruik
                    03-02-2024;00:00:00;04-02-2024;00:00:00;="541";1SAG;Digitale Meter;Injectie Dag;1,250;kWh;Gevalideerd
                    03-02-2024;00:00:00;04-02-2024;00:00:00;="541";1SAG;Digitale Meter;Injectie Nacht;0,500;kWh;Gevalideerd
                    """, "541 import 01-31T23:00 15 0.082 estimated", "541 export 02-02T23:00 1440 1.75"),
            example(
                    "green-button",
                    """
                    <feed xmlns="http://www.w3.org/2005/Atom" xmlns:e="http://naesb.org/espi">
                    <entry><content><e:IntervalBlock><e:IntervalReading><e:timePeriod><e:duration>900</e:duration><e:start>1709287200</e:start></e:timePeriod><e:value>1234</e:value></e:IntervalReading></e:IntervalBlock></content><link rel="up" href="/UsagePoint/1/MeterReading/b/IntervalBlock"/></entry>
                    <entry><link rel="self" href="/UsagePoint/1/MeterReading/a/IntervalBlock/9"/><content><e:IntervalBlock><e:IntervalReading><e:ReadingQuality><e:quality>8</e:quality></e:ReadingQuality><e:timePeriod><e:duration>900</e:duration><e:start>1709287200</e:start></e:timePeriod><e:value>2</e:value></e:IntervalReading></e:IntervalBlock></content></entry>
                    <entry><link rel="self" href="/UsagePoint/1/MeterReading/a"/><link rel="related" href="/ReadingType/1"/><content><e:MeterReading/></content></entry>
                    <entry><link rel="self" href="/UsagePoint/1/MeterReading/b"/><link rel="related" href="/ReadingType/2"/><content><e:MeterReading/></content></entry>
                    <entry><link rel="self" href="/ReadingType/1"/><content><e:ReadingType><e:flowDirection>1</e:flowDirection><e:powerOfTenMultiplier>3</e:powerOfTenMultiplier><e:uom>72</e:uom></e:ReadingType></content></entry>
                    <entry><link rel="self" href="/ReadingType/2"/><content><e:ReadingType><e:flowDirection>19</e:flowDirection><e:powerOfTenMultiplier>-1</e:powerOfTenMultiplier><e:uom>72</e:uom></e:ReadingType></content></entry>
                    </feed>
                    """,
                    "given import 03-01T10:00 15 2 estimated",
                    "given export 03-01T10:00 15 0.1234"),
            example(
                    "low-carbon-london",
                    "MAC000001,Std,2013-07-01 11:00:00.0000000, 0.079 ,ACORN-A,Affluent\nMAC000001,Std,2013-07-01 11:07:12.0000000,Null,ACORN-A,Affluent\n",
                    "MAC000001 import 07-01T10:30 30 0.079"),
            example(
                    "low-carbon-london",
                    "LCLid,tstp,energy(kWh/hh)\nMAC000001,2013-07-01 11:00:00.0000000,0.5\n",
                    "MAC000001 import 07-01T10:30 30 0.5"),
            example("mscons", """
UNA:+,? 'UNB+UNOC:3'UNH+1+MSCONS:D:04B'LOC+172+DE1'LIN+1'PIA+5+1-1?:2.29.0:SRW'QTY+67:1,5'DTM+163:202403011100?+01:303'DTM+164:202403011115?+01:303'
LIN+2'PIA+5+1-1?:5.29.0:SRW'QTY+220:9'DTM+163:202403011100?+01:303'DTM+164:202403011115?+01:303'
LOC+172+::87:CH2'DTM+163:202403011100?+01:303'DTM+672:15:806'LIN+1'PIA+5+1-1?:1.5.0'QTY+20:7:KWT'QTY+46:2:KWT'UNT+19+1'UNZ+1'
""", "CH2 import 03-01T10:15 15 0.5", "DE1 export 03-01T10:00 15 1.5 estimated"),
            example("n3rgy", """
                    {"resource": "/223/electricity/production/1", "granularity": "halfhour", "values": [{"value": 0.671, "timestamp": "2024-07-01 00:30"}], "unit": "kWh"}
                    """, "223 export 07-01T00:00 30 0.671"),
            example(
                    "netz-noe",
                            "Messzeitpunkt;Einspeisung (kWh);Qualität;Gemeinschaftsüberschuss (kWh);\n31.03.2024 03:00;1,500000;G;0,2\n31.03.2024 03:15;0,250000;E;\n",
                    "given export 03-31T00:45 15 1.5", "given export 03-31T01:00 15 0.25 estimated"),
            example(
                    "octopus",
                    "Consumption (kWh), Estimated Cost Inc. Tax (p), Start, End\n0.39600000000000000000, 9.1, 2024-07-01T00:00:00+01:00, 2024-07-01T00:30:00+01:00\n",
                    "given import 06-30T23:00 30 0.396"),
            example(
                    "octopus",
                    "{\"results\": [{\"consumption\": 0.063, \"interval_start\": \"2024-07-01T00:30:00+0100\", \"interval_end\": \"2024-07-01T01:00:00+0100\"}]}",
                    "given import 06-30T23:30 30 0.063"),
            example(
                    "powershaper",
                    "halfhour ending at,usage\n2024-03-01 10:30:00+00:00,0.0580\n",
                    "given import 03-01T10:00 30 0.058"),
            example(
                    "sdat",
                    sdat("2024-03-02T07:00:00Z", "<Volume>2.700</Volume><Condition>56</Condition>"),
                    "CH1 export 03-01T23:15 15 2.7 estimated"),
            example(
                    "spain-csv",
                    "CUPS;Fecha;Hora;AE_kWh;AS_KWh;AE_AUTOCONS_kWh;REAL/ESTIMADO\nES1;27/10/2024;4;0,350;0,1;9;R\nES1;27/10/2024;25;0,2;;;E\n",
                    "ES1 import 10-27T01:00 60 0.35",
                    "ES1 import 10-27T22:00 60 0.2 estimated",
                    "ES1 export 10-27T01:00 60 0.1"),
            example("datadis", """
                    [{"cups": "ES1", "date": "2024/03/31", "time": "03:00", "consumptionKWh": 2.016, "obtainMethod": "Real", "surplusEnergyKWh": null},
                     {"cups": "ES1", "date": "2024/03/31", "time": "24:00", "consumptionKWh": 1, "obtainMethod": "Estimada", "surplusEnergyKWh": null}]
                    """, "ES1 import 03-31T00:00 60 2.016", "ES1 import 03-31T21:00 60 1 estimated"),
            example(
                    "wiener-netze",
                    "Datum;Zeit von;Zeit bis;Haus - " + POINT
                            + " - Einspeiser [kWh];;\n27.10.2024;02:45:00;02:00:00;0,069;;\n27.10.2024;02:00:00;02:15:00;0,1;rechnerisch ermittelt;\n27.10.2024;23:45:00;00:00:00;0,2;;\n",
                    POINT + " export 10-27T00:45 15 0.069",
                    POINT + " export 10-27T01:00 15 0.1 estimated",
                    POINT + " export 10-27T22:45 15 0.2"),
            example(
                    "wiener-netze",
                    "Ende Ablesezeitraum;Messintervall;Abrechnungsmaßeinheit;" + POINT
                            + " (1) - Verbrauch [kWh]\n2024-01-01T01:15+01:00;QH;KWH;0,017\n",
                    POINT + " import 01-01T00:00 15 0.017"),
            example(
                    "nem12",
                    "200,NMI1,E1E2Q1,1,E1,N1,9,Wh,30,\n" + NEM12_DAY
                            + "250,500,V,,,\n400,1,46,N,,\n400,47,47,A,,\n400,48,48,S14,,\n"
                            + "200,NMI1,E1E2Q1,2,E2,N2,9,KWH,30,\n" + NEM12_DAY
                            + "1.5,0,V,,,\n400,1,46,N,,\n400,47,48,A,,\n200,NMI1,E1E2Q1,3,Q1,,9,kVArh,30,\n" + NEM12_DAY
                            + "7,7,A,,,\n900\n",
                    "NMI1 import 03-01T13:00 30 1.75",
                    "NMI1 import 03-01T13:30 30 0.5 estimated"),
            example(
                    "dsmr-p1",
                    "2.8.2(000\n!F21E\n" + telegram("110000W", "000010.250") + telegram("110100W", "000010.271")
                            + "/ISK5\n",
                    "given import 03-01T10:00 1 0.021",
                    "given export 03-01T10:00 1 0"));

    private Examples() {}

    static String sdat(String made, String observation) {
        return """
                <rsm:ValidatedMeteredData_14 xmlns:rsm="http://www.strom.ch"><InstanceDocument><Creation>%s</Creation></InstanceDocument><MeteringData>
                <Interval><StartDateTime>2024-03-01T23:00:00Z</StartDateTime><EndDateTime>2024-03-02T23:00:00Z</EndDateTime></Interval>
                <Resolution><Resolution>15</Resolution><Unit>MIN</Unit></Resolution><ProductionMeteringPoint><VSENationalID>CH1</VSENationalID></ProductionMeteringPoint>
                <Product><MeasureUnit>KWH</MeasureUnit></Product><Observation><Position><Sequence>2</Sequence></Position>%s</Observation></MeteringData></rsm:ValidatedMeteredData_14>
                """.formatted(made, observation);
    }

    static String telegram(String time, String nightKwh) {
        return "/ISK5\n\n0-0:1.0.0(240301" + time + ")\n1-0:1.8.1(" + nightKwh
                + "*kWh)\n1-0:1.8.2(000005.000*kWh)\n1-0:2.8.0(000000058*Wh)\n0-1:24.2.1(240301110000W)(00012.345*m3)\n!\n";
    }

    private static Example example(String format, String text, String... values) {
        return new Example(format, text, List.of(values));
    }
}
