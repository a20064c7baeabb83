package org.struclus.it.contract;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.struclus.it.support.Subprocess;

/** A command's flags and arguments, as its {@code --help} shows them. */
final class CommandFacts {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final Map<String, String> VARIABLES =
      Map.of("STRUCLUS_NO_BUILD", "1", "JAVA_HOME", System.getProperty("struclus.sparkJava"));
  // A description's further lines are indented more deeply than these.
  private static final Pattern FLAG = Pattern.compile("(?m)^  (?:(-\\w), |    )(--[\\w-]+)(=?)");
  private static final Pattern ARGUMENT = Pattern.compile("(?m)^ {6}\\[?[A-Z]+(\\.\\.\\.)?");
  private static final Map<String, String> HELP = new ConcurrentHashMap<>();

  private CommandFacts() {}

  /** Takes a command as it is typed, such as {@code struclus import}. Each starts one JVM, once. */
  static Set<String> of(String command) {
    String help = HELP.computeIfAbsent(command, CommandFacts::help);
    // An unknown command gets the help of the script itself.
    Matcher synopsis =
        Pattern.compile("Usage: " + Pattern.quote(command) + " (.*(\\R +.*)*)").matcher(help);
    if (!synopsis.find()) {
      return Set.of();
    }
    Set<String> facts = new TreeSet<>();
    facts.add(PromiseList.needsOnly(required(synopsis.group(1))));
    String table = help.substring(synopsis.end());
    for (Matcher flag = FLAG.matcher(table); flag.find(); ) {
      String value = flag.group(3).isEmpty() ? "" : " VALUE";
      facts.add(flag.group(2) + value);
      if (flag.group(1) != null) {
        facts.add(flag.group(1) + value);
      }
    }
    for (Matcher argument = ARGUMENT.matcher(table); argument.find(); ) {
      facts.add("takes an argument");
      if (argument.group(1) != null) {
        facts.add("takes several arguments");
      }
    }
    return facts;
  }

  /** Returns what stands outside brackets. Labels such as FILE are free to change. */
  private static Stream<String> required(String synopsis) {
    String outer = synopsis.replaceAll("\\[[^\\[\\]]*](\\.\\.\\.)?", "");
    if (!outer.equals(synopsis)) {
      return required(outer);
    }
    List<String> required = new ArrayList<>();
    int arguments = 0;
    for (String word : synopsis.strip().split("\\s+", -1)) {
      if (word.startsWith("-")) {
        required.add(word.replaceFirst("=.*", ""));
      } else if (!word.isEmpty()) {
        arguments++;
        required.add("argument " + arguments);
      }
    }
    return required.stream();
  }

  private static String help(String command) {
    List<String> words = new ArrayList<>(List.of((command + " --help").split(" ", -1)));
    words.set(0, ROOT.resolve(words.get(0)).toString());
    try {
      return Subprocess.run(ROOT, VARIABLES, words).succeeded().out();
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException("Cannot run " + words, e);
    }
  }
}
