package org.struclus.it.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.struclus.it.support.DocExamples;

/** A page of the manual as its reader gets it: rendered, with an anchor at each heading. */
record ManualPage(Path file, Document html) {
  private static final Parser PARSER = Parser.builder().build();
  private static final HtmlRenderer RENDERER =
      HtmlRenderer.builder().extensions(List.of(HeadingAnchorExtension.create())).build();

  /** Returns the README, and then the pages of docs/ by name. */
  static List<ManualPage> all() throws IOException {
    List<ManualPage> pages = new ArrayList<>(List.of(read(DocExamples.ROOT.resolve("README.md"))));
    try (Stream<Path> files = Files.list(DocExamples.ROOT.resolve("docs"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".md")).sorted().toList()) {
        pages.add(read(file));
      }
    }
    return pages;
  }

  static ManualPage read(Path file) throws IOException {
    return new ManualPage(file, Jsoup.parse(RENDERER.render(PARSER.parse(Files.readString(file)))));
  }

  /** Returns the statements of all Cypher blocks, in the page's order. */
  List<String> cypherStatements() {
    return html.select("pre > code.language-cypher").stream()
        .flatMap(block -> Stream.of(block.wholeText().split("(?m);\\s*(//.*)?$")))
        .map(String::strip)
        .filter(statement -> !statement.isEmpty())
        .toList();
  }

  @Override
  public String toString() {
    return DocExamples.ROOT.relativize(file).toString();
  }
}
