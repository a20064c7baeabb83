package org.struclus.names;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Spells a branch as a prefix, from its far end inwards: phenyl and amino make anilino. */
final class BranchNames {
  private static final int LONGEST_SPELLED_OUT = 4;
  private static final int LONGEST_SHORTENED = 20;
  private static final List<String> ALKYLS = List.of("methyl", "ethyl", "propyl", "butyl", "alkyl");
  private static final Map<String, String> RADICALS =
      Map.of(
          "benzene",
          "phenyl",
          "pyridine",
          "pyridyl",
          "thiophene",
          "thienyl",
          "furan",
          "furyl",
          "naphthalene",
          "naphthyl",
          "morpholine",
          "morpholino",
          "adamantane",
          "adamantyl");

  /** Runs of links from the inside outwards, with the longer ones first. */
  private static final List<Map.Entry<String, String>> GROUPS =
      List.of(
          entry("N CN3 N CN3 N", "biguanido"),
          entry("C =N N CO", "acylhydrazono"),
          entry("N CN3 N", "guanidino"),
          entry("N CO N", "ureido"),
          entry("N CS N", "thioureido"),
          entry("CO C =C", "acryloyl"),
          entry("C =N N", "hydrazonomethyl"),
          entry("N =N =N", "azido"),
          entry("C =C", "vinyl"),
          entry("C #C", "ethynyl"),
          entry("C #N", "cyano"),
          entry("C =N", "iminomethyl"),
          entry("N =N", "azo"),
          entry("N N", "hydrazino"),
          entry("=N N", "hydrazono"),
          entry("N =C", "imino"),
          entry("NO O", "nitro"),
          entry("CF3 F", "trifluoromethyl"),
          entry("CF2 F", "difluoromethyl"),
          entry("CN2 N", "amidino"),
          entry("CO N", "carbamoyl"),
          entry("SOO N", "sulfamoyl"),
          entry("SOO O", "sulfo"),
          entry("PO O", "phosphono"),
          entry("B O", "borono"),
          entry("=C", "methylidene"),
          entry("=N", "imino"),
          entry("N", "amino"),
          entry("O", "oxy"),
          entry("S", "thio"),
          entry("CO", "carbonyl"),
          entry("CS", "thiocarbonyl"),
          entry("SO", "sulfinyl"),
          entry("SOO", "sulfonyl"),
          entry("PO", "phosphoryl"),
          entry("CF2", "difluoromethyl"),
          entry("CC", "vinylidene"),
          entry("CN", "imidoyl"),
          entry("CN2", "imidoyl"),
          entry("iPr", "isopropyl"),
          entry("tBu", "tert-butyl"),
          entry("F", "fluoro"),
          entry("Cl", "chloro"),
          entry("Br", "bromo"),
          entry("I", "iodo"));

  /** What is said for the endings of a name, applied after each step. */
  private static final List<Map.Entry<Pattern, String>> CONTRACTIONS =
      Stream.of(
              entry("^phenylamino$", "anilino"),
              entry("^phenylmethyl$", "benzyl"),
              entry("^phenylethyl$", "phenethyl"),
              entry("^phenylcarbonyl$", "benzoyl"),
              entry("^phenylvinyl$", "styryl"),
              entry("^phenylacryloyl$", "cinnamoyl"),
              entry("^phenylmethylidene$", "benzylidene"),
              entry("^methylcarbonyl$", "acetyl"),
              entry("^benzylcarbonyl$", "phenylacetyl"),
              entry("methylcarbonyl$", "acetyl"),
              entry("^ethylcarbonyl$", "propanoyl"),
              entry("(vinyl|polyenyl)vinyl$", "polyenyl"),
              entry("benzoylamino$", "benzamido"),
              entry("acetylamino$", "acetamido"),
              entry("^carbonylamino$", "amido"),
              entry("(?<!oxy)carbonylamino$", "carboxamido"),
              entry("sulfonylamino$", "sulfonamido"),
              entry("^vinylmethyl$", "allyl"),
              entry("^isopropylmethyl$", "isobutyl"),
              entry("((?:iso|tert-)?(?:phen|meth|eth|prop|but|alk))yloxy$", "$1oxy"),
              entry("^acetyloxy$", "acetoxy"),
              entry("^oxy$", "hydroxy"),
              entry("^hydroxycarbonyl$", "carboxy"))
          .map(rule -> entry(Pattern.compile(rule.getKey()), rule.getValue()))
          .toList();

  private BranchNames() {}

  /**
   * Returns the prefix for some links and the ring at their end, or null if there is no short one.
   * One of several words has parentheses.
   */
  static @Nullable String prefix(List<String> links, @Nullable RingSystem end) {
    return spelled(links, end == null ? "" : radical(end));
  }

  /** Says "alkyl" for the far part of a long chain. Without it, an ether would be an alcohol. */
  static @Nullable String shortened(List<String> links) {
    for (int kept = links.size() - 1; kept >= 0; kept--) {
      if (links.get(kept).equals("C") && (kept == 0 || !links.get(kept - 1).equals("C"))) {
        String prefix = spelled(links.subList(0, kept), "alkyl");
        if (prefix != null && (kept < 2 || prefix.length() <= LONGEST_SHORTENED)) {
          return prefix;
        }
      }
    }
    return null;
  }

  private static @Nullable String spelled(List<String> links, String farEnd) {
    String name = farEnd;
    boolean oneWord = true;
    int outer = links.size();
    for (int steps = 0; outer > 0; steps++) {
      Map.Entry<String, String> group = outermost(links.subList(0, outer));
      if (group == null || steps == LONGEST_SPELLED_OUT) {
        return null;
      }
      outer -= group.getKey().split(" ", -1).length;
      oneWord = name.isEmpty();
      name += group.getValue();
      for (Map.Entry<Pattern, String> contraction : CONTRACTIONS) {
        Matcher found = contraction.getKey().matcher(name);
        if (found.find()) {
          oneWord |= found.matches();
          name = found.replaceFirst(contraction.getValue());
        }
      }
    }
    // A thiouracil is something else than a uracil with a sulfur on it.
    name = name.equals("thio") ? "sulfanyl" : name.replaceFirst("^carbonyl", "acyl");
    return oneWord ? name : "(" + name + ")";
  }

  private static String radical(RingSystem system) {
    String name =
        RingNames.plain(system).replaceFirst("^[\\d,]+-(?!membered)", "").replaceFirst(".* ", "");
    return RADICALS.getOrDefault(
        name,
        name.startsWith("cyclo") && name.endsWith("ane")
            ? name.substring(0, name.length() - "ane".length()) + "yl"
            : RingNames.stem(name) + "yl");
  }

  private static Map.@Nullable Entry<String, String> outermost(List<String> links) {
    String text = " " + String.join(" ", links);
    for (Map.Entry<String, String> group : GROUPS) {
      if (text.endsWith(" " + group.getKey())) {
        return group;
      }
    }
    int carbons = 0;
    while (carbons < links.size() && links.get(links.size() - 1 - carbons).equals("C")) {
      carbons++;
    }
    return carbons == 0
        ? null
        : entry("C ".repeat(carbons).trim(), ALKYLS.get(Math.min(carbons, ALKYLS.size()) - 1));
  }
}
