package org.struclus;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.struclus");

  @Test
  void knowsNothingOfNeo4jOrCdk() {
    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "java..",
            "org.struclus..",
            "org.jspecify..",
            "it.unimi.dsi.fastutil..",
            "org.apache.commons.math3..")
        .check(CORE);
  }

  @Test
  void startsNoThreadsAndKeepsNothingOnThem() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Executors.class, ForkJoinPool.class, ThreadLocal.class)
        .check(CORE);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.struclus.(*)..").should().beFreeOfCycles().check(CORE);
  }
}
