package org.struclus.it.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.struclus.it.Harness;

class PluginJarTest {
  @Test
  void reportsTheVersionItWasBuiltAs() {
    assertThat(Harness.row("RETURN struclus.version() AS version"))
        .containsEntry("version", System.getProperty("struclus.version"));
  }

  @Test
  void bundlesNoClassThatCouldClashWithTheServers() throws IOException {
    try (JarFile jar = new JarFile(Harness.JAR.toFile())) {
      assertThat(jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")))
          .isNotEmpty()
          .filteredOn(
              name ->
                  !name.matches("(org/struclus|org/openscience|uk/ac/ebi/beam|javax/vecmath)/.*"))
          .isEmpty();
    }
  }
}
