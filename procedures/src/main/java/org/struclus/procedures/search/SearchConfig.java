package org.struclus.procedures.search;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.struclus.config.ConfigReader;
import org.struclus.procedures.config.ClusterConfig;
import org.struclus.procedures.config.ClusterConfig.Schema;
import org.struclus.procedures.config.ClusterConfig.Source;
import org.struclus.procedures.config.SchemaMapping;
import org.struclus.procedures.search.index.SearchScope;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.search.MoleculeQuery.Syntax;

/**
 * The validated configuration of a search.
 *
 * @param limit the most hits, which for similarity is {@code topK}
 * @param listProblems whether each molecule that could not be searched gets a row
 */
public record SearchConfig(
    SearchScope scope,
    Syntax syntax,
    int limit,
    double minSimilarity,
    boolean listProblems,
    int concurrency) {
  static final String LIST_PROBLEMS = "listProblems";

  private static final String LIMIT = "limit";
  private static final String SYNTAX = "syntax";
  private static final String TOP_K = "topK";
  private static final String MIN_SIMILARITY = "minSimilarity";
  private static final int DEFAULT_TOP_K = 10;
  private static final List<String> SUBSTRUCTURE_KEYS = keys(LIMIT, SYNTAX);
  private static final List<String> SIMILARITY_KEYS = keys(TOP_K, MIN_SIMILARITY);

  public static SearchConfig ofSubstructure(@Nullable Map<String, ?> map, int poolSize) {
    ConfigReader config = new ConfigReader(map, SUBSTRUCTURE_KEYS);
    return of(
        config, config.integer(LIMIT, 0, Integer.MAX_VALUE).orElse(Integer.MAX_VALUE), poolSize);
  }

  public static SearchConfig ofSimilarity(@Nullable Map<String, ?> map, int poolSize) {
    ConfigReader config = new ConfigReader(map, SIMILARITY_KEYS);
    return of(config, config.integer(TOP_K, 1, Integer.MAX_VALUE).orElse(DEFAULT_TOP_K), poolSize);
  }

  private static SearchConfig of(ConfigReader config, int limit, int poolSize) {
    SchemaMapping mapping = SchemaMapping.of(config);
    if (mapping.kind() == Schema.GRAPH) {
      throw new IllegalArgumentException(
          "The `schema` describes plain graphs, and only molecules can be searched.");
    }
    String allowed = "a number from 0 to 1";
    double least = config.typed(MIN_SIMILARITY, Double.class, allowed).orElse(0.0);
    if (least < 0 || least > 1) {
      throw config.invalid(MIN_SIMILARITY, allowed);
    }
    return new SearchConfig(
        new SearchScope(
            mapping,
            config.choice(Keys.SOURCE, Source.class).orElse(Source.AUTO),
            config.string(Keys.DATASET).orElse(null)),
        config.choice(SYNTAX, Syntax.class).orElse(Syntax.AUTO),
        limit,
        least,
        config.bool(LIST_PROBLEMS).orElse(false),
        ClusterConfig.concurrency(config, poolSize));
  }

  private static List<String> keys(String first, String second) {
    return List.of(
        Keys.DATASET,
        first,
        second,
        LIST_PROBLEMS,
        Keys.SCHEMA,
        Keys.SOURCE,
        ClusterConfig.CONCURRENCY);
  }
}
