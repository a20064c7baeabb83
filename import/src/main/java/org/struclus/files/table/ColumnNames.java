package org.struclus.files.table;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What people call their columns and SD fields. Positions count from 0; -1 is none. */
public final class ColumnNames {
  static final Pattern SMILES = Pattern.compile("(?i).{0,40}smiles.{0,40}|smi|structure");
  static final Pattern PLAIN_SMILES = Pattern.compile("(?i)(cx)?smiles");
  static final Pattern ISOMERIC_SMILES = Pattern.compile("(?i).*iso(meric)?[ _.-]?smiles");
  static final Pattern FLAT_SMILES =
      Pattern.compile("(?i).*(can(onical)?|connectivity)[ _.-]?smiles");
  public static final Pattern NAME =
      Pattern.compile("(?i)((mol(ecule)?|compound|cmpd|drug|pref|generic)[ _.-]?)?name|title");

  /** A name for SMILES that says no more than how they were written. */
  static final Pattern WHOLE_SMILES =
      Pattern.compile(
          "(?i)([^a-z]|smiles?|smi|structure|cx|can(onical)?|iso(meric)?|connectivity|std|standard(i[sz]ed)?|clean(ed)?|rdkit|(open)?eye|pubchem|ext|datasource|mol(ecule)?|compound|ligand|drug|string)++");

  /** A name for a part of the molecule, or for another structure that goes with it. */
  static final Pattern RELATED =
      Pattern.compile(
          "(?i).*(scaffold|murcko|framework|skeleton|parent|reactant|reagent|educt|precursor|product|metabolite|frag|substruct|substituent|r[ _-]?group|warhead|linker|synthon|building|counter|solvent|catalyst|template|query|neighbo|nearest|(?<![a-z])(core|mcs|salt(?![ _-]?(strip|free|remov))|r\\d|bb\\d)).*");

  /** Words for the structure that may as well stand above names, so the content must agree. */
  static final Pattern STRUCTURE =
      Pattern.compile(
          "(?i)(ro)?mol(ecule)?s?|compounds?|drugs?|ligands?|reactants?|products?|mol[ _]?(file|block)|ctab");

  static final Pattern SCAFFOLD =
      Pattern.compile("(?i).*(scaffold|murcko|framework|(?<![a-z])core).*");
  static final Pattern INCHI = Pattern.compile("(?i)((std|standard)[ _.-]?)?inchi");

  // From the best to the worst.
  private static final List<Pattern> IDS =
      List.of(
          Pattern.compile("(?i)id|identifier"),
          Pattern.compile(
              "(?i)(mol(ecule)?|compound|cmpd|cpd|chembl|zinc|catalog|drugbank|chebi)[ _.-]?id|(pubchem[ _])?(compound[ _])?cid"),
          Pattern.compile("(?i)(mol(ecule)?|compound)[ _-].*[ _-]id|id[ _]?number"));
  private static final Pattern ANY_ID =
      Pattern.compile("(?i).+[ _.-]id|.*regno|(?-i:.*[a-z]I[Dd])");

  private ColumnNames() {}

  /** Returns the column that is plainly the molecule's id. */
  public static int id(List<String> names) {
    return IDS.stream().mapToInt(id -> first(names, id)).filter(i -> i >= 0).findFirst().orElse(-1);
  }

  /** Returns a column that is the id of something, and of the molecule if no value repeats. */
  public static int otherId(List<String> names, IntPredicate distinct) {
    return all(names, ANY_ID).filter(distinct).findFirst().orElse(-1);
  }

  /** Returns the column of this name, in the same letter case if there is one. */
  public static int given(List<String> names, String name) {
    int exact = names.indexOf(name.strip());
    return exact >= 0
        ? exact
        : first(names, Pattern.compile("(?iu)" + Pattern.quote(name.strip())));
  }

  public static int first(List<String> names, Pattern name) {
    return all(names, name).findFirst().orElse(-1);
  }

  static IntStream all(List<String> names, Pattern name) {
    return IntStream.range(0, names.size()).filter(i -> name.matcher(names.get(i)).matches());
  }
}
