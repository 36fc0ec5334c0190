package org.multilog.core.unit.frozen;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Opaque;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** A frozen structure that has variables. */
final class Template extends Opaque {
  /** Up to this size, copying a shared part twice is cheaper than remembering it. */
  private static final int SMALL = 64;

  final Functor functor;
  final Term[] args;

  /** The templates in it, counted as a tree, and no further than beyond {@link #SMALL}. */
  private final int size;

  Template(Functor functor, Term[] args) {
    this.functor = functor;
    this.args = args;
    int templates = 1;
    for (int i = 0; i < args.length && templates <= SMALL; i++) {
      templates += args[i] instanceof Template inner ? inner.size : 0;
    }
    this.size = Math.min(templates, SMALL + 1);
  }

  static boolean isGround(Term frozen) {
    return !(frozen instanceof Slot || frozen instanceof Template);
  }

  /** A frozen term with the frame's values for its slots. An empty slot gets a fresh variable. */
  static Term thaw(Term frozen, @Nullable Term[] frame) {
    if (frozen instanceof Slot slot) {
      Term value = frame[slot.index];
      if (value == null) {
        value = new Var();
        frame[slot.index] = value;
      }
      return value.deref();
    }
    if (frozen instanceof Template template) {
      return template.size <= SMALL ? template.thawTree(frame) : template.thawGraph(frame);
    }
    return frozen;
  }

  private Struct thawTree(@Nullable Term[] frame) {
    Term[] thawed = new Term[args.length];
    for (int i = 0; i < thawed.length; i++) {
      thawed[i] = thaw(args[i], frame);
    }
    return Struct.of(functor, thawed);
  }

  private Struct thawGraph(@Nullable Term[] frame) {
    IdentityHashMap<Template, Struct> copies = new IdentityHashMap<>();
    Deque<Struct> unfinished = new ArrayDeque<>();
    Struct root = Struct.of(functor, args);
    for (Struct copy = root; copy != null; copy = unfinished.poll()) {
      for (int i = 0; i < copy.arity(); i++) {
        if (copy.rawArg(i) instanceof Template inner && inner.size > SMALL) {
          Struct known = copies.get(inner);
          if (known == null) {
            known = Struct.of(inner.functor, inner.args);
            copies.put(inner, known);
            unfinished.push(known);
          }
          copy.fill(i, known);
        } else {
          copy.fill(i, thaw(copy.rawArg(i), frame));
        }
      }
    }
    return root;
  }

  @Override
  public String toString() {
    return functor.toString();
  }
}
