package org.multilog.cli.args;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The picocli model of the commands: every form of argument, usage errors, help and completion. */
public final class FullParser {
  private static final String EXIT_STATUSES =
      "%nExit status:%n  0  an answer, or success     2  an error"
          + "%n  1  no answer, or failure     3  a timeout, or memory ran out";

  private final CommandLine root;

  public FullParser() {
    CommandSpec spec = described("multilog", "A data-parallel Prolog for the JVM.");
    String version = FullParser.class.getPackage().getImplementationVersion();
    spec.version("multilog " + Objects.requireNonNullElse(version, "(unpackaged)"));
    spec.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Print the version.")
            .build());
    spec.usageMessage()
        .synopsisSubcommandLabel("COMMAND")
        .footer(footer(Command.SOLVE, Command.RUN, Command.REPL));
    for (Command command : Command.values()) {
      spec.addSubcommand(command.word(), model(command));
    }
    root =
        new CommandLine(spec).setExpandAtFiles(false).setPosixClusteredShortOptionsAllowed(false);
    Objects.requireNonNull(root.getSubcommands().get(Command.SCRIPT.word()))
        .setStopAtPositional(true);
  }

  /** A script that completes the command line in bash and zsh. */
  public String completionScript() {
    return AutoComplete.bash("multilog", root);
  }

  @Nullable Arguments parse(String[] words, PrintWriter out) {
    ParseResult result;
    try {
      result = root.setOut(out).parseArgs(withHelpLast(words));
    } catch (ParameterException e) {
      throw new UsageException(problem(e), e.getCommandLine().getCommandSpec().qualifiedName());
    }
    if (CommandLine.printHelpIfRequested(result)) {
      return null;
    }
    ParseResult chosen = result.subcommand();
    if (chosen == null) {
      throw new UsageException(
          "name a command: " + String.join(", ", root.getSubcommands().keySet()), "multilog");
    }
    Command command = commandOf(chosen.commandSpec());
    Map<Option, String> values = new EnumMap<>(Option.class);
    for (Option option : command.options) {
      if (chosen.hasMatchedOption(option.longName())) {
        List<String> given = chosen.matchedOption(option.longName()).originalStringValues();
        values.put(option, option.takesValue() ? String.join(Arguments.JOINER, given) : "");
      }
    }
    Arguments arguments =
        new Arguments(command, chosen.matchedPositionalValue(0, List.of()), values);
    // Were picocli to require it, a misspelt option would be reported as a missing goal.
    if (command.options.contains(Option.QUERY) && !arguments.has(Option.QUERY)) {
      throw arguments.usage("give the goal with -q or --query, as in -q 'member(X, [a,b])'");
    }
    return arguments;
  }

  /** The words, with {@code help solve} turned into {@code solve --help}. */
  private static String[] withHelpLast(String[] words) {
    if (words.length == 0 || !words[0].equals("help")) {
      return words;
    }
    return Stream.concat(Stream.of(words).skip(1), Stream.of("--help")).toArray(String[]::new);
  }

  private static Command commandOf(CommandSpec spec) {
    return Command.valueOf(spec.name().toUpperCase(Locale.ROOT));
  }

  private static String problem(ParameterException error) {
    if (!(error instanceof UnmatchedArgumentException unmatched)) {
      String message = String.valueOf(error.getMessage());
      return Character.toLowerCase(message.charAt(0)) + message.substring(1);
    }
    String word = unmatched.getUnmatched().get(0);
    CommandSpec spec = error.getCommandLine().getCommandSpec();
    if (spec.parent() == null) {
      return Mistakes.unknownCommand(word);
    }
    return unmatched.isUnknownOption()
        ? Mistakes.unknownOption(word, commandOf(spec))
        : "unexpected argument '" + word + "'";
  }

  private static CommandSpec model(Command command) {
    CommandSpec spec = described(command.word(), command.description);
    spec.usageMessage().abbreviateSynopsis(true).footer(footer(command));
    if (command.options.contains(Option.QUERY)) {
      spec.usageMessage()
          .customSynopsis("multilog " + command.word() + " [FILE...] -q GOAL [OPTIONS]");
    }
    if (command == Command.SCRIPT) {
      spec.usageMessage().customSynopsis("multilog script [OPTIONS] FILE [ARG...]");
    }
    if (command.files != Command.Files.NONE) {
      boolean required = command.files == Command.Files.SOME || command == Command.SCRIPT;
      spec.addPositional(
          PositionalParamSpec.builder()
              .paramLabel("FILE")
              .arity(required ? "1..*" : "0..*")
              .required(required)
              .type(List.class)
              .auxiliaryTypes(String.class)
              .description(
                  switch (command.files) {
                    case REPORTS -> "The reports to compare.";
                    case SCRIPT -> "The program, and then its arguments.";
                    default -> "The Prolog sources, loaded in order.";
                  })
              .build());
    }
    for (Option option : command.options) {
      spec.addOption(model(option));
    }
    return spec;
  }

  private static OptionSpec model(Option option) {
    OptionSpec.Builder spec =
        OptionSpec.builder(option.names.toArray(String[]::new)).description(option.description);
    if (!option.takesValue()) {
      return spec.arity("0").build();
    }
    if (!option.choices.isEmpty()) {
      String others = String.join(", ", option.choices.subList(1, option.choices.size()));
      spec.description(
          option.description + ": " + option.choices.get(0) + " (the default), " + others + ".");
      spec.completionCandidates(option.choices);
    }
    Class<?> type = option.isRepeatable() ? String[].class : String.class;
    return spec.type(type).paramLabel(option.label).build();
  }

  private static CommandSpec described(String name, String description) {
    CommandSpec spec = CommandSpec.create().name(name);
    spec.usageMessage().description(description).sortOptions(false);
    return spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Print this help.").build());
  }

  private static String[] footer(Command... commands) {
    List<String> lines = new ArrayList<>();
    for (Command command : commands) {
      for (String example : command.examples) {
        lines.add("  multilog " + command.word() + " " + example);
      }
    }
    if (!lines.isEmpty()) {
      lines.add(0, "%nExamples:");
    }
    lines.add(EXIT_STATUSES);
    return lines.toArray(String[]::new);
  }
}
