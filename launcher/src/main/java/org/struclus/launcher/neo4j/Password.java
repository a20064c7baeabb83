package org.struclus.launcher.neo4j;

import java.io.IOException;
import java.nio.file.Files;
import java.security.SecureRandom;
import org.jspecify.annotations.Nullable;
import org.struclus.launcher.local.LauncherException;
import org.struclus.launcher.local.PrivateFiles;

/** The password of the user {@code neo4j}: the user's own, or one generated and saved by us. */
public final class Password {
  public static final String USER = "neo4j";
  public static final String VARIABLE = "STRUCLUS_PASSWORD";

  private static final int NEO4J_MINIMUM_LENGTH = 8;
  private static final int GENERATED_LENGTH = 20;

  /** Without look-alikes and punctuation, so that it can be read out or double-clicked. */
  private static final String ALPHABET = "abcdefghijkmnpqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ23456789";

  private final String text;
  private final boolean generated;

  private Password(String text, boolean generated) {
    this.text = text;
    this.generated = generated;
  }

  /**
   * The given password, else the saved one, else a new one if the home has none yet.
   *
   * @param given the value of {@value #VARIABLE}; empty counts as absent
   */
  public static Password of(ServerHome home, @Nullable String given) throws IOException {
    if (given != null && !given.isEmpty()) {
      Password password = new Password(checked(given), false);
      if (!home.hasPassword()) {
        Files.deleteIfExists(home.passwordFile()); // generated for a first start that failed
      }
      return password;
    }
    if (Files.exists(home.passwordFile())) {
      return new Password(Files.readString(home.passwordFile()).strip(), true);
    }
    if (home.hasPassword()) {
      throw new LauncherException(
          "the server in %s has a password that is not saved there. Put it in %s."
              .formatted(home.directory(), VARIABLE));
    }
    StringBuilder text = new StringBuilder();
    new SecureRandom()
        .ints(GENERATED_LENGTH, 0, ALPHABET.length())
        .forEach(i -> text.append(ALPHABET.charAt(i)));
    PrivateFiles.write(home.passwordFile(), text + "\n");
    return new Password(text.toString(), true);
  }

  private static String checked(String given) {
    int length = given.codePointCount(0, given.length());
    if (length < NEO4J_MINIMUM_LENGTH) {
      throw new LauncherException(
          "%s has %d characters, and Neo4j needs at least %d. Lengthen it, or unset it."
              .formatted(VARIABLE, length, NEO4J_MINIMUM_LENGTH));
    }
    // Java reads bytes outside the locale's character set as U+FFFD, and the password would change.
    if (given.chars().anyMatch(c -> Character.isISOControl(c) || c == 0xFFFD)) {
      throw new LauncherException(
          VARIABLE + " has a control character, or one that the current locale cannot encode.");
    }
    return given;
  }

  public String text() {
    return text;
  }

  /** What to show. A password that the user chose may be in use elsewhere, and is not printed. */
  public String display() {
    return generated ? text : "the value of " + VARIABLE;
  }
}
