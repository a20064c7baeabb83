package org.struclus.benchmarks.quality;

import java.util.ArrayList;
import java.util.List;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smiles.SmilesParser;
import org.openscience.cdk.tools.scaffold.ScaffoldGenerator;

/** A molecule's way up CDK's scaffold tree, which follows Schuffenhauer's rules. For one thread. */
final class ScaffoldPaths {
  private final SmilesParser parser = new SmilesParser(SilentChemObjectBuilder.getInstance());
  private final ScaffoldGenerator generator = new ScaffoldGenerator();

  /** Returns the scaffolds from the molecule's own to its root, or none if CDK finds none. */
  List<String> of(String smiles) {
    try {
      List<String> path = new ArrayList<>();
      for (IAtomContainer scaffold :
          generator.applySchuffenhauerRules(parser.parseSmiles(smiles))) {
        if (!scaffold.isEmpty()) {
          path.add(generator.getSmilesGenerator().create(scaffold));
        }
      }
      return path;
    } catch (CDKException | CloneNotSupportedException | RuntimeException noScaffold) {
      return List.of();
    }
  }
}
