package org.multilog.core.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.multilog.core.lane.LaneProgram;
import org.multilog.core.multi.PlanSurvey;
import org.multilog.core.plan.state.Plan;
import org.multilog.core.plan.state.Speculation;
import org.multilog.core.plan.state.State;
import org.multilog.core.plan.state.Step;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.Ground;
import org.multilog.core.plan.state.Sym.MultiVariable;
import org.multilog.core.plan.state.Sym.Slot;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.plan.value.Precision;
import org.multilog.core.plan.value.Value;
import org.multilog.core.profile.Cause;
import org.multilog.core.profile.Site;
import org.multilog.core.spi.LaneForm;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.syntax.Syntax;
import org.multilog.core.syntax.TermWriter;
import org.multilog.core.syntax.VariableNames;
import org.multilog.core.syntax.WriteOptions;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Origin;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.tuning.Pass;

/** Lays out what a goal is planned into, for {@code multilog explain}. */
final class PlanListing {
  private static final int DEEPEST_SHOWN = 12;

  private final PlanSurvey survey;
  private final Engine engine;
  private final List<State> states;

  /** The goal that lanes leave at, by its cause and its site. */
  private final Map<List<Object>, String> culprits = new HashMap<>();

  private final Set<String> slow = new LinkedHashSet<>();
  private final StringBuilder text = new StringBuilder();

  PlanListing(PlanSurvey survey, Engine engine) {
    this.survey = survey;
    this.engine = engine;
    states = List.copyOf(survey.lanes().keySet());
    states.forEach(this::describe);
    Set<Pass> applied = survey.planner().passes().applied();
    List<String> passes =
        Stream.of(Pass.values()).filter(applied::contains).map(Pass::toString).toList();
    line("Passes applied: " + (passes.isEmpty() ? "none" : String.join(", ", passes)) + ".");
    slow.forEach(this::line);
    if (survey.failure() instanceof TooComplex unfit) {
      String culprit = culprits.getOrDefault(Arrays.asList(unfit.why(), unfit.site()), "it");
      line(
          "The search leaves the lanes, so each count stops there: "
              + culprit
              + " "
              + unfit.why().text()
              + ".");
      line(unfit.why().advice());
    } else if (survey.failure() instanceof PrologError error) {
      line("The search ends in an error: " + engine.describe(error.ball()));
    } else {
      line(
          survey.finished()
              ? "The search came to its end without leaving the lanes."
              : "The search goes on: these are the states and counts of its first lanes.");
    }
  }

  @Override
  public String toString() {
    return text.toString();
  }

  private void describe(State state) {
    long lanes = Objects.requireNonNull(survey.lanes().get(state));
    line(
        "State "
            + (states.indexOf(state) + 1)
            + ": "
            + lanes
            + (lanes == 1 ? " lane" : " lanes")
            + deoptimisation(state));
    Listed terms = new Listed();
    List<String> goals = state.steps().stream().map(step -> goal(step, terms)).toList();
    field("goals", goals);
    field(
        "columns",
        terms.columns.isEmpty() ? List.of() : List.of(String.join(", ", terms.columns.values())));
    Step head = state.head();
    Origin origin = Site.origin(head.site());
    String place = origin == null ? "" : " at " + origin.file() + ":" + origin.line();
    Plan plan = state.plan();
    if (head.kind() == Kind.GIVE_UP) {
      String culprit =
          Syms.is(head.term(), Atom.TRUE) ? "a goal" : ((Ground) head.term()).term().toString();
      culprits.putIfAbsent(Arrays.asList(Cause.of(head.detail()), head.site()), culprit + place);
      field("leaves", List.of(culprit + place + " " + Cause.of(head.detail()).text()));
    } else if (head.kind() == Kind.EACH || head.kind() == Kind.CLOSURE) {
      boolean formless =
          head.kind() == Kind.EACH && hasNoLaneForm(survey.planner().builtin(state).properties());
      String call = Syms.predicate(head.term()) + place + " runs lane by lane";
      field(
          "slow",
          List.of(
              call
                  + (formless
                      ? ": it has no lane form"
                      : ": its lane form does not cover these arguments")));
      slow.add(call + ". Do without it, or call it after the cheaper tests.");

    } else if (plan != null) {
      field("program", plan.program().instructions().stream().map(Object::toString).toList());
      field("exits", exits(plan));
    }
    line("");
  }

  private static boolean hasNoLaneForm(PredicateProperties builtin) {
    return builtin.laneForm() == LaneForm.NONE && builtin.laneRule().isEmpty();
  }

  private static String deoptimisation(State state) {
    return (state.precision() == Precision.NARROW
            ? ""
            : ", with " + word(state.precision()) + " numbers")
        + (state.speculation() == Speculation.BOLD ? "" : ", deoptimised");
  }

  private String goal(Step step, Listed terms) {
    String scope = step.scope() == 0 ? "" : " in scope " + step.scope();
    if (step.kind() == Kind.ANSWER || step.kind() == Kind.GIVE_UP) {
      terms.of(step.term());
      return "[" + word(step.kind()) + "]";
    }
    WriteOptions options = WriteOptions.writeq().maxDepth(DEEPEST_SHOWN).variableNames(terms.names);
    String goal = TermWriter.write(terms.of(step.term()), engine.service(Syntax.class), options);
    return step.kind() == Kind.CALL && scope.isEmpty()
        ? goal
        : "[" + word(step.kind()) + scope + "] " + goal;
  }

  /** A line for each run of exits that lead to one state. */
  private List<String> exits(Plan plan) {
    List<String> lines = new ArrayList<>();
    List<Integer> targets = plan.exits().stream().map(exit -> exit.targetAmong(states)).toList();
    for (int first = 0, last = 0; first < targets.size(); first = ++last) {
      boolean ranged = first == 0 && plan.countRegister() != Plan.NO_RANGE;
      while (!ranged
          && last + 1 < targets.size()
          && !plan.exits().get(last + 1).restarts()
          && targets.get(last + 1).equals(targets.get(first))) {
        last++;
      }
      lines.add(
          (first == last ? "" + first : first + "-" + last)
              + (targets.get(first) < 0
                  ? " to a state that no lane has come to"
                  : " to state " + (targets.get(first) + 1))
              + (plan.exits().get(first).restarts()
                  ? ", for lanes that fail a check and start again"
                  : "")
              + (ranged ? ", with n" + plan.countRegister() + " children for each lane" : ""));
    }
    return lines;
  }

  private void field(String name, List<String> lines) {
    for (int i = 0; i < lines.size(); i++) {
      line(String.format("  %-9s%s", i == 0 ? name : "", lines.get(i)));
    }
  }

  private void line(String line) {
    text.append(line).append('\n');
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /**
   * The terms of a state, with a letter for each engine variable and a register for each column.
   */
  private static final class Listed {
    final Map<Var, String> names = new HashMap<>();
    final Map<Integer, String> columns = new TreeMap<>();
    private final Map<String, Var> variables = new HashMap<>();

    Term of(Sym term) {
      if (term instanceof Compound compound) {
        Term[] args = new Term[compound.arity()];
        for (int i = 0; i < args.length; i++) {
          args[i] = of(compound.arg(i));
        }
        return Struct.of(compound.functor(), args);
      }
      if (term instanceof Ground ground) {
        return ground.term();
      }
      String name =
          term instanceof Slot slot
              ? VariableNames.letter(slot.index())
                  + (slot.maybe() == null ? "" : "?" + register(slot.maybe()))
              : register((MultiVariable) term);
      Var variable = variables.computeIfAbsent(name, unseen -> new Var());
      names.put(variable, name);
      return variable;
    }

    private String register(MultiVariable column) {
      Value value = column.value();
      String name = "n" + (LaneProgram.FIRST_INPUT + value.column());
      String kind =
          switch (value.type()) {
            case INT -> value.low() + ".." + value.high();
            case CELL -> value.mayRefer() ? "any term" : "atomic";
            case LONG, FLOAT -> word(value.type());
          };
      columns.put(value.column(), name + ": " + kind);
      return name;
    }
  }
}
