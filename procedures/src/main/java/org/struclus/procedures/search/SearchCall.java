package org.struclus.procedures.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.struclus.procedures.runtime.Caller;
import org.struclus.procedures.search.index.MoleculeLookup;
import org.struclus.procedures.search.index.SearchHit;
import org.struclus.procedures.search.index.SearchJobs;
import org.struclus.search.MoleculeQuery;
import org.struclus.search.index.MostSimilar;
import org.struclus.search.index.SimilaritySearch;
import org.struclus.search.molecule.IndexedMolecule;
import org.struclus.work.Workers;

/** One search. With a fresh index it starts no job and no transaction. */
public final class SearchCall {
  private final SearchConfig config;
  private final Caller caller;
  private final Transaction transaction;
  private final SearchSpaces spaces;
  private final SearchProblems problems;
  private final @Nullable String dataset;
  private int returned;

  /** A row of {@code struclus.search.substructure}. */
  public record Match(Node node, String id, @Nullable String problem, @Nullable String notice) {}

  /** A row of {@code struclus.search.similar}. */
  public record Neighbour(
      Node node,
      String id,
      @Nullable Double similarity,
      @Nullable String problem,
      @Nullable String notice) {}

  public SearchCall(
      SearchConfig config,
      Caller caller,
      Transaction transaction,
      SearchJobs jobs,
      Workers helpers) {
    this.config = config;
    this.caller = caller;
    this.transaction = transaction;
    spaces = new SearchSpaces(config.scope(), caller, transaction, jobs, helpers);
    problems = new SearchProblems(config.listProblems());
    dataset = config.scope().dataset();
  }

  public Stream<Match> substructure(@Nullable Object argument) {
    MoleculeQuery query = QueryArgument.read(argument, config.syntax(), caller, transaction);
    return rows(
        space -> {
          int limit = space.filtered() ? Integer.MAX_VALUE : config.limit();
          Iterator<SearchHit> found =
              new PartHits<>(
                  space,
                  () -> query.search(caller::checkCancelled),
                  (part, search) -> part.containing(search, dataset, limit));
          return () -> nextMatch(found, space);
        },
        (hit, notice) -> new Match(node(hit), hit.entry().id(), hit.problem(), notice));
  }

  public Stream<Neighbour> similar(String smiles) {
    SimilaritySearch query = new SimilaritySearch(IndexedMolecule.of(smiles));
    return rows(
        space -> new ArrayDeque<>(nearest(query, space))::poll,
        (hit, notice) ->
            new Neighbour(
                node(hit),
                hit.entry().id(),
                hit.problem() == null ? Double.valueOf(hit.similarity()) : null,
                hit.problem(),
                notice));
  }

  private <R> Stream<R> rows(
      Function<SearchSpace, Supplier<@Nullable SearchHit>> search,
      BiFunction<SearchHit, @Nullable String, R> row) {
    SearchSpace space = spaces.open();
    try {
      space.unreadable().forEach(problem -> problems.add(space.check().apply(problem)));
      SearchRows<R> rows = new SearchRows<>(search.apply(space), problems, space.notice(), row);
      return StreamSupport.stream(rows, false).onClose(space.release());
    } catch (RuntimeException | Error failure) {
      space.release().run();
      throw failure;
    }
  }

  private @Nullable SearchHit nextMatch(Iterator<SearchHit> found, SearchSpace space) {
    while (returned < config.limit() && found.hasNext()) {
      SearchHit hit = space.check().apply(found.next());
      if (hit != null && hit.problem() == null) {
        returned++;
        return hit;
      }
      problems.add(hit);
    }
    return null;
  }

  // Only the calling thread can tell what the caller may see, so it asks for more until it has
  // enough.
  private List<SearchHit> nearest(SimilaritySearch query, SearchSpace space) {
    int topK = config.limit();
    for (long asked = topK; ; asked = Math.min(Integer.MAX_VALUE, 8 * asked)) {
      MostSimilar<SearchHit> best =
          new MostSimilar<>(
              (int) asked, config.minSimilarity(), SearchHit::similarity, SearchHit.ORDER);
      boolean first = asked == topK;
      new PartHits<>(space, () -> query, (part, search) -> part.offerTo(best, search, dataset))
          .forEachRemaining(problem -> problems.add(first ? problem : null));
      List<SearchHit> candidates = best.bestFirst();
      List<SearchHit> seen = new ArrayList<>();
      for (int i = 0; i < candidates.size() && seen.size() < topK; i++) {
        SearchHit hit = space.check().apply(candidates.get(i));
        if (hit != null) {
          seen.add(hit);
        }
      }
      if (seen.size() == topK || candidates.size() < asked) {
        return seen;
      }
    }
  }

  private Node node(SearchHit hit) {
    return MoleculeLookup.node(transaction, hit.entry().node());
  }
}
