package org.struclus.it.contract;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Loads the modules that programs compile against, unshaded and with Spark. They are kept apart
 * from the tests' class path, which has the plugin's copies and Neo4j's libraries.
 */
final class LibraryLoader {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final List<String> MODULES = List.of("core", "chemistry", "sar", "spark");
  private static final ClassLoader LOADER = newLoader();

  private LibraryLoader() {}

  static Class<?> load(String binaryName) throws ClassNotFoundException {
    return LOADER.loadClass(binaryName);
  }

  /** Returns the modules that hold a type, among those that programs may depend on. */
  static List<String> modulesOf(Class<?> type) {
    String file = type.getName().replace('.', '/') + ".class";
    return MODULES.stream().filter(module -> Files.exists(classes(module).resolve(file))).toList();
  }

  private static Path classes(String module) {
    return ROOT.resolve(module).resolve("target/classes");
  }

  private static ClassLoader newLoader() {
    try {
      List<URL> urls = new ArrayList<>();
      for (String module : MODULES) {
        urls.add(classes(module).toUri().toURL());
      }
      String libraries = Files.readString(ROOT.resolve("spark/target/classpath.txt")).strip();
      for (String jar : libraries.split(File.pathSeparator, -1)) {
        urls.add(Path.of(jar).toUri().toURL());
      }
      // Last, for the other modules that Spark's uses.
      String job = "struclus-spark-" + System.getProperty("struclus.version") + "-all.jar";
      urls.add(ROOT.resolve("spark/target").resolve(job).toUri().toURL());
      return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
