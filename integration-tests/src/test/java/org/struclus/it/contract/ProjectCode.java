package org.struclus.it.contract;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The source files of all modules, and the classes that were compiled from their main code. */
final class ProjectCode {
  static final String ROOT = "org.struclus.";
  private static final Path PROJECT = Path.of("..");

  static final List<Path> FILES = javaFiles();
  static final List<Path> MAIN_FILES =
      FILES.stream().filter(file -> file.toString().contains("/src/main/")).toList();
  static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("jmh_generated"))
          .importPaths(
              MAIN_FILES.stream()
                  .map(file -> PROJECT.resolve(file.getName(1)).resolve("target/classes"))
                  .distinct()
                  .toList());

  private ProjectCode() {}

  private static List<Path> javaFiles() {
    try (Stream<Path> modules = Files.list(PROJECT)) {
      return modules
          .filter(module -> Files.exists(module.resolve("pom.xml")))
          .flatMap(module -> filesIn(module).stream())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  // Other tests write into the build folders meanwhile, so those are not entered.
  private static List<Path> filesIn(Path path) {
    if (!Files.isDirectory(path)) {
      return path.toString().endsWith(".java") ? List.of(path) : List.of();
    }
    try (Stream<Path> entries = Files.list(path)) {
      return entries
          .filter(entry -> !entry.endsWith("target"))
          .flatMap(entry -> filesIn(entry).stream())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
