package org.multilog.core.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Candidates;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Effect;
import org.multilog.core.spi.Solutions;
import org.multilog.core.syntax.Operator;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** The builtins that list operators, modules, and what is known of the loading in progress. */
@SuppressWarnings("ImmutableEnumChecker") // A functor is immutable.
public enum SourceEnumeration implements Builtin.Many {
  CURRENT_OP("current_op", 3),
  CURRENT_MODULE("current_module", 1),
  MODULE_PROPERTY("module_property", 2),
  DEFAULT_MODULE("default_module", 2),
  SOURCE_FILE("source_file", 1),
  PROLOG_LOAD_CONTEXT("prolog_load_context", 2);

  private final Functor functor;

  SourceEnumeration(String name, int arity) {
    this.functor = Functor.of(name, arity);
  }

  @Override
  public Functor functor() {
    return functor;
  }

  @Override
  public Effect effect() {
    return Effect.STATE;
  }

  @Override
  public Solutions call(Context context, Term[] args) {
    if (this == CURRENT_OP) {
      return OperatorBuiltin.current(context, args);
    }
    Loader loader = context.service(Loader.class);
    List<Term> rows = new ArrayList<>();
    if (this == PROLOG_LOAD_CONTEXT) {
      addContext(context.service(LoadState.class), rows);
    } else if (this == SOURCE_FILE) {
      for (String source : loader.ownership.sources()) {
        rows.add(Lists.of(Atom.of(source)));
      }
    } else if (this == DEFAULT_MODULE) {
      for (Atom base : loader.database.modules().lineage(Args.atom(args[0]))) {
        rows.add(Lists.of(args[0], base));
      }
    } else {
      for (Atom module : loader.database.modules().names()) {
        if (this == CURRENT_MODULE) {
          rows.add(Lists.of(module));
        } else {
          addProperties(loader, module, rows);
        }
      }
    }
    // Filtering now leaves no choice point after the last match.
    Term pattern = Lists.of(args);
    List<Term> matches = new ArrayList<>();
    for (Term row : rows) {
      if (context.unifiable(pattern, row)) {
        matches.add(row);
      }
    }
    return Candidates.of(pattern, matches);
  }

  private static void addContext(LoadState state, List<Term> rows) {
    rows.add(row("module", state.module));
    Load load = state.current;
    if (load == null) {
      return;
    }
    rows.add(row("source", Atom.of(load.identity)));
    rows.add(row("file", Atom.of(load.fileName())));
    Path file = load.file();
    if (file != null) {
      rows.add(row("directory", Atom.of(SourceFiles.identity(file.resolveSibling("")))));
    }
    rows.add(row("dialect", Atom.of("swi")));
    List<Term> names = new ArrayList<>();
    for (Map.Entry<String, Var> variable : load.variables().entrySet()) {
      names.add(Struct.of(Functor.EQUALS, Atom.of(variable.getKey()), variable.getValue()));
    }
    rows.add(row("variable_names", Lists.of(names)));
  }

  private static void addProperties(Loader loader, Atom module, List<Term> rows) {
    ModuleSources sources = loader.moduleSources();
    String source = sources.sourceOf(module);
    if (source != null) {
      rows.add(Lists.of(module, Struct.of("file", Atom.of(source))));
    }
    List<Term> exports = new ArrayList<>();
    for (Functor export : loader.database.modules().exports(module)) {
      exports.add(export.indicator());
    }
    rows.add(Lists.of(module, Struct.of("exports", Lists.of(exports))));
    List<Term> operators = new ArrayList<>();
    for (Operator operator : sources.exportedOperators(module)) {
      operators.add(OperatorBuiltin.term(operator));
    }
    rows.add(Lists.of(module, Struct.of("exported_operators", Lists.of(operators))));
  }

  private static Term row(String key, Term value) {
    return Lists.of(Atom.of(key), value);
  }
}
