package com.radhaz.web;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("com.radhaz");

  @Test
  void coreHasNoFrameworkIoOrClock() {
    classes()
        .that()
        .resideInAPackage("com.radhaz.core..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "com.radhaz.core..", "java.lang..", "java.util..", "java.math", "org.jspecify..")
        .check(CODE);
    noClasses()
        .that()
        .resideInAPackage("com.radhaz.core..")
        .should()
        .accessClassesThat()
        .belongToAnyOf(System.class)
        .check(CODE);
  }

  @Test
  void persistenceKnowsNothingOfTheWeb() {
    noClasses()
        .that()
        .resideInAPackage("com.radhaz.persistence..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.radhaz.web..", "jakarta.ws.rs..", "io.quarkus.qute..")
        .check(CODE);
  }

  @Test
  void theWebReachesRecordsOnlyThroughUseCases() {
    noClasses()
        .that()
        .resideInAPackage("com.radhaz.web..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("jakarta.persistence..", "org.hibernate..", "io.quarkus.hibernate..")
        .check(CODE);
  }

  @Test
  void packagesAreNamedForFeatures() {
    noClasses().should().resideInAnyPackage("..service..", "..dto..", "..util..").check(CODE);
  }
}
