package org.struclus.procedures.read;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.struclus.procedures.store.Member;

/**
 * The members of a run, in the pages that the workers packed. Each is made when it is asked for.
 */
public final class MemberPages extends AbstractList<Member> implements RandomAccess {
  private final List<Page> pages;
  // The position of each page's first member, and then the size.
  private final int[] starts;

  /** Lists the members of batches that were read. */
  public static <T> MemberPages of(List<MemberReader.Batch<T>> read) {
    return new MemberPages(read.stream().map(MemberReader.Batch::members).toList());
  }

  public MemberPages(List<Page> all) {
    pages = all.stream().filter(page -> page.size() > 0).toList();
    starts = new int[pages.size() + 1];
    for (int page = 0; page < pages.size(); page++) {
      starts[page + 1] = starts[page] + pages.get(page).size();
    }
  }

  @Override
  public Member get(int index) {
    int found = Arrays.binarySearch(starts, index);
    int page = found >= 0 ? found : -found - 2;
    return pages.get(page).get(index - starts[page]);
  }

  @Override
  public int size() {
    return starts[pages.size()];
  }

  /** The members of one batch. */
  static final class Page {
    private final PackedStrings elementIds = new PackedStrings();
    private final PackedStrings datasets = new PackedStrings();
    private final PackedStrings ids = new PackedStrings();
    private final @Nullable Label[] labels;

    Page(List<Member> members) {
      labels = new Label[members.size()];
      for (int i = 0; i < labels.length; i++) {
        Member member = members.get(i);
        elementIds.add(member.elementId());
        datasets.add(member.dataset());
        ids.add(member.id());
        labels[i] = member.label();
      }
      elementIds.trim();
      datasets.trim();
      ids.trim();
    }

    private int size() {
      return labels.length;
    }

    private Member get(int index) {
      return new Member(elementIds.get(index), labels[index], datasets.get(index), ids.get(index));
    }
  }
}
