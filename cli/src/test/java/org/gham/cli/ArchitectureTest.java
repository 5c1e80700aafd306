package org.gham.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gham.schemas.Topics;
import org.junit.jupiter.api.Test;

class ArchitectureTest {

    private static final String[] SERVICES = {
        "org.gham.ingest..", "org.gham.model..", "org.gham.stats..", "org.gham.report.."
    };

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importPaths(Stream.of(
                            "libs/solar",
                            "libs/formats",
                            "libs/terrain",
                            "libs/planning",
                            "libs/charts",
                            "libs/platform",
                            "schemas",
                            "ingest-service",
                            "model-service",
                            "stats-service",
                            "report-service",
                            "cli")
                    .map(module -> Path.of(System.getProperty("gham.root"), module, "target", "classes"))
                    .toList());

    @Test
    void theLibrariesKnowNothingOfKafkaAvroOrQuarkus() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "org.gham.solar..",
                        "org.gham.formats..",
                        "org.gham.terrain..",
                        "org.gham.planning..",
                        "org.gham.charts..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.apache.kafka..",
                        "org.apache.avro..",
                        "org.gham.avro..",
                        "jakarta..",
                        "io.quarkus.runtime..",
                        "io.quarkus.arc..")
                .check(CLASSES);
    }

    @Test
    void theScienceDependsOnNoOtherModule() {
        noClasses()
                .that()
                .resideInAPackage("org.gham.solar..")
                .should()
                .dependOnClassesThat(DescribedPredicate.describe(
                        "belong to another module",
                        type -> type.getPackageName().startsWith("org.gham.")
                                && !type.getPackageName().startsWith("org.gham.solar")))
                .check(CLASSES);
    }

    /** Progress and dead letters are its own. */
    @Test
    void theStreamsPlatformKnowsNoServicesTopicByName() {
        noClasses()
                .that()
                .resideInAPackage("org.gham.platform.streams")
                .should()
                .accessFieldWhere(DescribedPredicate.describe(
                        "it is a topic",
                        (JavaFieldAccess field) -> field.getTargetOwner().isEquivalentTo(Topics.class)
                                && !field.getName().equals("PROGRESS")))
                .check(CLASSES);
    }

    @Test
    void nothingDependsOnAService() {
        for (String service : SERVICES) {
            noClasses()
                    .that()
                    .resideOutsideOfPackage(service)
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(service)
                    .check(CLASSES);
        }
    }

    @Test
    void modulesFormNoCycle() {
        slices().matching("org.gham.(*)..").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void packagesAreNamedForTheirSubject() {
        noClasses()
                .should()
                .resideInAnyPackage("..util..", "..impl..", "..common..")
                .check(CLASSES);
    }

    /** A library may change these classes in any release. The embedded broker is exempt: Kafka has no API that starts one. */
    @Test
    void nothingUsesALibrarysInternalClasses() {
        Pattern internal =
                Pattern.compile("(?!java\\.|org\\.gham\\.).*\\.(internals?|impl|runtime)\\..*|(kafka|sun)\\..*");
        // Quarkus keeps its core API in io.quarkus.runtime, and its security guide tells applications to use these
        // three.
        Pattern documented = Pattern.compile(
                "io\\.quarkus\\.runtime\\..*"
                        + "|io\\.quarkus\\..*\\.(HttpAuthenticationMechanism|ChallengeData|QuarkusSecurityIdentity(\\$Builder)?)");
        noClasses()
                .that()
                .resideOutsideOfPackage("org.gham.cli.broker")
                .should()
                .dependOnClassesThat(DescribedPredicate.describe(
                        "are internal to a library",
                        type -> internal.matcher(type.getName()).matches()
                                && !documented.matcher(type.getName()).matches()))
                .check(CLASSES);
    }

    /** Math's transcendental functions may differ in the last bit between processors, and so between replicas. */
    @Test
    void theScienceUsesNoClockNoChanceAndNoInexactMath() {
        Set<String> inexact = Set.of(
                "exp", "expm1", "log", "log10", "log1p", "pow", "cbrt", "hypot", "sin", "cos", "tan", "asin", "acos",
                "atan", "atan2", "sinh", "cosh", "tanh", "random");
        Set<String> clocks = Set.of("now", "currentTimeMillis", "nanoTime");
        noClasses()
                .that()
                .resideInAPackage("org.gham.solar..")
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "the result may differ from run to run",
                        (JavaMethodCall call) -> call.getTargetOwner().isEquivalentTo(Math.class)
                                ? inexact.contains(call.getName())
                                : call.getTargetOwner().getPackageName().startsWith("java.")
                                        && clocks.contains(call.getName())))
                .check(CLASSES);
    }
}
