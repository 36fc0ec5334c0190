package org.multilog.core.builtin.io;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.io.Source;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.Context;
import org.multilog.core.syntax.ReadTerm;
import org.multilog.core.syntax.Syntax;
import org.multilog.core.syntax.SyntaxError;
import org.multilog.core.syntax.TermReader;
import org.multilog.core.syntax.Text;
import org.multilog.core.syntax.TextForm;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Lists;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Terms;

/** One call of {@code read_term/2}, with its options. */
final class Reading {
  private static final String POSITIONS = "subterm_positions";

  private final Context context;
  private final Syntax syntax;
  private final Map<String, Term> options;
  private Term positions = new Var();

  Reading(Context context, Term optionList) {
    this.context = context;
    this.options = Options.parse(optionList);
    this.syntax = Options.syntax(context, options);
  }

  boolean fromStream(Source source, Term result) {
    try {
      return deliver(
          options.containsKey(POSITIONS)
              ? source.<@Nullable ReadTerm>scan(
                  cursor -> read(new TermReader(cursor, syntax), true))
              : source.nextTerm(syntax, doubleQuotes()),
          result);
    } catch (SyntaxError error) {
      return reject(error);
    }
  }

  boolean fromText(Term text, Term result) {
    try {
      return deliver(read(new TermReader(Text.of(text), syntax), false), result);
    } catch (SyntaxError error) {
      return reject(error);
    }
  }

  private @Nullable ReadTerm read(TermReader reader, boolean needsFullStop) {
    if (!options.containsKey(POSITIONS)) {
      return reader.read(doubleQuotes(), needsFullStop);
    }
    reader.recordPositions();
    ReadTerm read = reader.read(doubleQuotes(), needsFullStop);
    positions = read == null ? positions : reader.positions();
    return read;
  }

  private TextForm doubleQuotes() {
    Term name = options.get("double_quotes");
    if (name == null) {
      return context.service(Syntax.class).doubleQuotes();
    }
    TextForm form = TextForm.named(Args.atom(name).name());
    if (form == null) {
      throw PrologError.domain("double_quotes", name);
    }
    return form;
  }

  private boolean reject(SyntaxError error) {
    Term policy = options.get("syntax_errors");
    if (policy == Atom.FAIL) {
      Output.report(context, Atom.of("error"), error.toPrologError().ball());
    } else if (policy != Atom.of("quiet")) {
      throw error.toPrologError();
    }
    return false;
  }

  private boolean deliver(@Nullable ReadTerm found, Term result) {
    ReadTerm read =
        found == null ? new ReadTerm(CharacterInput.END_OF_FILE, Map.of(), List.of(), 0, 0) : found;
    for (Map.Entry<String, Term> option : options.entrySet()) {
      Term value =
          switch (option.getKey()) {
            case "variables" -> Lists.of(Terms.variables(read.term()));
            case "variable_names" -> bindings(read, read.variables().keySet());
            case "singletons" -> bindings(read, new HashSet<>(read.singletons()));
            case POSITIONS -> positions;
            default -> option.getValue();
          };
      if (!context.unify(option.getValue(), value)) {
        return false;
      }
    }
    return context.unify(result, read.term());
  }

  private static Term bindings(ReadTerm read, Set<String> names) {
    List<Term> bindings = new ArrayList<>();
    for (Map.Entry<String, Var> variable : read.variables().entrySet()) {
      if (names.contains(variable.getKey())) {
        bindings.add(Struct.of(Functor.EQUALS, Atom.of(variable.getKey()), variable.getValue()));
      }
    }
    return Lists.of(bindings);
  }
}
