package org.multilog.core.multi.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.state.AnswerHistory;
import org.multilog.core.plan.state.Instance;
import org.multilog.core.plan.state.State;
import org.multilog.core.plan.state.Step;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.Ground;
import org.multilog.core.plan.state.Sym.MultiVariable;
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
 * terms in which it may differ from the others: its template, then its multi variables.
 */
public final class RowWriter {

  private final State state;
  private final boolean local;
  private final PartProgram program;
  private final AnswerHistory history;
  private final @Nullable Sym answer;

  /** The multi variables and the slots that only some lanes have bound, by column or slot. */
  private final Map<Integer, Sym> varying = new HashMap<>();

  /** The variables of the goals, which may yet bind a part of the answer. */
  private final Map<Integer, Slot> watched = new HashMap<>();

  private final Map<List<Object>, Part.Shape> shapes = new HashMap<>();

  /** For each large constant, its key among the varying. */
  private final IdentityHashMap<Sym, Integer> constants = new IdentityHashMap<>();

  /**
   * Makes a writer for a state.
   *
   * @param local whether its lanes are a region's own and not a part's. Their rows stay in this
   *     JVM, so each can carry the large constants, which a shape would build again for every lane.
   */
  public RowWriter(State state, PartProgram program, AnswerHistory history, boolean local) {
    this.local = local;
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
  public static boolean canWrite(State state, int from, PartProgram program) {
    for (Step step : state.steps().subList(from, state.steps().size())) {
      if (program.isLocal(Syms.predicate(step.term()))) {
        return false;
      }
    }
    return StateGoals.canWrite(state, from);
  }

  /** The row of one lane. If that is to read a row of facts, it stands for all that match. */
  public Part.Row row(Instance lane) {
    List<Term> cells = cells(lane);
    Part.Shape shape = shapes.get(List.of());
    return new Part.Row(shape != null ? shape : shape(new Stride(cells, cells, 1)), cells);
  }

  /** The row of a range of lanes, from its first two. */
  public Part.Row range(Instance first, Instance second, int lanes) {
    Stride stride = new Stride(cells(first), cells(second), lanes);
    Part.Shape shape = shapes.get(stride.form);
    return new Part.Row(shape != null ? shape : shape(stride), stride.values);
  }

  private void findVarying(Sym term) {
    if (term instanceof MultiVariable multi) {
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
    } else if (local && term.functor() != null && !constants.containsKey(term)) {
      int key = Integer.MAX_VALUE - constants.size();
      constants.put(term, key);
      varying.put(key, term);
    }
  }

  private List<Term> cells(Instance lane) {
    List<Term> cells = new ArrayList<>(varying.size() + 1);
    if (answer != null) {
      Term[] soFar = history.unfold(((Struct) lane.term(answer)).args());
      List<Term> live = watched.values().stream().map(lane::term).toList();
      cells.add(AnswerTemplates.of(local ? soFar : AnswerTemplates.follow(soFar[0]), live));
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
        Term bind = Struct.of(Functor.EQUALS, term(slot, terms), stride.patterns.get(cell++));
        Term bound = Struct.of(Functor.IF_THEN, Struct.of("==", pattern, Int.of(1)), bind);
        goals.add(new Part.Goal(Struct.of(Functor.SEMICOLON, bound, Atom.TRUE), null));
      } else {
        terms.put(variable.getKey(), pattern);
      }
    }
    for (Step step : state.steps()) {
      goals.add(program.exported(new Part.Goal(goal(step, terms), Site.origin(step.site()))));
    }
    List<Term> live = watched.values().stream().map(each -> term(each, terms)).toList();
    Term result = answer == null ? Atom.TRUE : AnswerTemplates.answer(stride.patterns.get(0), live);
    Part.Shape shape = new Part.Shape(stride.parameters, result, goals, !stride.form.isEmpty());
    shapes.put(stride.form, shape);
    return shape;
  }

  private Term goal(Step step, Map<Integer, Term> terms) {
    Sym written = step.kind() == Kind.ROW ? step.term().arg(0) : step.term();
    return step.kind() == Kind.ANSWER ? Atom.TRUE : StateGoals.of(step, term(written, terms));
  }

  private Term term(Sym sym, Map<Integer, Term> terms) {
    if (sym instanceof Compound compound) {
      Term[] args = new Term[compound.arity()];
      Arrays.setAll(args, i -> term(compound.arg(i), terms));
      return Struct.of(compound.functor(), args);
    }
    if (sym instanceof Slot slot) {
      return terms.computeIfAbsent(-1 - slot.index(), unseen -> new Var());
    }
    Integer key =
        sym instanceof MultiVariable multi
            ? Integer.valueOf(multi.value().column())
            : constants.get(sym);
    return key != null ? Objects.requireNonNull(terms.get(key)) : ((Ground) sym).term();
  }
}
