package org.multilog.core.tabling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.db.Definitions;
import org.multilog.core.db.Predicate;
import org.multilog.core.region.Definition;
import org.multilog.core.sld.Machine;
import org.multilog.core.sld.coroutine.Tabled;
import org.multilog.core.sld.coroutine.TabledCall;
import org.multilog.core.spi.Effect;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Terms;

/** A predicate whose calls are answered from tables. */
public final class TabledPredicate implements Tabled {
  /** What its clauses may do is not followed, so a region must expect the most. */
  private static final Definition OPAQUE = new Definition.Control(Effect.DATABASE);

  final Predicate predicate;

  /** The source that has declared it. */
  final String source;

  /** The table of its most general call, if that may answer others. */
  volatile @Nullable TableFacts relation;

  /** The tables that serve every query which sees the engine's facts, once it is called. */
  volatile @Nullable TableSet shared;

  /** The mode of each argument, or null where it has none. */
  private final @Nullable Mode[] modes;

  private final List<Mode> combiners = new ArrayList<>();

  TabledPredicate(Predicate predicate, @Nullable Mode[] modes, String source) {
    this.predicate = predicate;
    this.modes = modes;
    this.source = source;
    for (Mode mode : modes) {
      if (mode != null) {
        combiners.add(mode);
      }
    }
  }

  @Override
  public Definition definition() {
    TableFacts known = relation;
    return known == null ? OPAQUE : known.asClauses();
  }

  /** All that evaluating it runs: its clauses, and one more for each mode. */
  public Definition code() {
    List<Definition.Rule> rules = new ArrayList<>();
    if (Definitions.of(predicate) instanceof Definition.Clauses clauses) {
      rules.addAll(clauses.rules());
    }
    for (Mode mode : combiners) {
      rules.add(new Definition.Rule(functor().name(), mode.calls()));
    }
    return new Definition.Clauses(rules, predicate.isDynamic());
  }

  @Override
  public TabledCall call(TabledCall caller, Term[] args) {
    TableFacts known = relation;
    if (known != null && known.answers(args)) {
      return known.call(caller, args);
    }
    Table table = table(caller, args, false);
    return table == null
        ? caller
        : caller.choose(new Reader(table, targets(args), caller.machine().delays()));
  }

  @Override
  public TabledCall negate(TabledCall caller, Term[] args) {
    Table table = table(caller, args, true);
    if (table == null || table.hasTrueAnswer()) {
      return caller;
    }
    if (table.truthOfNegation() == Truth.UNDEFINED) {
      Machine machine = caller.machine();
      machine.setDelays(new Delay(table, null, machine.delays()));
    }
    return caller.succeed();
  }

  /** Whether it keeps only the best of the answers that are alike but for some arguments. */
  public boolean isModed() {
    return !combiners.isEmpty();
  }

  /** A declaration alone defines nothing, so that a misspelt one is noticed. */
  void requireClauses() {
    ClauseStore store = predicate.clauses();
    if (!predicate.isDynamic() && (store == null || store.size() == 0)) {
      throw PrologError.existence("procedure", functor().indicator());
    }
  }

  Functor functor() {
    return predicate.functor();
  }

  /** The modes of the last values of an answer. */
  List<Mode> combiners() {
    return combiners;
  }

  /** What an answer binds in a call: its variables, with the moded arguments last. */
  Term[] targets(Term[] args) {
    List<Term> targets = new ArrayList<>(args.length);
    for (int i = 0; i < args.length; i++) {
      if (modes[i] == null && args[i] instanceof Struct) {
        targets.clear();
        targets.addAll(Terms.variables(Variant.row(withoutModed(args), args.length)));
        break;
      }
      if (modes[i] == null && args[i] instanceof Var && !targets.contains(args[i])) {
        targets.add(args[i]);
      }
    }
    for (int i = 0; i < args.length; i++) {
      if (modes[i] != null) {
        targets.add(args[i]);
      }
    }
    return targets.toArray(new Term[0]);
  }

  /** The complete table of a call, or null if the caller has been left to depend on it. */
  private @Nullable Table table(TabledCall caller, Term[] args, boolean negated) {
    Variant key = key(args);
    Runner runner = (Runner) caller.client();
    if (runner != null && !caller.isWithinBuiltin()) {
      return runner.require(caller, this, key, args, negated);
    }
    QueryTables tables = caller.machine().host.service(QueryTables.class);
    Table known = tables.of(this).tables.get(key);
    return known != null ? known : new Evaluation(tables, caller, this, key).run();
  }

  private Variant key(Term[] args) {
    Term[] values = Arrays.copyOf(args, args.length + 1);
    for (int i = 0; i < args.length; i++) {
      if (modes[i] != null) {
        if (!(args[i] instanceof Var)) {
          throw PrologError.of(Struct.of("uninstantiation_error", args[i]));
        }
        values[i] = new Var();
      }
    }
    values[args.length] = functor().name();
    return Variant.of(values);
  }

  private Term[] withoutModed(Term[] args) {
    Term[] rest = args.clone();
    for (int i = 0; i < rest.length; i++) {
      if (modes[i] != null) {
        rest[i] = Atom.NIL;
      }
    }
    return rest;
  }
}
