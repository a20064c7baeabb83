package org.struclus.report.markup;

import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;

/** Writes JSON that is safe inside a {@code script} element, since it has no angle bracket. */
public final class ScriptJson {
  private ScriptJson() {}

  /**
   * Writes maps, collections, booleans, numbers and null as such, and anything else as text. A
   * map's keys are sorted, and a number that is not finite becomes null.
   */
  public static String of(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      return new TreeMap<Object, Object>(map)
          .entrySet().stream()
              .map(entry -> of(entry.getKey()) + ":" + of(entry.getValue()))
              .collect(Collectors.joining(",", "{", "}"));
    }
    if (value instanceof Collection<?> items) {
      return items.stream().map(ScriptJson::of).collect(Collectors.joining(",", "[", "]"));
    }
    if (value instanceof Number number) {
      return Double.isFinite(number.doubleValue()) ? number.toString() : "null";
    }
    if (value == null || value instanceof Boolean) {
      return String.valueOf(value);
    }
    String text = value.toString();
    return '"' + (isPlain(text) ? text : escaped(text)) + '"';
  }

  // Megabytes of Base64 are, and the general escaper takes long over each character.
  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || c == '"' || c == '\\' || c == '<' || c == '>') {
        return false;
      }
    }
    return true;
  }

  private static String escaped(String text) {
    // A slash needs no escape, and a SMILES should read as it is.
    String json = StringEscapeUtils.escapeJson(text).replace("\\/", "/");
    return json.replace("<", "\\u003c").replace(">", "\\u003e");
  }
}
