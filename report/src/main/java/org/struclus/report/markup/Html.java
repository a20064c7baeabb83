package org.struclus.report.markup;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import org.apache.commons.text.StringEscapeUtils;

/**
 * Writes HTML and inline SVG. Text and attribute values are always escaped, so only {@link #markup}
 * can add an element. Attributes are given as names and values in turn.
 */
public final class Html {
  private final StringBuilder out = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();

  public Html open(String tag, Object... attributes) {
    open.push(tag);
    return single(tag, attributes);
  }

  /** Writes an element that has no end tag, such as {@code input}. */
  public Html single(String tag, Object... attributes) {
    out.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      out.append(' ').append(attributes[i]).append("=\"");
      text(attributes[i + 1].toString());
      out.append('"');
    }
    out.append('>');
    return this;
  }

  /** Ends the innermost open element. */
  public Html close() {
    out.append("</").append(open.pop()).append('>');
    return this;
  }

  public Html element(String tag, String text, Object... attributes) {
    return open(tag, attributes).text(text).close();
  }

  /** Writes a term and its value, inside a {@code dl}. */
  public Html fact(String term, String value) {
    return open("div").element("dt", term).element("dd", value).close();
  }

  public Html text(String text) {
    out.append(StringEscapeUtils.escapeXml10(text));
    return this;
  }

  /** Writes markup as it is. It must not come from a user. */
  public Html markup(String markup) {
    out.append(markup);
    return this;
  }

  /** Writes an SVG coordinate. */
  public static String at(double coordinate) {
    return String.format(Locale.ROOT, "%.1f", coordinate);
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
