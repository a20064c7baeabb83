package org.struclus.export;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.struclus.chemistry.MolblockWriter;
import org.struclus.chemistry.StructureException;

/**
 * Writes members as an SD file: the id as the title, the SMILES as a drawing, and all as fields.
 */
public final class MemberSdf implements MemberRows {
  private static final String NO_STRUCTURE =
      "\n\n  0  0  0  0  0  0  0  0  0  0999 V2000\nM  END\n";

  private final Writer out;
  private final List<String> columns;
  private final Consumer<String> warnings;

  /**
   * The writer stays the caller's to close.
   *
   * @param columns among them {@code id} and {@code smiles}
   * @param warnings is told of each member that gets a record without atoms, or loses stereo
   */
  public MemberSdf(Writer out, List<String> columns, Consumer<String> warnings) {
    this.out = out;
    this.columns = columns.stream().map(name -> name.replaceAll("[<>\\p{Cc}]", "_")).toList();
    this.warnings = warnings;
  }

  @Override
  public void write(List<? extends @Nullable Object> values) throws IOException {
    String id = String.valueOf(values.get(columns.indexOf("id"))).replaceAll("\\R", " ");
    out.write(harmless(id) + "\n" + molblock(id, values.get(columns.indexOf("smiles"))));
    for (int i = 0; i < columns.size(); i++) {
      Object value = values.get(i);
      // An empty line would end the field.
      List<String> lines =
          value == null
              ? List.of()
              : value.toString().lines().filter(line -> !line.isBlank()).toList();
      if (!lines.isEmpty()) {
        out.write("> <" + columns.get(i) + ">\n");
        for (String line : lines) {
          out.write(harmless(line) + "\n");
        }
        out.write("\n");
      }
    }
    out.write("$$$$\n");
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  private String molblock(String id, @Nullable Object smiles) {
    String reason = "it has no SMILES";
    if (smiles instanceof String text) {
      try {
        return MolblockWriter.afterTitle(
            text,
            () ->
                warnings.accept(
                    "'"
                        + id
                        + "' has a double bond that is written as 'either', because no layout shows its geometry. The field 'smiles' has it."));
      } catch (StructureException e) {
        reason = e.getMessage();
      }
    }
    warnings.accept("'" + id + "' is written without atoms: " + reason);
    return NO_STRUCTURE;
  }

  /** Keeps a user's line from ending the record or its molblock. */
  private static String harmless(String line) {
    String start = line.strip();
    return start.startsWith("$$$$") || start.startsWith("M  END") ? "'" + line : line;
  }
}
