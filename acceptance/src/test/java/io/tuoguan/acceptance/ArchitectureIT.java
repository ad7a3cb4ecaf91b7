package io.tuoguan.acceptance;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.tuoguan.cli.local.Service;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The lines that every service keeps. */
class ArchitectureIT {

    @ParameterizedTest
    @EnumSource(Service.class)
    void theDomainIsPlainJavaAndOtherServicesAreKnownOnlyByTheContract(Service service) {
        JavaClasses code = new ClassFileImporter()
                .importPath(Path.of(System.getProperty("tuoguan.root"), service.id() + "-service/target/classes"));

        classes()
                .that()
                .resideInAPackage("..domain..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "java.lang..",
                        "java.util..",
                        "java.math",
                        "java.nio.charset",
                        "java.time..",
                        "io.tuoguan.core..",
                        "io.tuoguan." + service.id() + ".domain..",
                        "org.jspecify..",
                        "com.fasterxml.jackson..",
                        "org.dhatim.fastexcel")
                .check(code);
        noClasses()
                .that()
                .resideInAPackage("..domain..")
                .should()
                .dependOnClassesThat()
                .areAssignableTo(Clock.class)
                .check(code);
        noClasses()
                .should()
                .callMethod(LocalDate.class, "now")
                .orShould()
                .callMethod(Instant.class, "now")
                .check(code);

        String otherModule = "io\\.tuoguan\\.(?!" + service.id() + "|core|platform|contract).*";
        noClasses()
                .should()
                .dependOnClassesThat(DescribedPredicate.describe(
                        "in another module", type -> type.getPackageName().matches(otherModule)))
                .check(code);
        classes()
                .that()
                .haveSimpleNameEndingWith("Resource")
                .should()
                .implement(JavaClass.Predicates.resideInAPackage("io.tuoguan.contract.api"))
                .check(code);
    }
}
