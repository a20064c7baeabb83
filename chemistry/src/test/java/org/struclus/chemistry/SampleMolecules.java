package org.struclus.chemistry;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.smiles.SmiFlavor;
import org.openscience.cdk.smiles.SmilesGenerator;
import org.openscience.cdk.tools.manipulator.AtomContainerManipulator;
import org.struclus.chemistry.cdk.AromaticRings;
import org.struclus.chemistry.cdk.CdkMolecules;
import org.struclus.graph.GraphBuilder;
import org.struclus.graph.LabelledGraph;

/** Molecules for tests, and seeded ways to spell them again and to cut patterns from them. */
public final class SampleMolecules {
  public static final List<String> MOLECULES =
      List.of(
          "CC(=O)Oc1ccccc1C(=O)O",
          "Cn1cnc2c1c(=O)n(C)c(=O)n2C",
          "O=c1cc[nH]c(=O)[nH]1",
          "Cn1ccccc1=O",
          "NCCc1c[nH]c2ccc(O)cc12",
          "Cc1ncc([N+](=O)[O-])n1CCO",
          "[O-][n+]1ccccc1C#N",
          "C[n+]1ccsc1CN=[N+]=[N-]",
          "OC(=O)c1cn(C2CC2)c2cc(N3CCNCC3)c(F)cc2c1=O",
          "CC1(C)SC2C(NC(=O)Cc3ccccc3)C(=O)N2C1C(O)=O",
          "CC12CCC3C(CCC4=CC(=O)CCC34C)C1CCC2O",
          "CN1C(=O)CN=C(c2ccccc2)c2cc(Cl)ccc12",
          "CCCCc1nc(Cl)c(CO)n1Cc1ccc(cc1)-c1ccccc1-c1nn[nH]n1",
          "c1ccc2cccc2cc1",
          "c1cc2ccc3cccc4ccc(c1)c2c34",
          "O=c1ccc2ccccc2o1",
          "c1ccn2ccnc2c1",
          "C12C3C4C1C5C2C3C45",
          "CCCCCCC=CCCC(=O)OCC[N+](C)(C)C",
          "*c1ccc(cc1)S(N)(=O)=O",
          "C1=CC2=CC3=CC=C(N3)C=C3C=CC(=N3)C=C3C=CC(N3)=CC1=N2");

  private SampleMolecules() {}

  /** Returns the first SMILES of a library among the reference data, or skips the test. */
  public static List<String> library(String name, int count) throws IOException {
    String data = System.getProperty("struclus.data", "");
    assumeFalse(data.isEmpty(), "the property struclus.data names no folder of reference data");
    try (BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(
                new GZIPInputStream(Files.newInputStream(Path.of(data, "library", name))),
                StandardCharsets.UTF_8))) {
      return lines.lines().limit(count).map(line -> line.split("\\s", -1)[0]).toList();
    }
  }

  /** Shuffles the atoms, and by chance writes aromatic symbols and explicit hydrogens. */
  public static String respell(String smiles, Random random) throws CDKException {
    Molecule molecule = Smiles.parse(smiles);
    List<Integer> order =
        new ArrayList<>(IntStream.range(0, molecule.atoms().size()).boxed().toList());
    Collections.shuffle(order, random);
    List<Molecule.Bond> bonds = new ArrayList<>();
    for (Molecule.Bond bond : molecule.bonds()) {
      int from = order.indexOf(bond.from());
      bonds.add(new Molecule.Bond(from, order.indexOf(bond.to()), bond.order(), bond.aromatic()));
    }
    Collections.shuffle(bonds, random);
    IAtomContainer container =
        CdkMolecules.of(new Molecule(order.stream().map(molecule.atoms()::get).toList(), bonds));
    if (random.nextInt(4) == 0) {
      AtomContainerManipulator.convertImplicitToExplicitHydrogens(container);
    }
    AromaticRings.perceive(container);
    boolean aromatic = random.nextBoolean() || bonds.stream().anyMatch(bond -> bond.order() == 0);
    return new SmilesGenerator(aromatic ? SmiFlavor.UseAromaticSymbols : 0).create(container);
  }

  /** Grows a connected subgraph from a random vertex. Its edges keep their ring marks. */
  public static LabelledGraph fragment(LabelledGraph graph, Random random) {
    GraphBuilder fragment = LabelledGraph.builder();
    Map<Integer, Integer> copies = new HashMap<>();
    Set<Integer> usedArcs = new HashSet<>();
    List<Integer> reached = new ArrayList<>(List.of(random.nextInt(graph.vertexCount())));
    copies.put(reached.get(0), fragment.addVertex(graph.label(reached.get(0))));
    for (int tries = random.nextInt(1 << (1 + random.nextInt(9))); tries > 0; tries--) {
      int from = reached.get(random.nextInt(reached.size()));
      if (graph.degree(from) == 0) {
        break;
      }
      int arc = graph.firstArc(from) + random.nextInt(graph.degree(from));
      int to = graph.target(arc);
      if (usedArcs.add(Math.min(arc, graph.arc(to, from)))) {
        if (!copies.containsKey(to)) {
          copies.put(to, fragment.addVertex(graph.label(to)));
          reached.add(to);
        }
        fragment.addEdge(
            copies.get(from), copies.get(to), graph.arcLabel(arc), graph.hasRingMark(arc));
      }
    }
    return fragment.build();
  }
}
