package org.struclus.chemistry.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.struclus.chemistry.StructureException;
import org.struclus.chemistry.cdk.CdkMolecules;
import org.struclus.chemistry.cdk.Kekule;
import org.struclus.chemistry.cdk.Valences;

/**
 * The bonds without an order in a SMILES, which CDK does not read: {@code ->}, {@code <-} and
 * {@code ~}, and in a CXSMILES the lists {@code C:}, {@code H:} and {@code Z:}. Those lists number
 * the bonds as they are written, a ring bond where it closes.
 */
public final class OrderlessBonds {
  private static final Pattern TOKEN =
      Pattern.compile("\\[[^\\]]*+\\]|Cl|Br|->|<-|%\\d\\d|%\\(\\d+\\)|.");
  private static final Pattern LIST = Pattern.compile("(?<=[|,])([CHZ]):(\\d[\\d.,]*+)");

  /** The positions of a bond's atoms. */
  public record Ends(int low, int high) {
    public static Ends of(int first, int second) {
      return new Ends(Math.min(first, second), Math.max(first, second));
    }
  }

  private final List<Ends> bonds = new ArrayList<>();
  private final Set<Ends> orderless = new HashSet<>();
  // Atoms that count their hydrogens as if their coordination bonds were not there.
  private final Set<Integer> ligands = new HashSet<>();
  private final Set<Integer> bracketed = new HashSet<>();
  private final StringBuilder plain = new StringBuilder();

  public OrderlessBonds(String smiles) {
    String[] parts = smiles.split("\\s+", 2);
    scan(parts[0]);
    if (parts.length > 1) {
      String rest = LIST.matcher(parts[1]).replaceAll(list -> note(list.group(1), list.group(2)));
      plain.append(' ').append(rest.replace(",|", "|").replace("||", ""));
    }
  }

  public static boolean mayOccurIn(String smiles) {
    return smiles.indexOf('~') >= 0
        || smiles.contains("->")
        || smiles.contains("<-")
        || (smiles.indexOf('|') >= 0 && LIST.matcher(smiles).find());
  }

  /** Lists some of a SMILES's single bonds as having no order. */
  public static String mark(String smiles, List<Ends> ends) {
    if (ends.isEmpty()) {
      return smiles;
    }
    List<Ends> all = new OrderlessBonds(smiles).bonds;
    Set<Ends> marked = Set.copyOf(ends);
    String list =
        IntStream.range(0, all.size())
            .filter(bond -> marked.contains(all.get(bond)))
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(",", "Z:", "|"));
    return smiles.endsWith("|")
        ? smiles.substring(0, smiles.length() - 1) + "," + list
        : smiles + " |" + list;
  }

  /** Gives a ligand atom the hydrogens of its usual valence, with an aromatic bond as single. */
  static void fillValence(IAtom atom) {
    int open = Valences.ofLigand(CdkMolecules.element(atom), CdkMolecules.charge(atom));
    for (IBond bond : atom.bonds()) {
      open -= Kekule.isOpen(bond) ? 1 : CdkMolecules.order(bond);
    }
    atom.setImplicitHydrogenCount(Math.max(0, open));
  }

  /** Returns the SMILES with single bonds in their place. */
  public String plainSmiles() {
    return plain.toString().strip();
  }

  /** Takes the order off these bonds in what was parsed from {@link #plainSmiles}. */
  public void applyTo(IAtomContainer container) {
    for (Ends ends : orderless) {
      IBond bond =
          ends.low < 0 || ends.high >= container.getAtomCount()
              ? null
              : container.getAtom(ends.low).getBond(container.getAtom(ends.high));
      if (bond == null) {
        throw new StructureException("the SMILES has a coordination bond that joins no two atoms");
      }
      bond.setOrder(IBond.Order.UNSET);
      bond.setIsAromatic(false);
    }
    for (int ligand : ligands) {
      IAtom atom = container.getAtom(ligand);
      if (!bracketed.contains(ligand)) {
        fillValence(atom);
        if (atom.isAromatic() && atom.getImplicitHydrogenCount() > 0) {
          atom.setImplicitHydrogenCount(atom.getImplicitHydrogenCount() - 1);
        }
      }
    }
  }

  private void scan(String smiles) {
    Deque<Integer> branches = new ArrayDeque<>();
    Map<String, Integer> ringAtoms = new HashMap<>();
    Map<String, String> ringSymbols = new HashMap<>();
    int atoms = 0;
    int previous = -1;
    String symbol = "";
    for (Matcher tokens = TOKEN.matcher(smiles); tokens.find(); ) {
      String token = tokens.group();
      char start = token.charAt(0);
      if (token.equals("->") || token.equals("<-") || start == '~') {
        symbol = token;
        plain.append('-');
        continue;
      }
      plain.append(token);
      if (start == '[' || start == '*' || Character.isLetter(start)) {
        if (start == '[') {
          bracketed.add(atoms);
        }
        join(previous, atoms, symbol);
        previous = atoms++;
      } else if (start == '%' || Character.isDigit(start)) {
        Integer opener = ringAtoms.remove(token);
        if (opener == null) {
          ringAtoms.put(token, previous);
          ringSymbols.put(token, symbol);
        } else {
          join(opener, previous, symbol.isEmpty() ? ringSymbols.getOrDefault(token, "") : symbol);
        }
      } else if (start == '(') {
        branches.push(previous);
      } else if (start == ')' && !branches.isEmpty()) {
        previous = branches.pop();
      } else if (start == '.') {
        previous = -1;
      }
      symbol = "";
    }
  }

  private void join(int from, int to, String symbol) {
    if (from >= 0) {
      bonds.add(Ends.of(from, to));
      if (!symbol.isEmpty()) {
        note(Ends.of(from, to), !symbol.equals("~"));
      }
    }
  }

  // Z lists bonds; C and H list pairs of an atom and a bond.
  private String note(String kind, String list) {
    for (String item : list.split(",", 0)) {
      String bond = item.substring(item.indexOf('.') + 1);
      if (!bond.matches("\\d{1,6}") || Integer.parseInt(bond) >= bonds.size()) {
        throw new StructureException(
            "the CXSMILES lists a bond under " + kind + " that is not there");
      }
      note(bonds.get(Integer.parseInt(bond)), !kind.equals("Z"));
    }
    return "";
  }

  private void note(Ends ends, boolean coordinates) {
    orderless.add(ends);
    if (coordinates) {
      ligands.add(ends.low);
      ligands.add(ends.high);
    }
  }
}
