package org.commonwatt.systemtests.structure;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.audit.Changes;
import org.commonwatt.platform.db.Locks;
import org.commonwatt.platform.jobs.Jobs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RestController;

class ArchitectureTest {

    private static final List<String> SERVICES = List.of("metering", "market", "billing", "gateway");
    private static final List<String> RELEASED = List.of("kernel", "files", "powerflow", "assets");
    private static final List<String> CORES = List.of("metering.core", "market.core", "billing.core");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/org/commonwatt/testing/"))
            .importPackages("org.commonwatt");

    private static final DescribedPredicate<JavaClass> CONTROLLER =
            describe("are controllers", type -> type.isAnnotatedWith(RestController.class));

    private static final DescribedPredicate<JavaClass> USE_CASE = describe(
            "are use cases",
            type -> type.getFields().stream()
                    .anyMatch(field -> field.getRawType().isEquivalentTo(Changes.class)));

    private static String[] packages(Stream<String> names) {
        return names.map(name -> "org.commonwatt." + name + "..").toArray(String[]::new);
    }

    private static Stream<JavaMethod> methodsOf(DescribedPredicate<JavaClass> classes) {
        return PRODUCT.that(classes).stream().flatMap(type -> type.getMethods().stream());
    }

    private static boolean takesAnAuthor(JavaMethod method) {
        return method.getRawParameterTypes().stream().anyMatch(type -> type.isEquivalentTo(Author.class));
    }

    /** Itself, or through a method to which it hands the author. */
    private static boolean reachesChanges(JavaMethod method) {
        return method.getMethodCallsFromSelf().stream()
                .anyMatch(call -> call.getTargetOwner().isEquivalentTo(Changes.class)
                        || call.getTarget()
                                .resolveMember()
                                .filter(ArchitectureTest::takesAnAuthor)
                                .filter(ArchitectureTest::reachesChanges)
                                .isPresent());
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

    /** These may use only one another, so what holds for their imports holds for all that they reach. */
    @Test
    void theCoresTheContractsAndTheReleasedLibrariesArePlainJava() {
        String[] plain =
                packages(Stream.of(RELEASED, CORES, List.of("contracts")).flatMap(List::stream));

        noClasses()
                .that()
                .resideInAnyPackage(plain)
                .should()
                .dependOnClassesThat(resideInAnyPackage("org.commonwatt..")
                        .and(DescribedPredicate.not(resideInAnyPackage(plain)))
                        .or(resideInAnyPackage(
                                "org.springframework..",
                                "jakarta.servlet..",
                                "jakarta.persistence..",
                                "java.sql..",
                                "javax.sql..",
                                "org.hibernate..")))
                .check(PRODUCT);
    }

    /** But for the OpenDSS reader and its parent package, whose classes are released and so cannot move. */
    @Test
    void noPackageIsPartOfACycle() {
        slices().matching("org.commonwatt.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(resideInAnyPackage("..formats.opendss"), resideInAnyPackage("..powerflow.formats"))
                .check(PRODUCT);
    }

    /** A capability is a package together with those below it. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "metering",
                "market",
                "billing",
                "gateway",
                "platform",
                "contracts",
                "powerflow",
                "metering.core",
                "market.core",
                "billing.core"
            })
    void noCapabilityIsPartOfACycle(String module) {
        slices().matching("org.commonwatt." + module + ".(*)..")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    /** A lock can be taken only within a transaction: {@link Locks} refuses it elsewhere. */
    @Test
    void noControllerOpensATransactionTakesALockOrMakesAChange() {
        noClasses()
                .that(CONTROLLER)
                .should()
                .dependOnClassesThat(belongToAnyOf(Locks.class, Changes.class, Jobs.class, DataSource.class)
                        .or(resideInAnyPackage(
                                "org.springframework.transaction..",
                                "org.springframework.jdbc..",
                                "jakarta.transaction..",
                                "jakarta.persistence..")))
                .check(PRODUCT);
    }

    @Test
    void everyRouteThatChangesSomethingHandsItsAuthorToAUseCase() {
        List<JavaMethod> writes = methodsOf(CONTROLLER)
                .filter(handler -> Stream.of(
                                PutMapping.class, PostMapping.class, PatchMapping.class, DeleteMapping.class)
                        .anyMatch(handler::isAnnotatedWith))
                .toList();

        assertThat(writes).hasSizeGreaterThan(50);
        assertThat(writes.stream()
                        .filter(handler -> !reachesChanges(handler))
                        .map(handler -> handler.getOwner().getSimpleName() + "." + handler.getName()))
                .as("only those that calculate, that sign a browser in or out, or that another service calls")
                .containsExactlyInAnyOrder(
                        "PowerFlowController.solvePowerFlow",
                        "TrialController.tryAuctions",
                        "SessionController.signIn",
                        "SessionController.signInWithToken",
                        "SessionController.setPassword",
                        "SessionController.signOut",
                        "ErasureController.erase",
                        "ErasureController.erase");
    }

    @Test
    void aUseCaseKnowsNothingOfHttp() {
        noClasses()
                .that(USE_CASE)
                .should()
                .dependOnClassesThat(resideInAnyPackage(
                                "org.springframework.web..", "org.springframework.http..", "jakarta.servlet..")
                        .or(CONTROLLER))
                .check(PRODUCT);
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
