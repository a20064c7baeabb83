package org.struclus.it.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.jar.JarFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The jars that users are given. */
class LicenceTextsTest {
  @ParameterizedTest
  @ValueSource(strings = {"core", "chemistry", "config", "import", "sar", "report"})
  void aLibraryCarriesOurLicence(String module) throws IOException {
    assertThat(text(module + "/target/struclus-" + module + "-%s.jar", "LICENSE"))
        .contains("GNU GENERAL PUBLIC LICENSE", "Version 3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"procedures/target/struclus-%s.jar", "spark/target/struclus-spark-%s-all.jar"})
  void aJarWithLibrariesInsideAlsoCarriesTheirs(String jar) throws IOException {
    assertThat(text(jar, "LICENSE")).contains("Version 3");
    assertThat(text(jar, "THIRD-PARTY.md")).contains("Chemistry Development Kit");
    assertThat(text(jar, "licenses/LGPL-2.1.txt")).contains("GNU LESSER GENERAL PUBLIC LICENSE");
    assertThat(text(jar, "licenses/Apache-2.0.txt")).contains("Apache License");
    assertThat(text(jar, "licenses/BSD-2-Clause-Beam.txt")).contains("EMBL-EBI");
    assertThat(text(jar, "licenses/BSD-2-Clause-Stax2.txt")).contains("FasterXML");
    assertThat(text(jar, "licenses/GPL-2.0-with-classpath-exception.txt"))
        .contains("Version 2, June 1991", "As a special exception");
  }

  private static String text(String jar, String file) throws IOException {
    Path path = Path.of("..", jar.replace("%s", System.getProperty("struclus.version")));
    try (JarFile opened = new JarFile(path.toFile())) {
      var entry = opened.getEntry("META-INF/struclus/" + file);
      assertThat(entry).as("%s in %s", file, path).isNotNull();
      return new String(opened.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
