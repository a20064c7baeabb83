package org.struclus.chemistry.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One entry of a V3000 molblock, with its continued lines joined.
 *
 * @param words its values, of which a list in brackets or a text in quotes is one
 */
record V3000Entry(String text, List<String> words) {
  static final String PREFIX = "M  V30 ";

  private static final Pattern WORD = Pattern.compile("(?:=\\([^)]*+\\)?|\"[^\"]*+\"?|[^\\s\"])++");

  static List<V3000Entry> of(List<String> lines) {
    List<V3000Entry> entries = new ArrayList<>();
    for (String line : String.join("\n", lines).replace("-\n" + PREFIX, "").split("\n", -1)) {
      if (line.startsWith(PREFIX)) {
        String text = line.substring(PREFIX.length()).strip();
        entries.add(
            new V3000Entry(text, WORD.matcher(text).results().map(it -> it.group()).toList()));
      }
    }
    return entries;
  }

  /** Returns a word without its quotes, or an empty text if there are fewer. */
  String word(int position) {
    return position < words.size() ? words.get(position).replace("\"", "") : "";
  }

  /** Returns the value of a key, or an empty text. */
  String value(String key) {
    return values(key).stream().findFirst().orElse("");
  }

  /** Returns each list under a key, without the count that leads it. */
  List<List<String>> lists(String key) {
    return values(key).stream()
        .map(list -> List.of(list.replaceAll("[()]", "").strip().split("\\s+", -1)))
        .map(items -> items.subList(1, items.size()))
        .toList();
  }

  private List<String> values(String key) {
    return words.stream()
        .filter(word -> word.startsWith(key + "="))
        .map(word -> word.substring(key.length() + 1).replace("\"", ""))
        .toList();
  }
}
