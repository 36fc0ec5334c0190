package org.multilog.cli.args;

import java.io.File;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jline.utils.Levenshtein;

/** Says what is wrong with a word of the command line, and what its writer may have meant. */
final class Mistakes {
  private static final int MOST_EDITS = 2;

  private Mistakes() {}

  static String unknownCommand(String word) {
    String problem = "unknown command '" + word + "'";
    if (word.matches("-*(v|version)")) {
      return problem + "; did you mean --version?";
    } else if (word.startsWith("-")) {
      return "name a command before '" + word + "'";
    } else if (word.endsWith(".pl") || new File(word).isFile()) {
      return problem + "; before a file, name solve, run, repl or check";
    }
    return problem + nearest(word, Arrays.stream(Command.values()).map(Command::word).toList());
  }

  static String unknownOption(String word, Command command) {
    String name = word.split("=", -1)[0];
    String problem = "unknown option '" + name + "'";
    Optional<Option> known =
        Arrays.stream(Option.values()).filter(option -> option.names.contains(name)).findAny();
    if (known.isEmpty()) {
      return problem + nearest(name, command.options.stream().map(Option::longName).toList());
    }
    List<String> takers =
        Arrays.stream(Command.values())
            .filter(other -> other.options.contains(known.get()))
            .map(Command::word)
            .toList();
    return problem + " for " + command.word() + "; it belongs to " + String.join(", ", takers);
  }

  private static String nearest(String word, List<String> names) {
    return names.stream()
        .filter(name -> Levenshtein.distance(word, name) <= MOST_EDITS)
        .min(Comparator.comparingInt(name -> Levenshtein.distance(word, name)))
        .map(name -> "; did you mean " + name + "?")
        .orElse("");
  }
}
