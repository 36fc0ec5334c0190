package org.multilog.core.load;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.builtin.control.Environment;
import org.multilog.core.builtin.db.Indicators;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Predicate;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Effect;
import org.multilog.core.spi.Solver;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Lists;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.StandardOrder;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** The builtins that load files and declare things about a program. */
@SuppressWarnings("ImmutableEnumChecker") // A functor is immutable.
public enum Declaration implements Builtin.Once {
  DYNAMIC("dynamic", 1),
  DYNAMIC_WITH_OPTIONS("dynamic", 2),
  THREAD_LOCAL("thread_local", 1),
  DISCONTIGUOUS("discontiguous", 1),
  MULTIFILE("multifile", 1),
  TABLE("table", 1),
  INITIALIZATION("initialization", 1),
  INITIALIZATION_WHEN("initialization", 2),
  INCLUDE("include", 1),
  CONSULT("consult", 1),
  CONSULT_LIST("[|]", 2),
  ENSURE_LOADED("ensure_loaded", 1),
  USE_MODULE("use_module", 1),
  USE_MODULE_IMPORTING("use_module", 2),
  MODULE("module", 2),
  STYLE_CHECK("style_check", 1),
  PROCESS("process", 1),
  CHANNEL("channel", 3),
  /** This and the next are for other systems' module systems and compilers, and change nothing. */
  META_PREDICATE("meta_predicate", 1),
  PUBLIC("public", 1);

  private static final Functor AS = Functor.of("as", 2);
  private static final Functor OP = Functor.of("op", 3);

  private final Functor functor;

  Declaration(String name, int arity) {
    this.functor = Functor.of(name, arity);
  }

  /** Whether a directive only shapes how the program is read and stored, without running it. */
  static boolean isDeclaration(Term directive) {
    Term goal = directive.deref();
    for (; goal instanceof Struct both && both.functor() == Functor.COMMA; goal = both.arg(1)) {
      if (!isSimpleDeclaration(both.arg(0))) {
        return false;
      }
    }
    return isSimpleDeclaration(goal);
  }

  private static boolean isSimpleDeclaration(Term goal) {
    for (Declaration declaration : values()) {
      if (Goals.is(goal, declaration.functor)) {
        return declaration != INITIALIZATION_WHEN;
      }
    }
    return Goals.is(goal, OP) || Goals.is(goal, Environment.SET_PROLOG_FLAG.functor());
  }

  @Override
  public Functor functor() {
    return functor;
  }

  @Override
  public Effect effect() {
    return Effect.DATABASE;
  }

  @Override
  public boolean call(Context context, Term[] args) {
    Loader loader = context.service(Loader.class);
    Load load = context.service(LoadState.class).current;
    switch (this) {
      case DYNAMIC, THREAD_LOCAL, DISCONTIGUOUS, MULTIFILE ->
          declare(loader, load, args[0], Atom.NIL);
      case DYNAMIC_WITH_OPTIONS -> declare(loader, load, args[0], args[1]);
      case TABLE -> loader.tables(context).declare(args[0], load == null ? "" : load.identity);
      case INITIALIZATION -> {
        return initialize(context, load, args[0], "after_load");
      }
      case INITIALIZATION_WHEN -> {
        return initialize(context, load, args[0], Args.atom(args[1]).name());
      }
      case CONSULT_LIST -> loadEach(context, load, Struct.cons(args[0], args[1]));
      case INCLUDE, CONSULT, ENSURE_LOADED, USE_MODULE, USE_MODULE_IMPORTING ->
          loadEach(context, load, args[0]);
      case MODULE -> defineOperators(context, args[1]);
      case STYLE_CHECK -> setStyle(load, args[0]);
      case PROCESS -> loading(load).beginProcess(Args.atom(args[0]).name());
      case CHANNEL ->
          loading(load)
              .declareChannel(
                  Args.atom(args[0]).name(), Args.callable(args[1]), Args.atom(args[2]).name());
      case META_PREDICATE, PUBLIC -> Args.bound(args[0]);
    }
    return true;
  }

  private Load loading(@Nullable Load load) {
    if (load == null) {
      throw PrologError.permission("call", "directive", functor.indicator());
    }
    return load;
  }

  private void declare(Loader loader, @Nullable Load load, Term indicators, Term options) {
    for (Term item : Indicators.items(indicators)) {
      if (item instanceof Struct as && as.functor() == AS) {
        declare(loader, load, as.arg(0), Struct.cons(as.arg(1), options));
        continue;
      }
      Predicate predicate = loader.database.predicateToDefine(Indicators.functor(item));
      if (this == DISCONTIGUOUS || this == MULTIFILE) {
        loader.database.declare(predicate, false);
      } else {
        boolean local = this == THREAD_LOCAL || has(options, "local", "thread", "local");
        boolean incremental = has(options, "incremental", "incremental", "true");
        loader.database.declareDynamic(predicate, incremental, local);
      }
      if (this == MULTIFILE || has(options, "multifile", "multifile", "true")) {
        loader.ownership.share(predicate);
      }
      if (load != null) {
        load.style.allowScattering(predicate.functor());
      }
    }
  }

  /** Whether an option is given, as a word after {@code as} or in the form {@code Name(Value)}. */
  private static boolean has(Term options, String word, String name, String value) {
    for (Term option : Indicators.items(options)) {
      if (option == Atom.of(word)
          || StandardOrder.identical(option, Struct.of(name, Atom.of(value)))) {
        return true;
      }
    }
    return false;
  }

  private static boolean initialize(Context context, @Nullable Load load, Term goal, String when) {
    Args.callable(goal);
    if (when.equals("main")) {
      context.service(Loader.class).setMainGoal(goal);
    } else if (!List.of("after_load", "program", "now").contains(when)) {
      throw PrologError.domain("initialization_type", Atom.of(when));
    } else if (load == null || when.equals("now")) {
      return context.service(Solver.class).once(goal);
    } else {
      load.defer(goal);
    }
    return true;
  }

  private void loadEach(Context context, @Nullable Load load, Term files) {
    Loader loader = context.service(Loader.class);
    for (Term specification : oneOrMany(files)) {
      Path file = SourceFiles.find(specification, context);
      if (file == null) {
        continue;
      }
      if (this == INCLUDE && load != null) {
        load.include(file);
      } else if (this == CONSULT
          || this == CONSULT_LIST
          || !loader.ownership.isLoaded(SourceFiles.identity(file))) {
        loader.consult(file, context);
      }
    }
  }

  /** All programs share one name space, so of a module's exports only its operators matter. */
  private static void defineOperators(Context context, Term exports) {
    for (Term export : Args.list(exports)) {
      if (Goals.is(export, OP)) {
        context.service(Solver.class).once(export);
      } else {
        Indicators.functor(export);
      }
    }
  }

  private static void setStyle(@Nullable Load load, Term changes) {
    for (Term term : oneOrMany(changes)) {
      Struct change = Args.compound(term);
      String sign = change.functor().toString();
      if (!sign.equals("+/1") && !sign.equals("-/1")) {
        throw PrologError.domain("style_check", change);
      }
      String check = Args.atom(change.arg(0)).name();
      if (load != null && check.equals("singleton")) {
        load.style.checksSingletons = sign.equals("+/1");
      } else if (load != null && check.equals("discontiguous")) {
        load.style.checksContiguity = sign.equals("+/1");
      }
    }
  }

  private static Term[] oneOrMany(Term term) {
    return Lists.isList(term) ? Args.list(term) : new Term[] {term};
  }
}
