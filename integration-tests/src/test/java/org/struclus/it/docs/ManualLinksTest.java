package org.struclus.it.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The manual's relative links lead somewhere. Links to other hosts are not followed. */
class ManualLinksTest {
  @Test
  void everyLinkAndAnchorResolves() throws IOException {
    List<String> broken = new ArrayList<>();
    for (ManualPage page : ManualPage.all()) {
      for (URI link : relativeLinks(page)) {
        if (!resolves(page, link)) {
          broken.add(page + ": " + link);
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void theReadmeLinksToEveryPage() throws IOException {
    List<ManualPage> pages = ManualPage.all();
    ManualPage readme = pages.get(0);

    assertThat(relativeLinks(readme).stream().map(link -> target(readme, link)).toList())
        .containsAll(pages.stream().skip(1).map(ManualPage::file).toList());
  }

  private static List<URI> relativeLinks(ManualPage page) {
    return page.html().select("a[href], img[src]").stream()
        .map(element -> URI.create(element.attr(element.hasAttr("href") ? "href" : "src")))
        .filter(link -> !link.isAbsolute())
        .toList();
  }

  private static boolean resolves(ManualPage page, URI link) throws IOException {
    Path target = target(page, link);
    String anchor = link.getFragment();
    return Files.exists(target)
        && (anchor == null || ManualPage.read(target).html().getElementById(anchor) != null);
  }

  private static Path target(ManualPage page, URI link) {
    String path = link.getPath();
    return path.isEmpty() ? page.file() : page.file().resolveSibling(path).normalize();
  }
}
