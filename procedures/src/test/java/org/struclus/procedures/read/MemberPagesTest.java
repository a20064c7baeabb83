package org.struclus.procedures.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.neo4j.graphdb.Label;
import org.struclus.procedures.store.Member;

class MemberPagesTest {
  // The two faces share the first half of their surrogate pairs.
  private static final List<String> PIECES = List.of("a", "b", "ü", "😀", "😁", "4:".repeat(200));

  private final Random random = new Random(1);

  @Test
  void packedMembersComeBackAsTheyWereEvenBesideEmptyPages() {
    List<Member> all = new ArrayList<>();
    List<MemberPages.Page> pages = new ArrayList<>();
    for (int page = 0; page < 300; page++) {
      int start = all.size();
      for (int left = random.nextInt(6); left > 0; left--) {
        all.add(
            new Member(text(), random.nextBoolean() ? Label.label(text()) : null, text(), text()));
      }
      pages.add(new MemberPages.Page(all.subList(start, all.size())));
    }
    assertThat(new MemberPages(pages)).containsExactlyElementsOf(all);
  }

  private String text() {
    StringBuilder text = new StringBuilder();
    random.ints(random.nextInt(4), 0, PIECES.size()).mapToObj(PIECES::get).forEach(text::append);
    return text.toString();
  }
}
