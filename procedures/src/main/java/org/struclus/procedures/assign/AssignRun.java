package org.struclus.procedures.assign;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.struclus.procedures.cluster.SummaryRow;
import org.struclus.procedures.read.RunInput.Problem;
import org.struclus.procedures.runtime.JobProgress;
import org.struclus.procedures.runtime.MemoryReservation.Need;
import org.struclus.procedures.store.Member;
import org.struclus.procedures.store.write.MembershipWriter;
import org.struclus.procedures.store.write.Placement;

/**
 * One call of {@code struclus.assign}. It takes the new molecules a batch at a time: the workers
 * read and assign them, and they are written. Beyond that batch it holds only their ids.
 */
public final class AssignRun {
  private static final int BATCH = 5_000;
  private static final long BYTES_PER_ID = 40;
  private static final long BYTES_PER_PLACEMENT = 400;
  private static final long BYTES_PER_WORKER = 1 << 20;

  private final long start = System.nanoTime();
  private final List<Problem> firstProblems = new ArrayList<>();
  private long assigned;
  private long noise;
  private long skipped;

  /**
   * The result of {@code struclus.assign}.
   *
   * @param assigned the molecules that got a membership, noise included
   */
  public record Row(
      String name,
      long assigned,
      long noiseCount,
      long skipped,
      List<Map<String, Object>> problems,
      long millis) {}

  public AssignRun() {}

  /** Estimates the heap for so many new molecules, apart from the model and the transactions. */
  public static Need need(int molecules, int concurrency) {
    return new Need(
        molecules * BYTES_PER_ID
            + Math.min(molecules, BATCH) * BYTES_PER_PLACEMENT
            + concurrency * BYTES_PER_WORKER,
        "Assigning " + molecules + " structures",
        "assign them in parts, by `dataset` or `nodes`");
  }

  public void assign(
      List<String> elementIds, Newcomers newcomers, MembershipWriter writer, JobProgress progress) {
    progress.phase("assigning", elementIds.size());
    for (int done = 0; done < elementIds.size(); done += BATCH) {
      List<Placement> placements =
          newcomers.place(
              elementIds.subList(done, Math.min(elementIds.size(), done + BATCH)), this::skip);
      writer.write(placements).forEach(this::count);
      progress.advance(Math.min(BATCH, elementIds.size() - done));
      firstProblems.sort(Comparator.comparing(Problem::member, Member.ORDER));
      if (firstProblems.size() > SummaryRow.MOST_PROBLEMS) {
        firstProblems.subList(SummaryRow.MOST_PROBLEMS, firstProblems.size()).clear();
      }
    }
  }

  public Row row(String name) {
    return new Row(
        name,
        assigned,
        noise,
        skipped,
        SummaryRow.listed(firstProblems),
        TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
  }

  private void count(MembershipWriter.Written written) {
    assigned += written.added();
    noise += written.noise();
    written.deleted().forEach(member -> skip(new Problem(member, "it was deleted during the run")));
  }

  private void skip(Problem problem) {
    skipped++;
    firstProblems.add(problem);
  }
}
