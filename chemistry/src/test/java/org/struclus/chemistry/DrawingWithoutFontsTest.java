package org.struclus.chemistry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DrawingWithoutFontsTest {
  private static final String SMILES = "C[C@H]([NH3+])C(=O)[O-]";
  private static final String BROKEN = "no fonts";

  @Test
  void drawsTheSameInAJvmThatHasNoFonts(@TempDir Path folder) throws Exception {
    Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
    ProcessBuilder command =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Djava.awt.headless=true",
            "-Duser.home=" + folder,
            "-Dsun.awt.fontconfig=" + folder.resolve("missing"),
            "-cp",
            System.getProperty("java.class.path"),
            Child.class.getName());
    command.environment().put("FONTCONFIG_FILE", noFonts.toString());
    Process child = command.redirectError(folder.resolve("errors").toFile()).start();
    String output = new String(child.getInputStream().readAllBytes(), UTF_8);

    assertThat(child.waitFor()).as(Files.readString(folder.resolve("errors"))).isZero();
    assertThat(output).startsWith(Drawing.of(SMILES));
    assumeTrue(output.endsWith(BROKEN), "this platform finds its fonts without fontconfig");
  }

  /** Draws, and then asks for a letter's outline as CDK's own renderer would. */
  static final class Child {
    private Child() {}

    public static void main(String[] arguments) throws IOException {
      System.out.write(Drawing.of(SMILES).getBytes(UTF_8));
      try {
        new Font(Font.SANS_SERIF, Font.PLAIN, 12)
            .createGlyphVector(new FontRenderContext(null, true, true), "N")
            .getOutline();
      } catch (RuntimeException | LinkageError | InternalError e) {
        System.out.print(BROKEN);
      }
      System.out.flush();
    }
  }
}
