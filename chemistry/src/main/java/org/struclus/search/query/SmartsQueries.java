package org.struclus.search.query;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.openscience.cdk.AtomRef;
import org.openscience.cdk.BondRef;
import org.openscience.cdk.CDKConstants;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.isomorphism.matchers.Expr;
import org.openscience.cdk.isomorphism.matchers.QueryAtom;
import org.openscience.cdk.isomorphism.matchers.QueryBond;
import org.struclus.chemistry.BondLabel;
import org.struclus.search.molecule.AtomField;
import org.struclus.search.molecule.IndexedMolecule;

/**
 * Compiles what CDK's SMARTS parser has read. A primitive that is not known here is left to CDK.
 */
final class SmartsQueries {
  private static final AtomTest IN_RING = AtomTest.of(AtomField.IN_RING, 1);

  private SmartsQueries() {}

  static QueryGraph of(IAtomContainer parsed) {
    QueryGraph query = new QueryGraph();
    for (IAtom atom : parsed.atoms()) {
      Integer group = atom.getProperty(CDKConstants.REACTION_GROUP);
      query.addAtom(
          atom(((QueryAtom) AtomRef.deref(atom)).getExpression()), group == null ? 0 : group);
    }
    for (IBond bond : parsed.bonds()) {
      int kinds = bond(((QueryBond) BondRef.deref(bond)).getExpression());
      query.bonds.add(
          new QueryGraph.Bond(
              parsed.indexOf(bond.getBegin()), parsed.indexOf(bond.getEnd()), kinds));
    }
    return query;
  }

  private static AtomTest atom(Expr expr) {
    int value = expr.value();
    return switch (expr.type()) {
      case TRUE, STEREOCHEMISTRY -> AtomTest.ANY;
      case FALSE, NONE -> AtomTest.NEVER;
      case AND -> atom(expr.left()).and(atom(expr.right()));
      case OR -> atom(expr.left()).or(atom(expr.right()));
      case NOT -> isStereo(expr.left()) ? AtomTest.ANY : atom(expr.left()).not();
      case RECURSIVE -> recursive(of(expr.subquery()));
      case IS_AROMATIC -> AtomTest.of(AtomField.AROMATIC, 1);
      case IS_ALIPHATIC -> AtomTest.of(AtomField.AROMATIC, 0);
      case IS_IN_RING -> IN_RING;
      case IS_IN_CHAIN -> AtomTest.of(AtomField.IN_RING, 0);
      case ELEMENT -> AtomTest.of(AtomField.ELEMENT, value);
      case ALIPHATIC_ELEMENT ->
          AtomTest.of(AtomField.ELEMENT, value).and(AtomTest.of(AtomField.AROMATIC, 0));
      case AROMATIC_ELEMENT ->
          AtomTest.of(AtomField.ELEMENT, value).and(AtomTest.of(AtomField.AROMATIC, 1));
      case IS_HETERO ->
          AtomTest.of(AtomField.ELEMENT, IAtom.C).or(AtomTest.of(AtomField.ELEMENT, IAtom.H)).not();
      case TOTAL_H_COUNT -> AtomTest.of(AtomField.HYDROGENS, value);
      case IMPL_H_COUNT -> AtomTest.of(AtomField.COUNTED_HYDROGENS, value);
      case HAS_IMPLICIT_HYDROGEN -> AtomTest.of(AtomField.COUNTED_HYDROGENS, 0).not();
      case DEGREE -> AtomTest.of(AtomField.DEGREE, value);
      case TOTAL_DEGREE -> AtomTest.of(AtomField.CONNECTIONS, value);
      case FORMAL_CHARGE -> AtomTest.of(AtomField.CHARGE, value);
      case ISOTOPE -> isotope(value);
      case HAS_UNSPEC_ISOTOPE -> isotope(0);
      case HAS_ISOTOPE -> isotope(0).not();
      case VALENCE -> AtomTest.of((matcher, v) -> valence(matcher.molecule(), v) == value);
      case RING_BOND_COUNT ->
          AtomTest.of(
              (matcher, v) ->
                  sum(matcher.molecule(), v, kind -> kind / IndexedMolecule.IN_RING) == value);
      case HYBRIDISATION_NUMBER ->
          AtomTest.of((matcher, v) -> hybridisation(matcher.molecule(), v) == value);
      case RING_COUNT ->
          IN_RING.and(AtomTest.of((matcher, v) -> matcher.facts().ringSizes(v).length == value));
      case RING_SMALLEST -> ringOfSize(value, 1);
      case RING_SIZE -> ringOfSize(value, Integer.MAX_VALUE);
      default -> AtomTest.of((matcher, v) -> expr.matches(matcher.facts().atom(v)));
    };
  }

  static AtomTest isotope(int mass) {
    return AtomTest.of((matcher, v) -> matcher.molecule().isotope(v) == mass);
  }

  private static AtomTest ringOfSize(int size, int amongSmallest) {
    return IN_RING.and(
        AtomTest.of(
            (matcher, v) ->
                IntStream.of(matcher.facts().ringSizes(v))
                    .limit(amongSmallest)
                    .anyMatch(it -> it == size)));
  }

  // What is certain of the pattern's first atom is tested without entering the pattern.
  private static AtomTest recursive(QueryGraph pattern) {
    if (pattern.atoms.isEmpty()) {
      return AtomTest.NEVER;
    }
    QueryPlan plan = new QueryPlan(pattern, true);
    AtomTest first = pattern.atoms.get(0);
    return new AtomTest(first.mask(), first.value(), (matcher, v) -> matcher.search(plan, v));
  }

  private static int bond(Expr expr) {
    int single = QueryGraph.withLabel(BondLabel.SINGLE);
    int doubled = QueryGraph.withLabel(BondLabel.DOUBLE);
    return switch (expr.type()) {
      case TRUE, STEREOCHEMISTRY -> QueryGraph.ANY_BOND;
      case AND -> bond(expr.left()) & bond(expr.right());
      case OR -> bond(expr.left()) | bond(expr.right());
      case NOT -> QueryGraph.ANY_BOND & ~(isStereo(expr.left()) ? 0 : bond(expr.left()));
      case ALIPHATIC_ORDER, ORDER ->
          QueryGraph.withLabel(expr.value() > BondLabel.TRIPLE ? BondLabel.OTHER : expr.value());
      case IS_AROMATIC -> QueryGraph.AROMATIC_BOND;
      case IS_ALIPHATIC -> QueryGraph.ANY_BOND & ~QueryGraph.AROMATIC_BOND;
      case IS_IN_RING -> QueryGraph.RING_BOND;
      case IS_IN_CHAIN -> QueryGraph.ANY_BOND & ~QueryGraph.RING_BOND;
      case SINGLE_OR_AROMATIC -> single | QueryGraph.AROMATIC_BOND;
      case DOUBLE_OR_AROMATIC -> doubled | QueryGraph.AROMATIC_BOND;
      case SINGLE_OR_DOUBLE -> single | doubled;
      default -> 0;
    };
  }

  private static boolean isStereo(Expr expr) {
    return expr.type() == Expr.Type.STEREOCHEMISTRY
        || (expr.type() == Expr.Type.OR && isStereo(expr.left()) && isStereo(expr.right()));
  }

  private static int valence(IndexedMolecule molecule, int v) {
    return AtomField.COUNTED_HYDROGENS.of(molecule.atom(v))
        + sum(molecule, v, kind -> kind & IndexedMolecule.ORDER);
  }

  // By its bonds alone, so an amide's nitrogen counts as sp3.
  private static int hybridisation(IndexedMolecule molecule, int v) {
    int atom = molecule.atom(v);
    int further = sum(molecule, v, kind -> Math.max(0, (kind & IndexedMolecule.ORDER) - 1));
    if (AtomField.AROMATIC.of(atom) == 1) {
      return 2;
    }
    return AtomField.CONNECTIONS.of(atom) > 3 ? 3 : Math.max(1, 3 - further);
  }

  private static int sum(IndexedMolecule molecule, int v, IntUnaryOperator ofKind) {
    int sum = 0;
    for (int arc = molecule.firstArc(v); arc < molecule.endArc(v); arc++) {
      sum += ofKind.applyAsInt(molecule.kind(arc));
    }
    return sum;
  }
}
