package org.struclus.names;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Spells a branch as a prefix, from its far end inwards: phenyl and amino make anilino. */
final class BranchNames {
  private static final int LONGEST_SPELLED_OUT = 4;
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
          entry("C =N N CO", "acylhydrazono"),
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
              entry("carbonylamino$", "carboxamido"),
              entry("sulfonylamino$", "sulfonamido"),
              entry("(phen|meth|eth|prop|but|alk)yloxy$", "$1oxy"),
              entry("^oxy$", "hydroxy"),
              entry("^hydroxycarbonyl$", "carboxy"))
          .map(rule -> entry(Pattern.compile(rule.getKey()), rule.getValue()))
          .toList();

  private BranchNames() {}

  /**
   * Returns the prefix for some links and the ring at their end, or null if there is no short one.
   */
  static @Nullable String prefix(List<String> links, @Nullable RingSystem end) {
    String name = end == null ? "" : radical(end);
    int outer = links.size();
    for (int steps = 0; outer > 0; steps++) {
      Map.Entry<String, String> group = outermost(links.subList(0, outer));
      if (group == null || steps == LONGEST_SPELLED_OUT) {
        return null;
      }
      outer -= group.getKey().split(" ", -1).length;
      name += group.getValue();
      for (Map.Entry<Pattern, String> contraction : CONTRACTIONS) {
        name = contraction.getKey().matcher(name).replaceFirst(contraction.getValue());
      }
    }
    return name;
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
