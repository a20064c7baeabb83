package org.struclus.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.struclus.chemistry.StructureException;
import org.struclus.search.index.IndexBlock;
import org.struclus.search.index.MostSimilar;
import org.struclus.search.index.QuerySearch;
import org.struclus.search.index.SimilaritySearch;
import org.struclus.search.molecule.IndexedMolecule;
import org.struclus.work.Workers;

/**
 * Molecules that are ready to be searched, known by their positions. It is immutable, and threads
 * can share it.
 *
 * <pre>{@code
 * MoleculeIndex index = MoleculeIndex.of(smiles);
 * List<Integer> amides = index.substructure(MoleculeQuery.parse("C(=O)[NH2]", Syntax.SMARTS)).positions();
 * List<MoleculeIndex.Neighbour> nearest = index.similar("CC(=O)Oc1ccccc1C(=O)O", 10, 0);
 * }</pre>
 */
public final class MoleculeIndex {
  /**
   * What a search found, in ascending order.
   *
   * @param undecided the molecules for which it reached its bound on steps
   */
  public record Matches(List<Integer> positions, List<Integer> undecided) {}

  /** A molecule and its Tanimoto similarity on ECFP4 features. */
  public record Neighbour(int position, double similarity) {}

  private final List<IndexBlock> blocks;

  private MoleculeIndex(List<IndexBlock> blocks) {
    this.blocks = blocks;
  }

  /** Indexes molecules on the calling thread. */
  public static MoleculeIndex of(List<String> smiles) {
    return of(smiles, Workers.onCallingThread());
  }

  /** Indexes molecules, or throws a {@link StructureException} that names a bad one's position. */
  public static MoleculeIndex of(List<String> smiles, Workers workers) {
    return new MoleculeIndex(
        workers.map(
            (smiles.size() + IndexBlock.CAPACITY - 1) / IndexBlock.CAPACITY,
            () -> smiles,
            (all, block) -> block(all, block * IndexBlock.CAPACITY, workers)));
  }

  /** Finds all molecules that contain a query, on the calling thread. */
  public Matches substructure(MoleculeQuery query) {
    return substructure(query, Integer.MAX_VALUE, Workers.onCallingThread());
  }

  /** Finds the first molecules that contain a query, and the undecided ones before the last. */
  public Matches substructure(MoleculeQuery query, int limit, Workers workers) {
    Matches all = new Matches(new ArrayList<>(), new ArrayList<>());
    int round = limit == Integer.MAX_VALUE ? blocks.size() : workers.concurrency();
    for (int start = 0; start < blocks.size() && all.positions.size() < limit; start += round) {
      int first = start;
      int wanted = limit - all.positions.size();
      for (Matches found :
          workers.map(
              Math.min(round, blocks.size() - first),
              () -> query.search(workers::checkCancelled),
              (search, i) -> matches(search, first + i, wanted))) {
        all.positions.addAll(found.positions);
        all.undecided.addAll(found.undecided);
      }
    }
    if (all.positions.size() < limit) {
      return new Matches(List.copyOf(all.positions), List.copyOf(all.undecided));
    }
    int last = limit <= 0 ? -1 : all.positions.get(limit - 1);
    return new Matches(
        all.positions.stream().filter(it -> it <= last).toList(),
        all.undecided.stream().filter(it -> it < last).toList());
  }

  /** Returns the most similar molecules, best first. Equal ones come in the order of the index. */
  public List<Neighbour> similar(String smiles, int topK, double minSimilarity) {
    SimilaritySearch search = new SimilaritySearch(IndexedMolecule.of(smiles));
    MostSimilar<Neighbour> best =
        new MostSimilar<>(
            topK,
            minSimilarity,
            Neighbour::similarity,
            Comparator.comparingInt(Neighbour::position));
    for (int block = 0; block < blocks.size(); block++) {
      int offset = block * IndexBlock.CAPACITY;
      search.in(
          blocks.get(block),
          best,
          (position, similarity) -> new Neighbour(offset + position, similarity));
    }
    return best.bestFirst();
  }

  private Matches matches(QuerySearch search, int block, int limit) {
    Matches found = new Matches(new ArrayList<>(), new ArrayList<>());
    search.in(
        blocks.get(block),
        (position, verdict) -> {
          (verdict == Verdict.MATCH ? found.positions : found.undecided)
              .add(block * IndexBlock.CAPACITY + position);
          return found.positions.size() < limit;
        });
    return found;
  }

  private static IndexBlock block(List<String> smiles, int first, Workers workers) {
    List<IndexedMolecule> molecules = new ArrayList<>();
    for (String text :
        smiles.subList(first, Math.min(smiles.size(), first + IndexBlock.CAPACITY))) {
      workers.checkCancelled();
      try {
        molecules.add(IndexedMolecule.of(text));
      } catch (StructureException e) {
        throw new StructureException(
            "at position " + (first + molecules.size()) + ", " + e.getMessage());
      }
    }
    return new IndexBlock(molecules);
  }
}
