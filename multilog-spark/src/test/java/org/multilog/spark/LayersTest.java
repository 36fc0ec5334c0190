package org.multilog.spark;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** This module knows the engine by its API and by one interface. */
class LayersTest {
  @Test
  void sparkUsesOnlyTheApiAndTheClusterInterface() {
    classes()
        .should()
        .onlyDependOnClassesThat(
            resideOutsideOfPackage("org.multilog..")
                .or(
                    resideInAnyPackage(
                        "org.multilog",
                        "org.multilog.term",
                        "org.multilog.cluster",
                        "org.multilog.spark..")))
        .check(
            new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("org.multilog.spark"));
  }
}
