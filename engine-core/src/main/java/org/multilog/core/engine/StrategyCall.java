package org.multilog.core.engine;

import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Goals;
import org.multilog.core.region.Limits;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Effect;
import org.multilog.core.spi.Solutions;
import org.multilog.core.strategy.Answers;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Terms;

/**
 * The builtin that hands a query to a strategy. To the sequential machine the answers are then
 * those of any other generator, so limits, counting and closing need nothing new.
 */
final class StrategyCall implements Builtin.Many {
  private static final Functor FUNCTOR = Functor.of("$strategy", 1);

  private final Strategies strategies;

  StrategyCall(Strategies strategies) {
    this.strategies = strategies;
  }

  static Term of(Term goal) {
    return Struct.of(FUNCTOR, goal);
  }

  @Override
  public Functor functor() {
    return FUNCTOR;
  }

  @Override
  public Effect effect() {
    return Effect.STATE;
  }

  @Override
  public Solutions call(Context context, Term[] args) {
    Goals.requireAcyclic(args[0]);
    Budget budget = (Budget) context.service(Limits.class);
    return new Instances(args[0], strategies.start(Terms.copy(args[0]), budget));
  }

  /** The machine would fill an empty context with this builtin, which no program has called. */
  private static PrologError blamingNoBuiltin(PrologError error) {
    return (error.ball().deref() instanceof Struct ball
            && ball.functor() == Functor.of("error", 2)
            && ball.arg(1) instanceof Var)
        ? new PrologError(
            Struct.of("error", ball.arg(0), Struct.of("context", new Var(), new Var())),
            error.origin())
        : error;
  }

  private static final class Instances implements Solutions {
    private final Term goal;
    private @Nullable Answers answers;

    Instances(Term goal, Answers answers) {
      this.goal = goal;
      this.answers = answers;
    }

    @Override
    public boolean hasNext() {
      return answers != null;
    }

    @Override
    public boolean tryNext(Context context) {
      Term instance = null;
      try {
        instance = answers == null ? null : answers.next();
      } catch (PrologError error) {
        throw blamingNoBuiltin(error);
      } finally {
        if (instance == null) {
          close();
        }
      }
      return instance != null && context.unify(goal, Terms.copy(instance));
    }

    @Override
    public void close() {
      if (answers != null) {
        answers.close();
        answers = null;
      }
    }
  }
}
