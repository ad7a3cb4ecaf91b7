package io.tuoguan.valuation;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class ArchitectureTest {

    private static final JavaClasses SERVICE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.tuoguan.valuation");

    @Test
    void theDomainIsPlainJava() {
        classes()
                .that()
                .resideInAPackage("..domain..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "java.lang..",
                        "java.util..",
                        "java.math",
                        "java.time..",
                        "java.io",
                        "io.tuoguan.core..",
                        "io.tuoguan.valuation.domain..",
                        "org.jspecify..",
                        "com.fasterxml.jackson..",
                        "org.dhatim.fastexcel")
                .check(SERVICE);
    }

    @Test
    void timeComesFromTheInjectedClockAndNeverIntoTheDomain() {
        noClasses()
                .that()
                .resideInAPackage("..domain..")
                .should()
                .dependOnClassesThat()
                .areAssignableTo(Clock.class)
                .check(SERVICE);
        noClasses()
                .should()
                .callMethod(LocalDate.class, "now")
                .orShould()
                .callMethod(Instant.class, "now")
                .check(SERVICE);
    }

    @Test
    void itKnowsOtherServicesOnlyByTheContract() {
        DescribedPredicate<JavaClass> otherModule =
                DescribedPredicate.describe("in another module", type -> type.getPackageName()
                        .matches("io\\.tuoguan\\.(?!valuation|core|platform|contract).*"));
        noClasses().should().dependOnClassesThat(otherModule).check(SERVICE);
    }

    @Test
    void everyResourceImplementsTheContract() {
        classes()
                .that()
                .haveSimpleNameEndingWith("Resource")
                .should()
                .implement(JavaClass.Predicates.resideInAPackage("io.tuoguan.contract.api"))
                .check(SERVICE);
    }
}
