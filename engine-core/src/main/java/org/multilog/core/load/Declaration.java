package org.multilog.core.load;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.builtin.db.Indicators;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Predicate;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Effect;
import org.multilog.core.spi.ModuleNames;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.spi.Solver;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Lists;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.walk.StandardOrder;

/** The builtins that load files and declare things about a program. */
@SuppressWarnings("ImmutableEnumChecker") // Its fields are immutable.
public enum Declaration implements Builtin.Once {
  DYNAMIC("dynamic", "m"),
  DYNAMIC_WITH_OPTIONS("dynamic", "m?"),
  THREAD_LOCAL("thread_local", "m"),
  DISCONTIGUOUS("discontiguous", "m"),
  MULTIFILE("multifile", "m"),
  TABLE("table", "m"),
  META_PREDICATE("meta_predicate", "m"),
  OP("op", "???"),
  INITIALIZATION("initialization", ":"),
  INITIALIZATION_WHEN("initialization", ":?"),
  INCLUDE("include", "m"),
  CONSULT("consult", "m"),
  CONSULT_LIST("[|]", "m?"),
  ENSURE_LOADED("ensure_loaded", "m"),
  USE_MODULE("use_module", "m"),
  USE_MODULE_IMPORTING("use_module", "m?"),
  AUTOLOAD("autoload", "m"),
  AUTOLOAD_IMPORTING("autoload", "m?"),
  REEXPORT("reexport", "m"),
  REEXPORT_IMPORTING("reexport", "m?"),
  MODULE("module", "??"),
  /** A source is decoded by what its bytes show, so this is only checked. */
  ENCODING("encoding", "?"),
  STYLE_CHECK("style_check", "?"),
  PROCESS("process", "?"),
  CHANNEL("channel", "???"),
  /** This and the rest are for other systems' tools and compilers, and change nothing. */
  PUBLIC("public", "?"),
  DET("det", "?"),
  VOLATILE("volatile", "?"),
  MODULE_TRANSPARENT("module_transparent", "?");

  private static final Functor AS = Functor.of("as", 2);

  /** The declarations that other topics and the libraries define. */
  private static final String ELSEWHERE =
      " set_prolog_flag/2 set_module/1 export/1 import/1 record/1"
          + " begin_tests/1 begin_tests/2 end_tests/1 set_test_options/1 ";

  private final Functor functor;
  private final String arguments;

  Declaration(String name, String arguments) {
    this.functor = Functor.of(name, arguments.length());
    this.arguments = arguments;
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
    return goal instanceof Struct call && ELSEWHERE.contains(" " + call.functor() + " ");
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
  public PredicateProperties properties() {
    return PredicateProperties.of(effect(), true).taking(arguments);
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
      case META_PREDICATE -> {
        for (Term head : Indicators.items(args[0])) {
          if (Args.callable(head) instanceof Struct struct) {
            loader.database.declareMeta(struct);
          }
        }
      }
      case OP -> OperatorBuiltin.define(context, args);
      case INITIALIZATION -> {
        return initialize(context, load, args[0], "after_load");
      }
      case INITIALIZATION_WHEN -> {
        return initialize(context, load, args[0], Args.atom(args[1]).name());
      }
      case CONSULT_LIST -> {
        ModuleNames.Scoped first = ModuleNames.strip(args[0], ModuleNames.USER);
        Term files = ModuleNames.qualified(first.module(), Struct.cons(first.term(), args[1]));
        loadEach(context, load, files, Imports.ALL);
      }
      case INCLUDE, CONSULT, ENSURE_LOADED, USE_MODULE, AUTOLOAD, REEXPORT ->
          loadEach(context, load, args[0], Imports.ALL);
      case USE_MODULE_IMPORTING, AUTOLOAD_IMPORTING, REEXPORT_IMPORTING ->
          loadEach(context, load, args[0], Args.bound(args[1]));
      case MODULE -> loading(load).beginModule(Args.atom(args[0]), Args.list(args[1]));
      case ENCODING -> Args.atom(args[0]);
      case STYLE_CHECK -> setStyle(load, args[0]);
      case PROCESS -> loading(load).beginProcess(Args.atom(args[0]).name());
      case CHANNEL ->
          loading(load)
              .declareChannel(
                  Args.atom(args[0]).name(), Args.callable(args[1]), Args.atom(args[2]).name());
      case PUBLIC, DET, VOLATILE, MODULE_TRANSPARENT -> Args.bound(args[0]);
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
      Predicate predicate = loader.ownership.toDefine(Indicators.functor(item));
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

  private void loadEach(Context context, @Nullable Load load, Term files, Term selection) {
    Loader loader = context.service(Loader.class);
    ModuleNames.Scoped all = ModuleNames.strip(files, ModuleNames.USER);
    for (Term each : oneOrMany(all.term())) {
      ModuleNames.Scoped specification = ModuleNames.strip(each, all.module());
      Imports imports =
          new Imports(
              specification.module(), selection, this == REEXPORT || this == REEXPORT_IMPORTING);
      Path file = SourceFiles.find(specification.term(), context);
      if (file == null) {
        imports.fromLibrary(
            Objects.requireNonNull(SourceFiles.library(specification.term())), context);
      } else if (this == INCLUDE && load != null) {
        load.include(file);
      } else if (this == CONSULT
          || this == CONSULT_LIST
          || !loader.ownership.isLoaded(SourceFiles.identity(file))) {
        loader.consult(file, imports, context);
      } else {
        Atom module = loader.moduleSources().moduleOf(SourceFiles.identity(file));
        if (module != null) {
          imports.from(module, context);
        }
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
