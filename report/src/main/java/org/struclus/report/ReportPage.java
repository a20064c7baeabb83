package org.struclus.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.function.BiFunction;
import org.struclus.labelling.PlainLabelling;
import org.struclus.report.ReportContents.Group;
import org.struclus.work.Workers;

/** Puts the page together. All content is in the markup: the script only hides and orders it. */
public final class ReportPage {
  private static final String STYLE = resource("report.css");
  private static final String SCRIPT = resource("report.js");

  // Should escaping ever fail, a browser still runs no other script and asks no host.
  private static final String POLICY =
      "default-src 'none'; base-uri 'none'; form-action 'none'; style-src '%s'; script-src '%s'"
          .formatted(hash(STYLE), hash(SCRIPT));

  private final ReportContents contents;
  private final Workers workers;
  private final boolean plain;
  private final Html html = new Html();

  public ReportPage(ReportContents contents, Workers workers) {
    this.contents = contents;
    this.workers = workers;
    plain = contents.run().labelling() instanceof PlainLabelling;
  }

  public String html() {
    Overview overview = new Overview(contents);
    html.markup("<!DOCTYPE html>\n").open("html", "lang", "en").open("head");
    html.single("meta", "charset", "utf-8")
        .single("meta", "http-equiv", "Content-Security-Policy", "content", POLICY)
        .single("meta", "name", "viewport", "content", "width=device-width, initial-scale=1")
        .element("title", overview.name() + " · StruClus report");
    html.open("style").markup(STYLE).close().open("script").markup(SCRIPT).close().close();
    html.open("body", "class", plain ? "graphs" : "molecules");
    overview.head(html);
    controls();
    html.open("main").open("section", "id", "cards");
    each(contents.cards(), ClusterCards::card);
    html.close();
    if (!contents.rows().isEmpty()) {
      table();
    }
    if (contents.noise().size() > 0) {
      each(List.of(contents.noise()), ClusterCards::noise);
    }
    html.close();
    overview.foot(html);
    return html.close().close().markup("\n").toString();
  }

  private void controls() {
    String hint = "Search names, ids" + (plain ? "" : ", SMILES, SMARTS") + " or #cluster";
    html.open("nav")
        .single("input", "id", "search", "type", "search", "placeholder", hint, "aria-label", hint)
        .open("label")
        .text("Sort by ")
        .open("select", "id", "sort")
        .element("option", "size, largest first", "value", "-size")
        .element("option", "size, smallest first", "value", "+size");
    AssayResults results = contents.results();
    if (results != null) {
      String property = results.assay().property();
      html.element("option", property + ", best first", "value", "+rank");
      if (results.spread() != null) {
        html.element("option", "median " + property + ", highest first", "value", "-median")
            .element("option", "median " + property + ", lowest first", "value", "+median");
      }
    }
    html.element("option", "coverage", "value", "-coverage")
        .element("option", "support", "value", "-support")
        .element("option", "specificity", "value", "-specificity")
        .element("option", "size of the representative", "value", "-core")
        .element("option", "cluster number", "value", "+id")
        .close()
        .close()
        .element("output", "", "id", "status");
    if (!contents.rows().isEmpty()) {
      html.element("a", "Table", "href", "#table");
    }
    if (contents.noise().size() > 0) {
      html.element("a", "Noise", "href", "#noise");
    }
    html.close();
  }

  private void table() {
    html.open("section", "id", "table").element("h2", "Clusters without a card");
    html.open("table").open("thead");
    ClusterCards.headings(html, contents.results());
    html.close().open("tbody");
    each(contents.rows(), ClusterCards::row);
    html.close().close().element("button", "", "id", "more", "hidden", "").close();
  }

  private void each(List<Group> groups, BiFunction<ClusterCards, Group, String> writer) {
    workers
        .map(
            groups.size(),
            () -> new ClusterCards(contents, workers::checkCancelled),
            (cards, i) -> writer.apply(cards, groups.get(i)))
        .forEach(part -> html.markup("\n").markup(part));
  }

  private static String resource(String name) {
    try (InputStream in = requireNonNull(ReportPage.class.getResourceAsStream(name))) {
      // A browser hashes the text after it has normalised the line ends.
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String hash(String text) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return "sha256-" + Base64.getEncoder().encodeToString(digest);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
