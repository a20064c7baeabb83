package org.struclus.it.contract;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.struclus.it.contract.ProjectCode.CLASSES;
import static org.struclus.it.contract.ProjectCode.ROOT;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md, on all modules. */
class ArchitectureTest {
  private static final long MOST_FILES = 20;
  private static final List<String> ALWAYS_ALLOWED =
      List.of("java", "org.jspecify", "org.struclus.annotation");

  @Test
  void noPackageHoldsMoreThanTwentyFiles() {
    assertThat(ProjectCode.FILES.stream().collect(groupingBy(Path::getParent, counting())))
        .hasSizeGreaterThan(50)
        .allSatisfy(
            (folder, files) -> assertThat(files).as("%s", folder).isLessThanOrEqualTo(MOST_FILES));
  }

  @Test
  void eachClassNameIsUnique() {
    assertThat(ProjectCode.FILES.stream().map(file -> file.getFileName().toString()))
        .filteredOn(name -> !name.equals("package-info.java"))
        .isNotEmpty()
        .doesNotHaveDuplicates();
  }

  @Test
  void eachPackageSaysItsJob() throws IOException {
    for (Path folder : ProjectCode.MAIN_FILES.stream().map(Path::getParent).distinct().toList()) {
      assertThat(Files.readString(folder.resolve("package-info.java")))
          .as("%s", folder)
          .startsWith("/**")
          .contains("@MayUse");
    }
  }

  @Test
  void eachPackageUsesOnlyWhatItSays() {
    Set<String> undeclared = new TreeSet<>();
    for (JavaClass type : CLASSES) {
      List<String> packages = declared(type, "packages");
      List<String> libraries = declared(type, "libraries");
      for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
        JavaClass target = dependency.getTargetClass().getBaseComponentType();
        String used = target.getPackageName();
        if (!target.isPrimitive()
            && !used.equals(type.getPackageName())
            && packages.stream().noneMatch(name -> used.equals(ROOT + name))
            && Stream.concat(libraries.stream(), ALWAYS_ALLOWED.stream())
                .noneMatch(name -> (used + ".").startsWith(name + "."))) {
          undeclared.add(type.getName() + " uses " + used);
        }
      }
    }
    assertThat(CLASSES).hasSizeGreaterThan(300);
    assertThat(undeclared).as("not in @MayUse of package-info.java").isEmpty();
  }

  /** A package and its parts may know each other, since its public types are also their data. */
  @Test
  void packagesSideBySideHaveNoCycles() {
    CLASSES.stream()
        .map(type -> type.getPackageName().replaceFirst("\\.\\w+$", ""))
        .distinct()
        .forEach(
            parent ->
                slices().matching(parent + ".(*)..").should().beFreeOfCycles().check(CLASSES));
  }

  @Test
  void onlyThePresetKnowsThePresetsPackages() {
    for (String preset : List.of(ROOT + "cluster.paper", ROOT + "cluster.standard")) {
      noClasses()
          .that()
          .resideOutsideOfPackage(preset)
          .and()
          .doNotHaveFullyQualifiedName(ROOT + "cluster.Preset")
          .should()
          .dependOnClassesThat()
          .resideInAPackage(preset)
          .check(CLASSES);
    }
  }

  /** {@code Parameter} declares each preset's defaults, and the benchmarks choose what to run. */
  @Test
  void nothingAsksWhichPresetIsRunning() {
    assertThat(CLASSES.get(ROOT + "cluster.Preset").getFieldAccessesToSelf())
        .filteredOn(access -> Set.of("PAPER", "STANDARD").contains(access.getName()))
        .extracting(access -> access.getOriginOwner().getName())
        .isNotEmpty()
        .allMatch(name -> name.matches(".*\\.(benchmarks\\..*|Preset(\\$\\d)?|Parameter)"));
  }

  @Test
  void onlyThePluginTheLauncherSparkAndTheBenchmarksKnowNeo4j() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            ROOT + "procedures..", ROOT + "launcher..", ROOT + "spark", ROOT + "benchmarks..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.neo4j..")
        .check(CLASSES);
  }

  @Test
  void theLibrariesStartNoThreadsAndKeepNothingOnThem() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            ROOT + "procedures..", ROOT + "launcher..", ROOT + "spark", ROOT + "benchmarks..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Executors.class, ForkJoinPool.class, ThreadLocal.class)
        .check(CLASSES);
  }

  private static List<String> declared(JavaClass type, String element) {
    Object names =
        type.getPackage().getAnnotationOfType(ROOT + "annotation.MayUse").get(element).orElse(null);
    return names instanceof String[] given ? List.of(given) : List.of();
  }
}
