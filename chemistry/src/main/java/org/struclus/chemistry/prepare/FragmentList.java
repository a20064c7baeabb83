package org.struclus.chemistry.prepare;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.struclus.chemistry.Preparer;
import org.struclus.graph.LabelledGraph;

/** Known fragments, such as solvents. They are recognised by their prepared graphs. */
final class FragmentList {
  private final Set<LabelledGraph> graphs = new HashSet<>();

  /**
   * Reads lists of SMILES.
   *
   * @param preparers each must keep salts, or it would ask these lists for a parent
   */
  FragmentList(List<? extends Preparer> preparers, String... resources) {
    for (String resource : resources) {
      try (BufferedReader lines =
          new BufferedReader(
              new InputStreamReader(
                  Objects.requireNonNull(FragmentList.class.getResourceAsStream(resource)),
                  StandardCharsets.UTF_8))) {
        lines
            .lines()
            .forEach(line -> preparers.forEach(p -> graphs.add(p.graph(line).canonical())));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  boolean contains(LabelledGraph canonical) {
    return graphs.contains(canonical);
  }
}
