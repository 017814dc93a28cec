package org.commonwatt.systemtests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.commonwatt");
    private static final List<String> SERVICES = List.of("metering", "market", "billing", "gateway");

    private static String[] packages(Stream<String> names) {
        return names.map(name -> "org.commonwatt." + name + "..").toArray(String[]::new);
    }

    @Test
    void onlyTheLauncherKnowsAServicesClasses() {
        for (String service : SERVICES) {
            noClasses()
                    .that()
                    .resideOutsideOfPackages(packages(Stream.of(service, "launcher")))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(Stream.of(service)))
                    .check(PRODUCT);
        }
    }

    @Test
    void theArithmeticIsPlainJava() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(Stream.of(
                        "kernel",
                        "files",
                        "powerflow",
                        "assets",
                        "metering.formats",
                        "market.auction",
                        "market.bidding",
                        "market.dispatch",
                        "market.forecast",
                        "market.heating",
                        "market.optimisation",
                        "market.check",
                        "market.clearing",
                        "billing.sharing",
                        "billing.settlement")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "jakarta..", "java.sql..", "org.hibernate..")
                .check(PRODUCT);
    }

    @Test
    void aServicesCapabilitiesHaveNoCycles() {
        for (String module : List.of("metering", "market", "billing", "gateway", "powerflow")) {
            slices().matching("org.commonwatt." + module + ".(*)..")
                    .should()
                    .beFreeOfCycles()
                    .check(PRODUCT);
        }
    }

    @Test
    void servicesTakeTheTimeFromTheirClock() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(SERVICES.stream()))
                .should()
                .callMethod(Instant.class, "now")
                .check(PRODUCT);
    }
}
