package org.struclus.it.contract;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import javax.ws.rs.GET;
import javax.ws.rs.Path;
import org.struclus.it.Harness;

/** What neo4j.conf can name: a setting, or a package of the plugin that serves URLs. */
final class SettingFacts {
  // The rest of the description is the range, in words that are Neo4j's to change.
  private static final Pattern KIND = Pattern.compile("integer|duration|byte size|boolean|string");

  private SettingFacts() {}

  static Set<String> of(String name) {
    return name.startsWith("org.struclus.") ? ofPackage(name) : ofSetting(name);
  }

  private static Set<String> ofSetting(String name) {
    Set<String> facts = new TreeSet<>();
    for (Map<String, Object> setting :
        Harness.rows("SHOW SETTINGS YIELD * WHERE name = $name", Map.of("name", name))) {
      KIND.matcher((String) setting.get("validValues"))
          .results()
          .findFirst()
          .ifPresent(kind -> facts.add(kind.group()));
      if ((Boolean) setting.get("isDynamic")) {
        facts.add("dynamic");
      }
    }
    return facts;
  }

  private static Set<String> ofPackage(String name) {
    Set<String> facts = new TreeSet<>();
    try (JarFile plugin = new JarFile(Harness.JAR.toFile())) {
      for (JarEntry entry : plugin.stream().toList()) {
        String file = entry.getName().replace('/', '.');
        if (file.startsWith(name + ".") && file.endsWith(".class")) {
          addPaths(Class.forName(file.replaceFirst("\\.class$", "")), facts);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (ClassNotFoundException e) {
      throw new LinkageError("The plugin is not on the class path.", e);
    }
    return facts;
  }

  private static void addPaths(Class<?> type, Set<String> facts) {
    Path root = type.getAnnotation(Path.class);
    for (Method method : type.getMethods()) {
      Path path = method.getAnnotation(Path.class);
      if (root != null && path != null && method.isAnnotationPresent(GET.class)) {
        facts.add(("serves /" + root.value() + "/" + path.value()).replaceAll("/+", "/"));
      }
    }
  }
}
