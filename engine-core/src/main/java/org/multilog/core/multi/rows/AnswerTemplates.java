package org.multilog.core.multi.rows;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Copier;

/**
 * The answer of a lane in a part is {@code answer(Recipe, Watched...)}. The template is the answer
 * so far, with a numbered hole for each variable. It is ground, so lanes whose answers have grown
 * differently still have one shape.
 */
public final class AnswerTemplates {
  private static final Functor HOLE = Functor.of("$hole in a recipe", 1);

  private AnswerTemplates() {}

  public static Term answer(Term template, List<? extends Term> watched) {
    List<Term> args = new ArrayList<>(List.of(template));
    args.addAll(watched);
    return Struct.of("answer", args.toArray(new Term[0]));
  }

  /** The template for some values. The watched variables get the first holes, in their order. */
  public static Term of(Term[] values, List<? extends Term> watched) {
    return new Copier() {
      private int next = watched.size();

      @Override
      protected Term replacement(Var original) {
        int place = watched.indexOf(original);
        return Struct.of(HOLE, Int.of(place >= 0 ? place : next++));
      }
    }.copy(Struct.of("values", values));
  }

  /** The values that an answer stands for. A hole that nothing watches is a fresh variable. */
  public static Term[] follow(Term answer) {
    Term[] fields = ((Struct) answer).args();
    Map<Term, Term> unwatched = new HashMap<>();
    Struct values = ((Struct) fields[0]).shallowCopy();
    Deque<Struct> pending = new ArrayDeque<>();
    for (Struct parent = values; parent != null; parent = pending.poll()) {
      for (int i = 0; i < parent.arity(); i++) {
        if (parent.rawArg(i) instanceof Struct hole && hole.functor() == HOLE) {
          int field = (int) ((Int) hole.arg(0)).value() + 1;
          parent.fill(
              i,
              field < fields.length
                  ? fields[field]
                  : unwatched.computeIfAbsent(hole.arg(0), number -> new Var()));
        } else if (parent.rawArg(i) instanceof Struct struct) {
          Struct copy = struct.shallowCopy();
          parent.fill(i, copy);
          pending.push(copy);
        }
      }
    }
    return values.args();
  }
}
