package org.struclus.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/**
 * A drug of the demo's sample: its parent structure without stereo, and a model-labelled family.
 */
record Drug(String smiles, String name, String family) {

  static List<Drug> sample() throws IOException {
    try (InputStream in = requireNonNull(Drug.class.getResourceAsStream("demo-drugs.tsv"))) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .skip(1)
          .map(line -> line.split("\t", -1))
          .map(fields -> new Drug(fields[0], fields[1], fields[2]))
          .toList();
    }
  }

  /** The name as one word, which is what a SMILES file can hold. */
  String id() {
    return name.replace(' ', '-');
  }
}
