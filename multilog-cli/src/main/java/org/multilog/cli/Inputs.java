package org.multilog.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.multilog.MultiLog;
import org.multilog.PrologException;
import org.multilog.cli.args.Arguments;
import org.multilog.cli.args.Command;
import org.multilog.cli.args.Option;
import org.multilog.term.Term;

/** Puts into an engine what the command line names. */
final class Inputs {
  private Inputs() {}

  /** The sources come last, so that their directives see the arguments and the facts. */
  static void load(MultiLog engine, Arguments arguments) {
    if (arguments.command() == Command.SCRIPT) {
      List<Term> words = new ArrayList<>();
      for (String word : arguments.scriptArguments()) {
        words.add(Term.atom(word));
      }
      engine.query("set_prolog_flag(argv, Words)").bind("Words", words).count();
    }
    if (arguments.has(Option.FACTS_OPTIONS) && !arguments.has(Option.FACTS)) {
      throw arguments.usage("--facts-options needs --facts");
    }
    for (String value : arguments.texts(Option.FACTS)) {
      loadFacts(engine, arguments, value);
    }
    engine.consult(arguments.sources());
  }

  private static void loadFacts(MultiLog engine, Arguments arguments, String value) {
    if (!arguments.choice(Option.STRATEGY).equals("sld")) {
      throw arguments.usage("with this strategy, call load_facts/2 in a directive, not --facts");
    }
    int equals = new File(value).exists() ? -1 : value.indexOf('=');
    String file = value.substring(equals + 1);
    Term template =
        equals < 0 ? nameOf(file) : parse(engine, arguments, value.substring(0, equals));
    engine
        .query("load_facts(File, Template, Options)")
        .bind("File", Term.atom(file))
        .bind("Template", template)
        .bind("Options", parse(engine, arguments, "[" + arguments.text(Option.FACTS_OPTIONS) + "]"))
        .count();
  }

  /** {@code data/Unit prices.csv} gives {@code unit_prices}. */
  private static Term nameOf(String file) {
    String stem = new File(file).getName().replaceFirst("\\.[^.]*$", "");
    return Term.atom(stem.toLowerCase(Locale.ROOT).replaceAll("[ -]", "_"));
  }

  private static Term parse(MultiLog engine, Arguments arguments, String text) {
    try {
      var reading = engine.query("term_to_atom(Term, Text)").bind("Text", Term.atom(text));
      return reading.first().orElseThrow().get("Term");
    } catch (PrologException malformed) {
      throw arguments.usage("cannot read '" + text + "': " + malformed.getMessage());
    }
  }
}
