package org.multilog.cli.args;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads an ordinary, well-formed command line without picocli, whose start-up takes longer than a
 * small query. It never reports anything: whatever is unusual is left to {@link FullParser}.
 */
final class PlainParser {
  private PlainParser() {}

  /** The arguments, or null if the command line is not plain. */
  static @Nullable Arguments parse(String[] words) {
    if (words.length > 1 && words[0].equals("script") && !words[1].startsWith("-")) {
      return new Arguments(Command.SCRIPT, List.of(words).subList(1, words.length), Map.of());
    }
    for (Command command : Command.values()) {
      if (words.length > 0
          && command.files == Command.Files.ANY
          && command.word().equals(words[0])) {
        return parse(command, words);
      }
    }
    return null;
  }

  private static @Nullable Arguments parse(Command command, String[] words) {
    List<String> files = new ArrayList<>();
    Map<Option, String> values = new HashMap<>();
    for (int i = 1; i < words.length; i++) {
      Option option = find(command, words[i]);
      if (!words[i].startsWith("-")) {
        files.add(words[i]);
      } else if (option == null || values.containsKey(option)) {
        return null;
      } else if (!option.takesValue()) {
        values.put(option, "");
      } else if (i + 1 < words.length && !words[i + 1].startsWith("-")) {
        values.put(option, words[++i]);
      } else {
        return null;
      }
    }
    boolean complete = values.containsKey(Option.QUERY) || !command.options.contains(Option.QUERY);
    return complete ? new Arguments(command, files, values) : null;
  }

  private static @Nullable Option find(Command command, String name) {
    for (Option option : command.options) {
      if (option.names.contains(name)) {
        return option;
      }
    }
    return null;
  }
}
