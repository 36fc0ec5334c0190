package org.multilog.core.load;

import org.multilog.core.builtin.db.Indicators;
import org.multilog.core.db.Clause;
import org.multilog.core.db.Goals;
import org.multilog.core.db.MetaHeads;
import org.multilog.core.db.Modules;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Effect;
import org.multilog.core.spi.ModuleNames;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Lists;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** The builtins that change modules and the loading in progress, or ask one thing of them. */
@SuppressWarnings("ImmutableEnumChecker") // Its fields are immutable.
public enum ModuleBuiltin implements Builtin.Once {
  EXPORT("export", "m"),
  IMPORT("import", "m"),
  SET_MODULE("set_module", "m"),
  SET_SOURCE_MODULE("$set_source_module", "??"),
  SOURCE_LOCATION("source_location", "??"),
  EXISTS_SOURCE("exists_source", "?"),
  COMPILE_AUX_CLAUSES("compile_aux_clauses", "?"),
  /** {@code '$expansion_hooks'(Module, Name, Hooks)}: the closures that expand in a module. */
  EXPANSION_HOOKS("$expansion_hooks", "???"),
  /** {@code '$meta_head'(Goal, Head)}: the head that declares the goal's meta-arguments. */
  META_HEAD("$meta_head", "m?"),
  /** {@code '$is_ours'(Goal)}: the program has no predicate that takes the place of ours there. */
  IS_OURS("$is_ours", "m");

  private final Functor functor;
  private final String arguments;

  ModuleBuiltin(String name, String arguments) {
    this.functor = Functor.of(name, arguments.length());
    this.arguments = arguments;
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
    LoadState state = context.service(LoadState.class);
    Modules modules = loader.database.modules();
    Load load = state.current;
    switch (this) {
      case EXPORT -> {
        for (Functor exported : Indicators.functors(args[0])) {
          modules.export(ModuleNames.moduleOf(exported), ModuleNames.plain(exported));
        }
      }
      case IMPORT -> {
        // The caller's module, if it is not user, stands around that of the predicate.
        boolean twice = args[0] instanceof Struct pair && ModuleNames.isQualified(pair.arg(1));
        Functor source = Indicators.functor(args[0]);
        Atom module = twice ? Args.atom(((Struct) args[0]).arg(0)) : ModuleNames.USER;
        modules.addImport(module, ModuleNames.plain(source), source);
      }
      case SET_MODULE -> setModule(loader, ModuleNames.strip(args[0], ModuleNames.USER));
      case SET_SOURCE_MODULE -> {
        if (!context.unify(args[0], state.module)) {
          return false;
        }
        state.module = modules.lineage(Args.atom(args[1])).get(0);
      }
      case SOURCE_LOCATION -> {
        return load != null
            && context.unify(args[0], Atom.of(load.fileName()))
            && context.unify(args[1], Int.of(load.origin().line()));
      }
      case EXISTS_SOURCE -> {
        return SourceFiles.exists(args[0], context);
      }
      case COMPILE_AUX_CLAUSES -> {
        if (load == null) {
          throw PrologError.permission("call", "directive", functor.indicator());
        }
        for (Term clause : Lists.isList(args[0]) ? Args.list(args[0]) : args) {
          load.addAuxiliary(clause);
        }
      }
      case EXPANSION_HOOKS -> {
        Functor hook = Functor.of(Args.atom(args[1]), 2);
        return context.unify(
            args[2], Lists.of(new Expansion(loader).hooks(Args.atom(args[0]), hook)));
      }
      case META_HEAD -> {
        Functor called = modules.resolve(Goals.functor(Clause.head(args[0])));
        Struct head = MetaHeads.of(called, loader.database.metaArguments(called));
        return head != null && context.unify(args[1], head);
      }
      case IS_OURS -> {
        Functor called = modules.resolve(Goals.functor(Clause.head(args[0])));
        return !loader.database.predicate(called).isOwn();
      }
    }
    return true;
  }

  /** Of a module's properties only its base has a meaning here. */
  private static void setModule(Loader loader, ModuleNames.Scoped property) {
    Struct setting = Args.compound(property.term());
    if (setting.functor() == Functor.of("base", 1)) {
      Atom base = Args.atom(setting.arg(0));
      loader.database.modules().setBase(property.module(), base);
      loader.syntax.of(property.module()).operators().setBase(loader.syntax.of(base).operators());
    }
  }
}
