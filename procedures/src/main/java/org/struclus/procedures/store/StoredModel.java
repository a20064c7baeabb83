package org.struclus.procedures.store;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.RelationshipType;
import org.struclus.config.MethodConfig;
import org.struclus.schema.StoredNames;

/** Every label, type and property of the stored model, which docs/stored-model.md describes. */
public final class StoredModel {
  /** The version of the stored model that this build writes, and the newest that it reads. */
  public static final int FORMAT_VERSION = 2;

  private StoredModel() {}

  /** Node labels. */
  public static final class Labels {
    public static final Label MOLECULE = Label.label(StoredNames.MOLECULE);
    public static final Label ATOM = Label.label(StoredNames.ATOM);
    public static final Label GRAPH = Label.label(StoredNames.GRAPH);
    public static final Label VERTEX = Label.label(StoredNames.VERTEX);
    public static final Label CLUSTERING = Label.label("Clustering");
    public static final Label CLUSTER = Label.label("Cluster");
    public static final Label NOISE = Label.label("Noise");
    public static final Label REPRESENTATIVE = Label.label("Representative");
    public static final Label PATTERN_ATOM = Label.label("PatternAtom");
    public static final Label PATTERN_VERTEX = Label.label("PatternVertex");
    public static final Label CORE = Label.label("Core");

    /** The root of a clustering, or of a tree of cores, that is being built or deleted. */
    public static final Label UNPUBLISHED_CLUSTERING = Label.label("UnpublishedClustering");

    /** A cluster, a representative, the noise or a core below such a root. */
    public static final Label UNPUBLISHED_PART = Label.label("UnpublishedPart");

    private static final Map<String, Label> ELEMENTS =
        StoredNames.ELEMENT_LABELS.entrySet().stream()
            .collect(
                Collectors.toUnmodifiableMap(Map.Entry::getKey, it -> Label.label(it.getValue())));

    private Labels() {}

    /** Returns the extra label by which Browser colours an atom, if its element is a common one. */
    public static Optional<Label> ofElement(String symbol) {
      return Optional.ofNullable(ELEMENTS.get(symbol));
    }
  }

  /** Relationship types. */
  public static final class Types {
    public static final RelationshipType HAS_ATOM = RelationshipType.withName(StoredNames.HAS_ATOM);
    public static final RelationshipType BOND = RelationshipType.withName(StoredNames.BOND);
    public static final RelationshipType HAS_VERTEX =
        RelationshipType.withName(StoredNames.HAS_VERTEX);
    public static final RelationshipType EDGE = RelationshipType.withName(StoredNames.EDGE);
    public static final RelationshipType HAS_CLUSTER = RelationshipType.withName("HAS_CLUSTER");
    public static final RelationshipType HAS_NOISE = RelationshipType.withName("HAS_NOISE");
    public static final RelationshipType IN_CLUSTER = RelationshipType.withName("IN_CLUSTER");
    public static final RelationshipType HAS_EXEMPLAR = RelationshipType.withName("HAS_EXEMPLAR");
    public static final RelationshipType HAS_REPRESENTATIVE =
        RelationshipType.withName("HAS_REPRESENTATIVE");
    public static final RelationshipType HAS_CORE = RelationshipType.withName("HAS_CORE");
    public static final RelationshipType IN_CORE = RelationshipType.withName("IN_CORE");
    public static final RelationshipType IS_CORE = RelationshipType.withName("IS_CORE");

    private Types() {}
  }

  /** Property keys. */
  public static final class Keys {
    // Molecules and plain graphs.
    public static final String DATASET = StoredNames.DATASET;
    public static final String ID = StoredNames.ID;
    public static final String NAME = StoredNames.NAME;
    public static final String SMILES = StoredNames.SMILES;
    public static final String ELEMENT = StoredNames.ELEMENT;
    public static final String CHARGE = StoredNames.CHARGE;
    public static final String HYDROGENS = StoredNames.HYDROGENS;
    public static final String AROMATIC = StoredNames.AROMATIC;
    public static final String ORDER = StoredNames.ORDER;
    public static final String LABEL = StoredNames.LABEL;
    public static final String CHECKSUM = StoredNames.CHECKSUM;

    // Clusterings. Each configuration key is a property too.
    public static final String FORMAT_VERSION = "formatVersion";
    public static final String PLUGIN_VERSION = "pluginVersion";
    public static final String CREATED_AT = "createdAt";
    public static final String NODES = "nodes";
    public static final String COMMON_DATASET = "commonDataset";
    public static final String SCHEMA = "schema";
    public static final String SOURCE = "source";
    public static final String PRESET = MethodConfig.PRESET;
    public static final String KEEP_SALTS = MethodConfig.KEEP_SALTS;
    public static final String TAUTOMERS = MethodConfig.TAUTOMERS;
    public static final String COVERAGE_FLOOR = "coverageFloor";
    public static final String RING_MARKS = "ringMarks";
    public static final String VERTEX_LABELS = "vertexLabels";
    public static final String EDGE_LABELS = "edgeLabels";
    public static final String MOLECULE_COUNT = "moleculeCount";
    public static final String CLUSTER_COUNT = "clusterCount";
    public static final String NOISE_COUNT = "noiseCount";
    public static final String SKIPPED = "skipped";
    public static final String RAN_ITERATIONS = "ranIterations";
    public static final String DID_CONVERGE = "didConverge";
    public static final String OVERRUNS = "overruns";

    // Clusters and their representatives.
    public static final String CLUSTERING = "clustering";
    public static final String CLUSTER_ID = "clusterId";
    public static final String SIZE = "size";
    public static final String COVERAGE = "coverage";
    public static final String TIE_BREAK = "tieBreak";
    public static final String RANK = "rank";
    public static final String SMARTS = "smarts";
    public static final String SUPPORT = "support";
    public static final String SPECIFICITY = "specificity";
    public static final String INDEX = "index";
    public static final String RING = "ring";

    // Cores.
    public static final String CORE_ID = "coreId";
    public static final String LEVEL = "level";
    public static final String PATTERN = "pattern";

    private Keys() {}
  }
}
