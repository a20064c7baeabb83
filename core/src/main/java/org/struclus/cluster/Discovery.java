package org.struclus.cluster;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Looks for new {@link Families}. Neighbours are found exactly, at a cost that is quadratic in the
 * block, so no block is larger than {@link #MAX_BLOCK}.
 */
final class Discovery {
  private static final int MAX_BLOCK = 12_000;
  // Blocks are planned from a sample, and so are planned with room to spare.
  private static final double BLOCK_FILL = 0.8;
  private static final int SAMPLED_PER_BLOCK = 400;
  private static final int BACKGROUND = 4_096;
  // What a family must be in a sample in order to stand for all the data.
  private static final int MIN_SAMPLED_SIZE = 30;
  private static final double MAX_SAMPLED_LEAK = 0.05;

  private final Corpus corpus;
  private final Parameters parameters;
  private final long population;
  private @Nullable Background background;

  Discovery(Corpus corpus, Parameters parameters) {
    this.corpus = corpus;
    this.parameters = parameters;
    population = count(item -> true);
  }

  /**
   * Returns the families of data that fit in one block. Of more data, it returns the large and
   * isolated families of a sample, which blocks would cut apart.
   */
  List<Cluster> inSample() {
    Parameters settings = parameters;
    boolean whole = population <= MAX_BLOCK;
    return corpus
        .groups(
            item -> 0,
            whole ? MAX_BLOCK : MAX_BLOCK / 2,
            Corpus.Reads.ALL,
            (key, items, scratch) -> {
              Block block =
                  new Block(
                      items, new Background(List.of(), items.size(), scratch), false, scratch);
              return whole
                  ? Families.find(block, settings, 1, 1, scratch)
                  : Families.find(block, settings, MIN_SAMPLED_SIZE, MAX_SAMPLED_LEAK, scratch);
            })
        .getOrDefault(0, List.of());
  }

  /** Returns the families of the noise. */
  List<Cluster> inNoise() {
    Corpus.Filter isNoise = item -> item.cluster == Assignment.NOISE;
    Blocking blocking = blocking(isNoise);
    corpus.pass(
        0,
        (item, counters, scratch) -> item.block = isNoise.test(item) ? blocking.blockOf(item) : -1);
    Parameters settings = parameters;
    Background all = background();
    boolean cut = blocking.cuts();
    return corpus
        .groups(
            item -> item.block,
            MAX_BLOCK,
            Corpus.Reads.ALL,
            (key, items, scratch) ->
                Families.find(new Block(items, all, cut, scratch), settings, 1, 1, scratch))
        .values()
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private Blocking blocking(Corpus.Filter filter) {
    long count = count(filter);
    double blocks = count / (BLOCK_FILL * MAX_BLOCK);
    List<Item> sample =
        blocks <= 1
            ? List.of()
            : corpus.sample(filter, (int) Math.max(BACKGROUND, SAMPLED_PER_BLOCK * blocks));
    int maxPart = (int) (sample.size() / Math.max(1, blocks));
    return corpus
        .tasks(
            1, (task, scratch) -> Blocking.learn(Item.gathered(sample), maxPart, scratch.asTasks()))
        .get(0);
  }

  private Background background() {
    if (background == null) {
      List<Item> sample = corpus.sample(item -> true, BACKGROUND);
      background =
          corpus
              .tasks(
                  1, (task, scratch) -> new Background(Item.gathered(sample), population, scratch))
              .get(0);
    }
    return background;
  }

  private long count(Corpus.Filter filter) {
    return corpus.pass(1, (item, counters, scratch) -> counters[0] += filter.test(item) ? 1 : 0)[0];
  }
}
