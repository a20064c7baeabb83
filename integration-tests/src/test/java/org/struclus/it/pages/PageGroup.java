package org.struclus.it.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.zip.InflaterInputStream;
import org.jsoup.nodes.Document;
import org.openqa.selenium.json.Json;

/** A cluster or the noise, as a report's data holds it. */
record PageGroup(long id, long drawn, List<List<Object>> members, String pictures) {
  @SuppressWarnings("unchecked")
  static List<PageGroup> all(Document page) {
    List<Map<String, Object>> data =
        new Json().toType(page.expectFirst("#data").data(), Json.LIST_OF_MAPS_TYPE);
    return data.stream()
        .skip(1)
        .map(
            it ->
                new PageGroup(
                    (Long) it.get("id"),
                    (Long) it.get("drawn"),
                    (List<List<Object>>) it.get("members"),
                    (String) it.get("pictures")))
        .toList();
  }

  static PageGroup of(Document page, long id) {
    return all(page).stream().filter(group -> group.id == id).findFirst().orElseThrow();
  }

  static List<Long> drawnClusters(Document page) {
    return all(page).stream().filter(it -> it.id >= 0 && it.drawn > 0).map(PageGroup::id).toList();
  }

  static boolean isHighlighted(String svg) {
    return svg.contains("stroke=\"#fd8\"");
  }

  /** Returns the SVG of each drawn member. */
  List<String> drawings() throws IOException {
    byte[] packed = Base64.getDecoder().decode(pictures);
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
      return new String(in.readAllBytes(), UTF_8).lines().limit(drawn).toList();
    }
  }
}
