package org.struclus.it.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Whatever a release promised is still there, in a form that its users' programs can call. */
class PromisedApiTest {
  @Test
  void javaSignatures() throws IOException {
    check("java.txt", JavaFacts::of);
  }

  @Test
  void proceduresFunctionsAndColumns() throws IOException {
    check("cypher.txt", CypherFacts::of);
  }

  @Test
  void configurationKeys() throws IOException {
    check("keys.txt", ConfigKeyFacts::of);
  }

  @Test
  void settings() throws IOException {
    check("settings.txt", SettingFacts::of);
  }

  @Test
  void commandsAndFlags() throws IOException {
    // Their JVMs start side by side, and the check finds the answers waiting.
    PromiseList.read("commands.txt").subjects().parallelStream().forEach(CommandFacts::of);
    check("commands.txt", CommandFacts::of);
  }

  private static void check(String file, Function<String, Set<String>> factsOf) throws IOException {
    PromiseList promises = PromiseList.read(file);
    assertThat(promises.lines()).isNotEmpty();
    List<String> broken = promises.broken(factsOf);
    assertThat(broken)
        .withFailMessage(
            "These lines of promises/%s no longer hold:%n%s%n%nTrue today, and not listed:%n%s",
            file, String.join("\n", broken), String.join("\n", promises.unlisted(broken, factsOf)))
        .isEmpty();
  }
}
