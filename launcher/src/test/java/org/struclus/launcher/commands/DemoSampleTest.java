package org.struclus.launcher.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.StreamSupport;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.openscience.cdk.aromaticity.Aromaticity;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.graph.ConnectivityChecker;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smiles.SmiFlavor;
import org.openscience.cdk.smiles.SmilesGenerator;
import org.openscience.cdk.smiles.SmilesParser;

class DemoSampleTest {
  private record Drug(String smiles, String name, String family) {}

  @Test
  void theSampleHasDistinctDrugsInManyFamilies() throws IOException {
    List<Drug> drugs = sample();
    assertThat(drugs).hasSize(200);
    assertThat(drugs.stream().map(Drug::name)).doesNotHaveDuplicates();
    assertThat(drugs.stream().map(drug -> parent(drug.smiles()))).doesNotHaveDuplicates();
    assertThat(drugs.stream().map(Drug::family).distinct()).hasSize(19);
  }

  @Test
  void structuresAgreeWithChemblDrugsOfTheSameName() throws IOException {
    String data = System.getProperty("struclus.data", "");
    assumeFalse(data.isEmpty(), "needs the reference data: pass -Dstruclus.data=FOLDER");
    Map<String, String> reference;
    try (InputStream in =
        new GZIPInputStream(Files.newInputStream(Path.of(data, "library/named_drugs.smi.gz")))) {
      reference =
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .map(line -> line.split("\t", 2))
              .collect(toMap(fields -> fields[1], fields -> fields[0], (first, second) -> first));
    }
    assertThat(sample().stream().filter(drug -> reference.containsKey(chemblName(drug))))
        .hasSize(182)
        .allSatisfy(
            drug ->
                assertThat(parent(drug.smiles()))
                    .as(drug.name())
                    .isEqualTo(parent(reference.get(chemblName(drug)))));
  }

  private static List<Drug> sample() throws IOException {
    try (InputStream in = Demo.class.getResourceAsStream(Demo.SAMPLE)) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .skip(1)
          .map(line -> line.split("\t", -1))
          .map(fields -> new Drug(fields[0], fields[1], fields[2]))
          .toList();
    }
  }

  private static String chemblName(Drug drug) {
    return drug.name().toUpperCase(Locale.ROOT).replace(' ', '_');
  }

  /** Canonical SMILES of the largest fragment, without stereo, with acids and bases neutral. */
  private static String parent(String smiles) {
    try {
      IAtomContainer whole =
          new SmilesParser(SilentChemObjectBuilder.getInstance()).parseSmiles(smiles);
      IAtomContainer parent =
          StreamSupport.stream(
                  ConnectivityChecker.partitionIntoMolecules(whole).atomContainers().spliterator(),
                  false)
              .max(Comparator.comparingInt(IAtomContainer::getAtomCount))
              .orElseThrow();
      for (IBond bond : parent.bonds()) {
        // A sulfoxide or nitro group may be drawn with separated charges, or without.
        if (bond.getBegin().getFormalCharge() * bond.getEnd().getFormalCharge() == -1) {
          bond.setOrder(IBond.Order.DOUBLE);
          bond.atoms().forEach(atom -> atom.setFormalCharge(0));
        }
      }
      for (IAtom atom : parent.atoms()) {
        int hydrogens = atom.getImplicitHydrogenCount() - atom.getFormalCharge();
        if (hydrogens >= 0) {
          atom.setImplicitHydrogenCount(hydrogens);
          atom.setFormalCharge(0);
        }
      }
      Aromaticity.apply(Aromaticity.Model.Daylight, parent);
      return new SmilesGenerator(SmiFlavor.Canonical | SmiFlavor.UseAromaticSymbols).create(parent);
    } catch (CDKException e) {
      throw new AssertionError(smiles, e);
    }
  }
}
