package org.multilog.core.plan.state;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Constants;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.Slot;
import org.multilog.core.plan.value.Type;
import org.multilog.core.profile.Site;
import org.multilog.core.region.Program;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;

/**
 * The part of a resolvent that a state must keep as engine terms. Resolvents with one skeleton can
 * share a state, since all that they differ in can be held by columns.
 */
public final class Skeleton {
  /** How much is kept. Each grain keeps the goals, and the structure that leads to a variable. */
  enum Grain {
    /** Also the spine of every list, so that list work is done once for all lanes. */
    FINE,
    /** Nothing else: lists of any length go to the heap. */
    COARSE,
    /** All structure, but not which of its leaves are variables. */
    BLURRED
  }

  private static final Atom ROW = Atom.of("$row");

  /** Structures take the positive tokens, and variables those below these. */
  private static final int CELL = 0;

  private static final int LONG = -1;
  private static final int FLOAT = -2;
  private static final int OPEN_TAIL = -3;
  private static final int FIRST_VARIABLE = -4;

  private final Constants constants;
  private final Grain grain;
  private final IntKey tokens = new IntKey();
  private @Nullable List<Sym> left;

  private Skeleton(Constants constants, Grain grain) {
    this.constants = constants;
    this.grain = grain;
  }

  static IntKey of(Resolvent resolvent, Grain grain, Constants constants, Program program) {
    return of(resolvent, grain, constants, program, null);
  }

  /** The same, and adds to a list, if there is one, the terms that the grain does not keep. */
  static IntKey of(
      Resolvent resolvent,
      Grain grain,
      Constants constants,
      Program program,
      @Nullable List<Sym> left) {
    Skeleton skeleton = new Skeleton(constants, grain);
    skeleton.left = left;
    skeleton.tokens.add(resolvent.depth());
    skeleton.tokens.add(Site.number(resolvent.lineage().outer()));
    skeleton.tokens.add(Site.number(resolvent.lineage().inner()));
    for (Step step : resolvent.steps()) {
      skeleton.tokens.add(step.kind().compareTo(Step.Kind.CALL));
      skeleton.tokens.add(step.scope());
      skeleton.tokens.add(step.detail());
      skeleton.tokens.add(Site.number(step.site()));
      skeleton.goal(step.term(), step.kind().propertiesOf(step.term(), program), program);
    }
    return skeleton.tokens;
  }

  /** The fine skeleton of a closed term. */
  static IntKey ofData(Sym term, Constants constants) {
    Skeleton skeleton = new Skeleton(constants, Grain.FINE);
    skeleton.data(term);
    return skeleton.tokens;
  }

  /** The length of a list, which is all that is kept of it if its elements may go to the heap. */
  static IntKey ofSpine(Sym list) {
    IntKey tokens = new IntKey();
    tokens.add(OPEN_TAIL);
    tokens.add(Syms.spine(list));
    return tokens;
  }

  /** A structure that every grain keeps, so that its arguments have columns of their own. */
  public static Sym row(Sym... args) {
    return new Compound(Functor.of(ROW, args.length), args);
  }

  /** Keeps the predicate of a goal, and the goals and expressions among its arguments. */
  private void goal(Sym goal, PredicateProperties properties, Program program) {
    Functor functor = Syms.predicate(goal);
    if (functor == null) {
      data(goal);
      return;
    }
    tokens.add(constants.header(functor));
    for (int i = 0; i < functor.arity() && goal instanceof Compound; i++) {
      switch (properties.argument(i)) {
        case GOAL ->
            goal(
                goal.arg(i), Step.propertiesOf(goal.arg(i), properties.added(i), program), program);
        case EXPRESSION -> expression(goal.arg(i));
        default -> data(goal.arg(i));
      }
    }
  }

  private void expression(Sym expression) {
    if (!(expression instanceof Compound compound)) {
      data(expression);
      return;
    }
    tokens.add(constants.header(compound.functor()));
    for (int i = 0; i < compound.arity(); i++) {
      expression(compound.arg(i));
    }
  }

  private void data(Sym term) {
    if (term instanceof Slot slot) {
      tokens.add(grain == Grain.BLURRED ? CELL : FIRST_VARIABLE - slot.index());
    } else if (term instanceof Compound compound && isKept(compound)) {
      tokens.add(constants.header(compound.functor()));
      for (int i = 0; i < compound.arity(); i++) {
        data(compound.arg(i));
      }
      // A list that goes on in the heap must not blur the states of those that end here.
      if (grain == Grain.FINE
          && compound.functor() == Functor.CONS
          && Syms.differsByLane(compound.arg(1))) {
        tokens.add(OPEN_TAIL);
      }
    } else {
      if (left != null) {
        left.add(term);
      }
      Type storage = Syms.storage(term);
      tokens.add(storage == Type.LONG ? LONG : storage == Type.FLOAT ? FLOAT : CELL);
    }
  }

  private boolean isKept(Compound compound) {
    return compound.functor().name() == ROW
        || switch (grain) {
          case FINE -> !compound.isClosed() || holdsListOrWideNumber(compound);
          case COARSE -> !compound.isClosed();
          case BLURRED -> !AnswerHistory.isRecord(compound);
        };
  }

  private static boolean holdsListOrWideNumber(Sym term) {
    if (!(term instanceof Compound compound)) {
      return Syms.storage(term) != Type.CELL;
    }
    if (compound.functor() == Functor.CONS || AnswerHistory.isRecord(compound)) {
      return compound.functor() == Functor.CONS;
    }
    for (int i = 0; i < compound.arity(); i++) {
      if (holdsListOrWideNumber(compound.arg(i))) {
        return true;
      }
    }
    return false;
  }
}
