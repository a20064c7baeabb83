package org.struclus.procedures.report;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.struclus.hierarchy.CoreTree;
import org.struclus.labelling.Labelling;
import org.struclus.procedures.config.ClusterConfig;
import org.struclus.procedures.config.ReadScope;
import org.struclus.procedures.config.SchemaMapping.Term;
import org.struclus.procedures.read.StoredStructure;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Types;
import org.struclus.procedures.store.model.CoreReader;
import org.struclus.report.ReportSource;
import org.struclus.report.ReportSource.Structure;

/** The members of a stored cluster or of the noise. Users may delete any of them meanwhile. */
final class StoredMembers implements ReportSource.Members {
  private final Node group;
  private final ReadScope scope;
  private final Labelling labelling;
  private final CoreReader cores;
  private final int size;

  StoredMembers(Node group, ReadScope scope, Labelling labelling, CoreReader cores) {
    this.group = group;
    this.scope = scope;
    this.labelling = labelling;
    this.cores = cores;
    // The stored size still counts the members that a user has deleted since.
    size = group.getDegree(Types.IN_CLUSTER, Direction.INCOMING);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public void forEach(ReportSource.Visitor visitor) {
    try (ResourceIterable<Relationship> memberships =
        group.getRelationships(Direction.INCOMING, Types.IN_CLUSTER)) {
      for (Relationship membership : memberships) {
        try {
          Node node = membership.getStartNode();
          visitor.visit(new MemberNode(node), coverage(membership), () -> coreOf(node));
        } catch (NotFoundException deletedMeanwhile) {
          // It is no longer a member.
        }
      }
    }
  }

  // The search passes all of a molecule's atoms, which a clustering without a tree can spare.
  private int coreOf(Node member) {
    return cores.coreCount() == 0 ? CoreTree.NONE : cores.coreOf(member);
  }

  private boolean holdsMolecules() {
    return scope.mapping().kind() != ClusterConfig.Schema.GRAPH;
  }

  private static double coverage(Relationship membership) {
    return membership.getProperty(Keys.COVERAGE, null) instanceof Number share
            && Double.isFinite(share.doubleValue())
        ? share.doubleValue()
        : Double.NaN;
  }

  private final class MemberNode implements ReportSource.Member {
    private final Node node;

    MemberNode(Node node) {
      this.node = node;
    }

    @Override
    public Object id() {
      return node.getProperty(scope.mapping().name(Term.ID), node.getElementId());
    }

    @Override
    public String key() {
      return node.getElementId();
    }

    @Override
    public @Nullable Object name() {
      try {
        return property(Keys.NAME);
      } catch (NotFoundException deletedMeanwhile) {
        return null;
      }
    }

    @Override
    public @Nullable String smiles() {
      try {
        return holdsMolecules()
                && property(scope.mapping().name(Term.SMILES)) instanceof String text
            ? text
            : null;
      } catch (NotFoundException deletedMeanwhile) {
        return null;
      }
    }

    @Override
    public @Nullable Object property(String key) {
      return node.getProperty(key, null);
    }

    @Override
    public Map<String, Object> properties() {
      try {
        Map<String, Object> own = new HashMap<>(node.getAllProperties());
        own.remove(scope.mapping().name(Term.ID));
        if (holdsMolecules()) {
          own.remove(scope.mapping().name(Term.SMILES));
        }
        return own;
      } catch (NotFoundException deletedMeanwhile) {
        return Map.of();
      }
    }

    @Override
    public @Nullable Structure structure() {
      if (!holdsMolecules()) {
        return null;
      }
      try {
        StoredStructure stored =
            StoredStructure.read(node, scope.mapping(), scope.source(), labelling);
        return new Structure(stored.graph(), requireNonNull(stored.molecule()), stored.smiles());
      } catch (IllegalArgumentException | NotFoundException changedSinceTheRun) {
        return null;
      }
    }
  }
}
