package org.struclus.procedures.report;

import java.time.ZonedDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.struclus.graph.LabelledGraph;
import org.struclus.hierarchy.CoreTree;
import org.struclus.labelling.Labelling;
import org.struclus.procedures.config.ClusterConfig;
import org.struclus.procedures.config.ReadScope;
import org.struclus.procedures.store.NodeReads;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Types;
import org.struclus.procedures.store.model.CoreReader;
import org.struclus.procedures.store.model.ModelReader;
import org.struclus.procedures.store.model.RepresentativeReader;
import org.struclus.report.ReportSource;
import org.struclus.report.RunFacts;

/** Reads a stored clustering for its report. Use it only inside {@code Catalog.reading}. */
public final class StoredSource implements ReportSource {
  private final Node clustering;
  private final Map<String, Object> properties;
  private final Labelling labelling;
  private final ReadScope scope;
  private final CoreReader cores;

  public StoredSource(Node clustering) {
    this.clustering = clustering;
    properties = clustering.getAllProperties();
    labelling = RepresentativeReader.labelling(clustering);
    scope = ReadScope.ofStored(properties);
    cores = new CoreReader(clustering);
  }

  @Override
  public RunFacts run() {
    Map<String, Object> settings = new LinkedHashMap<>();
    for (String key : ClusterConfig.KEYS) {
      Object value = properties.get(key);
      if (value != null) {
        settings.put(key, value);
      }
    }
    return new RunFacts(
        String.valueOf(properties.get(Keys.NAME)),
        properties.get(Keys.DATASET) instanceof String dataset ? dataset : null,
        properties.get(Keys.CREATED_AT) instanceof ZonedDateTime time ? time : null,
        properties.get(Keys.COVERAGE) instanceof Double coverage ? coverage : null,
        properties.get(Keys.SKIPPED) instanceof Long skipped ? skipped : 0,
        settings,
        labelling,
        NodeReads.flag(clustering, Keys.RING_MARKS));
  }

  @Override
  public List<Cluster> clusters() {
    return NodeReads.children(clustering, Types.HAS_CLUSTER).stream()
        .<Cluster>map(StoredCluster::new)
        .toList();
  }

  @Override
  public Members noise() {
    Node noise =
        NodeReads.children(clustering, Types.HAS_NOISE).stream()
            .findFirst()
            .orElseThrow(() -> ModelReader.damaged(clustering, "it has no :Noise node"));
    return new StoredMembers(noise, scope, labelling, cores);
  }

  @Override
  public int coreCount() {
    return cores.coreCount();
  }

  @Override
  public @Nullable CoreTree tree(Runnable cancellation) {
    return coreCount() == 0 ? null : cores.tree(cancellation);
  }

  private static Representative representative(Node node) {
    return new Representative(
        node.getProperty(Keys.NAME, "").toString(),
        node.getProperty(Keys.SMARTS, "").toString(),
        NodeReads.integer(node, Keys.SIZE),
        NodeReads.required(node, Keys.SUPPORT, Double.class),
        NodeReads.required(node, Keys.SPECIFICITY, Double.class));
  }

  private final class StoredCluster implements Cluster {
    private final Node node;
    private final int id;
    private final Members members;

    StoredCluster(Node node) {
      this.node = node;
      id = NodeReads.integer(node, Keys.CLUSTER_ID);
      members = new StoredMembers(node, scope, labelling, cores);
    }

    @Override
    public int id() {
      return id;
    }

    @Override
    public Members members() {
      return members;
    }

    @Override
    public double coverage() {
      return NodeReads.required(node, Keys.COVERAGE, Double.class);
    }

    @Override
    public List<Representative> representatives() {
      List<Node> nodes = RepresentativeReader.of(node);
      if (nodes.isEmpty()) {
        throw ModelReader.damaged(clustering, "a cluster has no representative");
      }
      return nodes.stream().map(StoredSource::representative).toList();
    }

    @Override
    public List<LabelledGraph> patterns() {
      try {
        return RepresentativeReader.of(node).stream()
            .map(it -> RepresentativeReader.pattern(it, labelling))
            .toList();
      } catch (IllegalArgumentException e) {
        throw ModelReader.damaged(clustering, String.valueOf(e.getMessage()));
      }
    }
  }
}
