package org.struclus.chemistry.read;

import static org.struclus.chemistry.Molblock.invalid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.struclus.chemistry.Molecule;

/**
 * A molblock cut down to what CDK reads as a plain molecule.
 *
 * <p>CDK turns a block with one query feature into a query, which has no hydrogens and no SMILES,
 * and it refuses coordination bonds. So query features go, and every bond type above 3 is noted and
 * made single, for {@link MolblockBonds} to restore. Sgroups go too: their atoms are in the table.
 */
public final class MolblockCleaner {
  private static final int MAX_BONDS = 4 * Molecule.MAX_ATOMS;
  private static final int HEADER_LINES = 3;
  private static final int LAST_BOND_TYPE = 10;
  private static final String V30 = V3000Entry.PREFIX;
  private static final Pattern COUNTS = Pattern.compile("(?i)[ \\d]{6,40}V[23]000\\s*");
  private static final Pattern OLD_COUNTS = Pattern.compile("[ \\d]{2}\\d[ \\d]{2}\\d[ \\d]*");
  private static final Pattern ATOM = Pattern.compile("[ \\d.,+-]{30} {1,3}[^ \\d.,+-].*");
  private static final Pattern KEPT_PROPERTY = Pattern.compile("M  (CHG|ISO|RAD|RGP).*");
  private static final Pattern SGROUP_ATOM = Pattern.compile("M  SAL +(\\d+) +1 +(\\d+)\\s*");
  private static final Pattern SGROUP_HYDROGEN = Pattern.compile("M  SED +(\\d+) +IMPL_H[1-9].*");
  private static final Pattern V30_HYDROGEN = Pattern.compile("ATOMS=\\(1 (\\d+)\\).*IMPL_H[1-9]");
  private static final Pattern V30_QUERY =
      Pattern.compile(" (HCOUNT|SUBST|UNSAT|RBCNT|TOPO|RXCTR|STBOX)=\\S+");
  // CDK would log a warning for each.
  private static final Pattern V30_RESIDUE =
      Pattern.compile(" (CLASS=\\S+|SEQID=\\d+|ATTCHORD=\\([^)]*\\))");
  private static final Pattern V30_ATOM_LIST =
      Pattern.compile("(?i)^(\\d+) \"?(NOT ?)?\\[[^\\]]*\\]\"?");

  private final StringBuilder text = new StringBuilder("\n\n\n");
  private final List<Integer> bondTypes = new ArrayList<>();
  private final Set<Integer> withHydrogen = new HashSet<>();
  private boolean v3000;
  private int atomCount;
  private int bondCount;

  private MolblockCleaner() {}

  static MolblockCleaner of(MolblockLines lines) {
    MolblockCleaner table = new MolblockCleaner();
    table.v3000 = lines.isV3000();
    if (table.v3000) {
      table.readV3000(lines.body());
    } else {
      table.readV2000(lines.counts(), lines.body());
    }
    table.add("M  END");
    return table;
  }

  public static boolean isCountsLine(String line) {
    return line.contains("000") && COUNTS.matcher(line).matches();
  }

  public static boolean isAtomLine(String line) {
    return ATOM.matcher(line).matches();
  }

  // Searched for, because blank header lines get trimmed away and titles get put above.
  public static int countsLine(List<String> lines) {
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      boolean unversioned =
          OLD_COUNTS.matcher(line).matches()
              && i + 1 < lines.size()
              && ATOM.matcher(lines.get(i + 1)).matches();
      if (unversioned || isCountsLine(line)) {
        return i;
      }
    }
    return lines.size() > HEADER_LINES && OLD_COUNTS.matcher(lines.get(HEADER_LINES)).matches()
        ? HEADER_LINES
        : -1;
  }

  String text() {
    return text.toString();
  }

  boolean isV3000() {
    return v3000;
  }

  boolean hasSpecialBonds() {
    return bondTypes.stream().anyMatch(type -> !isPlain(type));
  }

  /** Returns the type in the file, or a plain one for a bond that a label has added. */
  int bondType(int bond) {
    return bond < bondTypes.size() ? bondTypes.get(bond) : 1;
  }

  /**
   * Returns the aromatic atoms of which the file says that they have a hydrogen, as Marvin does.
   */
  Set<IAtom> withHydrogen(IAtomContainer container) {
    return withHydrogen.stream()
        .filter(atom -> atom >= 0 && atom < container.getAtomCount())
        .map(container::getAtom)
        .collect(Collectors.toSet());
  }

  void checkCounts(int atoms, int bonds) {
    if (atoms != atomCount || bonds != bondCount) {
      throw invalid(
          "it announces %d atoms and %d bonds, but has %d and %d"
              .formatted(atomCount, bondCount, atoms, bonds));
    }
  }

  static boolean isPlain(int bondType) {
    return bondType >= 1 && bondType <= 3;
  }

  private void readV2000(String counts, List<String> body) {
    announce(number(counts, 0), number(counts, 3));
    add("%3d%3d  0  0  1  0  0  0  0  0999 V2000".formatted(atomCount, bondCount));
    List<String> lines = body.stream().filter(line -> !line.isEmpty()).toList();
    int atoms = (int) lines.stream().takeWhile(line -> ATOM.matcher(line).matches()).count();
    int bonds = (int) lines.stream().skip(atoms).takeWhile(MolblockCleaner::isBond).count();
    checkCounts(atoms, bonds);
    for (String line : lines.subList(0, atoms)) {
      // The hydrogen count at 42 and the stereo care box at 45 are for queries.
      String atom = padded(line.replace(',', '.'), 51);
      add(atom.substring(0, 42) + "  0  0" + atom.substring(48, 51));
    }
    for (String line : lines.subList(atoms, atoms + bonds)) {
      if (Math.min(number(line, 0), number(line, 3)) < 1
          || Math.max(number(line, 0), number(line, 3)) > atoms) {
        throw invalid("the bond '" + line.substring(0, 9) + "' ends at an atom that is not there");
      }
      add(
          line.substring(0, 6)
              + "  "
              + noteBond(number(line, 6))
              + padded(line, 12).substring(9, 12));
    }
    readProperties(lines.subList(atoms + bonds, lines.size()), lines.subList(0, atoms));
  }

  private void readProperties(List<String> lines, List<String> atoms) {
    Map<String, Integer> sgroupAtoms = new HashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      Matcher atom = SGROUP_ATOM.matcher(line);
      Matcher hydrogen = SGROUP_HYDROGEN.matcher(line);
      if (KEPT_PROPERTY.matcher(line).matches()) {
        add(line);
      } else if (line.startsWith("A  ")
          && i + 1 < lines.size()
          && !lines.get(i + 1).startsWith("M  ")) {
        String alias = lines.get(++i);
        if (!namesItsElement(alias, atoms.get(Integer.parseInt(line.substring(3).strip()) - 1))) {
          add(line);
          add(alias);
        }
      } else if (atom.matches()) {
        sgroupAtoms.put(atom.group(1), Integer.parseInt(atom.group(2)) - 1);
      } else if (hydrogen.matches()) {
        withHydrogen.add(sgroupAtoms.getOrDefault(hydrogen.group(1), -1));
      }
    }
  }

  // NH2, C12 or a bare number only captions its atom, whereas OMe stands for atoms that are not
  // there.
  private static boolean namesItsElement(String alias, String atomLine) {
    String symbol = padded(atomLine, 34).substring(31, 34).strip();
    return !symbol.startsWith("R")
        && alias.strip().matches("(H\\d?)?(" + Pattern.quote(symbol) + ")?H?[\\d'+-]*");
  }

  private void readV3000(List<String> body) {
    add("  0  0  0  0  0  0  0  0  0  0999 V3000");
    Map<String, Integer> atoms = new HashMap<>();
    String block = "";
    for (String line : String.join("\n", body).replace("-\n" + V30, "").split("\n", -1)) {
      if (!line.startsWith(V30)) {
        continue;
      }
      String entry = line.substring(V30.length()).strip().replaceAll(" {2,}", " ");
      String[] words = entry.split(" ", 5);
      if (words[0].equals("COUNTS")) {
        announce(Integer.parseInt(words[1]), Integer.parseInt(words[2]));
        add(V30 + "COUNTS " + atomCount + " " + bondCount + " 0 0 1");
      } else if (words[0].equals("BEGIN") || words[0].equals("END")) {
        block = words[0].equals("BEGIN") ? words[1] : "";
        if (words[1].matches("CTAB|ATOM|BOND|COLLECTION")) {
          add(V30 + entry);
        }
        // What follows defines R groups or templates.
        if (entry.equals("END CTAB")) {
          break;
        }
      } else {
        readV3000Entry(block, entry, words, atoms);
      }
    }
    Molecule.checkSize(atoms.size());
    checkCounts(atoms.size(), bondTypes.size());
  }

  private void readV3000Entry(
      String block, String entry, String[] words, Map<String, Integer> atoms) {
    String plain = V30_RESIDUE.matcher(V30_QUERY.matcher(entry).replaceAll("")).replaceAll("");
    if (block.equals("ATOM")) {
      if (atoms.putIfAbsent(words[0], atoms.size()) != null) {
        throw invalid("two atoms have one number");
      }
      Molecule.checkSize(atoms.size());
      add(V30 + V30_ATOM_LIST.matcher(plain).replaceFirst("$1 *"));
    } else if (block.equals("BOND")) {
      if (!atoms.containsKey(words[2]) || !atoms.containsKey(words[3])) {
        throw invalid("a bond ends at an atom that is not there");
      }
      add(
          V30
              + words[0]
              + " "
              + noteBond(Integer.parseInt(words[1]))
              + " "
              + plain.split(" ", 3)[2]);
    } else if (block.equals("COLLECTION") && entry.startsWith("MDLV30/STE")) {
      add(V30 + entry);
    } else if (block.equals("SGROUP") && entry.contains("IMPL_H")) {
      Matcher hydrogen = V30_HYDROGEN.matcher(entry);
      if (hydrogen.find()) {
        withHydrogen.add(atoms.getOrDefault(hydrogen.group(1), -1));
      }
    }
  }

  private void announce(int atoms, int bonds) {
    Molecule.checkSize(atoms);
    atomCount = atoms;
    bondCount = bonds;
  }

  /** Returns the type to hand to CDK. */
  private int noteBond(int type) {
    if (type < 0 || type > LAST_BOND_TYPE) {
      throw invalid("a bond has the unknown type " + type);
    } else if (bondTypes.size() == MAX_BONDS) {
      throw invalid("it has more than " + MAX_BONDS + " bonds");
    }
    bondTypes.add(type);
    return isPlain(type) ? type : 1;
  }

  private void add(String line) {
    text.append(line).append('\n');
  }

  // A line of an old atom list has a letter at 4.
  private static boolean isBond(String line) {
    return line.length() >= 9
        && line.chars().limit(9).allMatch(c -> c == ' ' || (c >= '0' && c <= '9'));
  }

  private static int number(String line, int start) {
    return Integer.parseInt(line.substring(start, start + 3).strip());
  }

  private static String padded(String line, int length) {
    return line + " ".repeat(Math.max(0, length - line.length()));
  }
}
