package org.multilog.core.multi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.state.History;
import org.multilog.core.plan.state.Instance;
import org.multilog.core.plan.state.State;
import org.multilog.core.plan.state.Step;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.Ground;
import org.multilog.core.plan.state.Sym.Multi;
import org.multilog.core.plan.state.Sym.Slot;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.profile.Site;
import org.multilog.core.region.Part;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/**
 * Turns the lanes of one state into rows of a part. The <em>cells</em> of a lane are the ground
 * terms in which it may differ from the others: its recipe, then its multi variables.
 */
final class RowWriter {
  /** A goal that no program defines, so that a lane which reaches it falls back. */
  static final Term GIVE_UP = Atom.of("$give up");

  private final State state;
  private final PartProgram program;
  private final History history;
  private final @Nullable Sym answer;

  /** The multi variables and the slots that only some lanes have bound, by column or slot. */
  private final Map<Integer, Sym> varying = new HashMap<>();

  /** The variables of the goals, which may yet bind a part of the answer. */
  private final Map<Integer, Slot> watched = new HashMap<>();

  private final Map<List<Object>, Part.Shape> shapes = new HashMap<>();

  RowWriter(State state, PartProgram program, History history) {
    this.state = state;
    this.program = program;
    this.history = history;
    Step last = state.steps().get(state.steps().size() - 1);
    answer = last.kind() == Kind.ANSWER && last.term().functor() != null ? last.term() : null;
    for (Step step : state.steps()) {
      if (step.kind() != Kind.ANSWER) {
        findVarying(step.kind() == Kind.ROW ? step.term().arg(0) : step.term());
      }
    }
  }

  /** Whether every goal of a state, from a position on, has a meaning on another machine. */
  static boolean canWrite(State state, int from, PartProgram program) {
    for (Step step : state.steps().subList(from, state.steps().size())) {
      if (step.kind() == Kind.ROW
          || (step.kind() == Kind.EACH && step.detail() > 0)
          || program.isLocal(Syms.predicate(step.term()))) {
        return false;
      }
    }
    return state.depth() == 0;
  }

  /** The row of one lane. If that is to read a row of facts, it stands for all that match. */
  Part.Row row(Instance lane) {
    List<Term> cells = cells(lane);
    Part.Shape shape = shapes.get(List.of());
    return new Part.Row(shape != null ? shape : shape(new Stride(cells, cells, 1)), cells);
  }

  /** The row of a range of lanes, from its first two. */
  Part.Row range(Instance first, Instance second, int lanes) {
    Stride stride = new Stride(cells(first), cells(second), lanes);
    Part.Shape shape = shapes.get(stride.form);
    return new Part.Row(shape != null ? shape : shape(stride), stride.values);
  }

  private void findVarying(Sym term) {
    if (term instanceof Multi multi) {
      varying.put(multi.value().column(), multi);
    } else if (term instanceof Slot slot) {
      watched.putIfAbsent(slot.index(), slot);
      if (slot.maybe() != null) {
        varying.put(-1 - slot.index(), slot);
      }
    } else if (term instanceof Compound compound) {
      for (int i = 0; i < compound.arity(); i++) {
        findVarying(compound.arg(i));
      }
    }
  }

  private List<Term> cells(Instance lane) {
    List<Term> cells = new ArrayList<>(varying.size() + 1);
    if (answer != null) {
      Term soFar = history.unfold(((Struct) lane.term(answer)).args())[0];
      List<Term> live = watched.values().stream().map(lane::term).toList();
      cells.add(Recipes.of(Recipes.follow(soFar), live));
    }
    for (Sym variable : varying.values()) {
      Term value = lane.term(variable);
      if (variable instanceof Slot) {
        cells.add(Int.of(value instanceof Var ? 0 : 1));
      }
      cells.add(value instanceof Var ? Int.of(0) : value);
    }
    return cells;
  }

  private Part.Shape shape(Stride stride) {
    List<Part.Goal> goals = new ArrayList<>();
    stride.goals.forEach(goal -> goals.add(new Part.Goal(goal, null)));
    Map<Integer, Term> terms = new HashMap<>();
    int cell = answer == null ? 0 : 1;
    for (Map.Entry<Integer, Sym> variable : varying.entrySet()) {
      Term pattern = stride.patterns.get(cell++);
      if (variable.getValue() instanceof Slot slot) {
        Term bind = new Struct(Functor.EQUALS, term(slot, terms), stride.patterns.get(cell++));
        Term bound = new Struct(Functor.IF_THEN, Struct.of("==", pattern, Int.of(1)), bind);
        goals.add(new Part.Goal(new Struct(Functor.SEMICOLON, bound, Atom.TRUE), null));
      } else {
        terms.put(variable.getKey(), pattern);
      }
    }
    for (Step step : state.steps()) {
      goals.add(program.exported(new Part.Goal(goal(step, terms), Site.origin(step.site()))));
    }
    List<Term> live = watched.values().stream().map(each -> term(each, terms)).toList();
    Term result = answer == null ? Atom.TRUE : Recipes.answer(stride.patterns.get(0), live);
    Part.Shape shape = new Part.Shape(stride.parameters, result, goals, !stride.form.isEmpty());
    shapes.put(stride.form, shape);
    return shape;
  }

  private static Term goal(Step step, Map<Integer, Term> terms) {
    return switch (step.kind()) {
      case CALL, EACH, CLOSURE -> term(step.term(), terms);
      case CLAUSES ->
          step.detail() == 0
              ? term(step.term(), terms)
              : Struct.of("$clauses", term(step.term(), terms), Int.of(step.detail()));
      case RANGE -> Struct.of("system:between", ((Struct) term(step.term(), terms)).args());
      case ROW -> term(step.term().arg(0), terms);
      case THROW -> Struct.of("throw", term(step.term(), terms));
      case ANSWER, LEAVE, HOLD -> Atom.TRUE;
      case GIVE_UP, CLAUSE, CUT, WAIT, HANDLER, COLLECT, RESULTS -> GIVE_UP;
    };
  }

  private static Term term(Sym sym, Map<Integer, Term> terms) {
    if (sym instanceof Compound compound) {
      Term[] args = new Term[compound.arity()];
      Arrays.setAll(args, i -> term(compound.arg(i), terms));
      return new Struct(compound.functor(), args);
    }
    if (sym instanceof Slot slot) {
      return terms.computeIfAbsent(-1 - slot.index(), unseen -> new Var());
    }
    return sym instanceof Multi multi
        ? Objects.requireNonNull(terms.get(multi.value().column()))
        : ((Ground) sym).term();
  }
}
