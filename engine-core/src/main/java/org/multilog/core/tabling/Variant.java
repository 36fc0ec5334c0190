package org.multilog.core.tabling;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Goals;
import org.multilog.core.sld.AttributedVar;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Copier;
import org.multilog.core.term.walk.Terms;

/** A row of terms that equals any other that differs only in the names of its variables. */
class Variant {
  /** A hash looks no further, which bounds the work on terms that share their parts. */
  private static final int MOST_HASHED = 1 << 18;

  private static final int MIXER = 0x9E3779B1;

  /** Dereferenced. Once they are stored, nobody may bind their variables. */
  final Term[] values;

  final int hash;

  Variant(Term[] values, int hash) {
    this.values = values;
    this.hash = hash;
  }

  /** A key for looking up live terms, which are dereferenced. */
  static Variant of(Term[] values) {
    return new Variant(values, hash(values, values.length));
  }

  /** The hash of the first of some dereferenced terms. It refuses those that no table can hold. */
  static int hash(Term[] values, int length) {
    int hash = 0;
    for (int i = 0; i < length; i++) {
      Term value = values[i];
      hash = mix(hash, value instanceof Struct struct ? deepHash(struct) : shallowHash(value));
    }
    return hash;
  }

  /** A copy that shares no variable and no structure with the original. */
  static Term[] copy(Term[] values) {
    Term[] copies = values.clone();
    Copier copier = null;
    for (int i = 0; i < copies.length; i++) {
      if (!Terms.isAtomic(copies[i])) {
        copier = copier == null ? new Copier() : copier;
        copies[i] = copier.copy(copies[i]);
      }
    }
    return copies;
  }

  /** Whether the first of these terms are a variant of the first of some others. */
  final boolean startsLike(Term[] others, int length) {
    int open = 0;
    int structures = 0;
    for (int i = 0; i < length; i++) {
      Term own = values[i];
      if (own instanceof Var && others[i] instanceof Var) {
        open++;
      } else if (own instanceof Struct) {
        structures++;
      } else if (own != others[i] && !own.equals(others[i])) {
        return false;
      }
    }
    return (structures == 0 && open <= 1)
        || Terms.isVariant(row(values, length), row(others, length));
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Variant that
        && hash == that.hash
        && values.length == that.values.length
        && startsLike(that.values, values.length);
  }

  @Override
  public final int hashCode() {
    return hash;
  }

  /** The first of some terms as one. */
  static Term row(Term[] terms, int length) {
    return Goals.of(Functor.of(Atom.TRUE, length), terms);
  }

  private static int deepHash(Struct root) {
    Deque<Struct> pending = new ArrayDeque<>();
    pending.push(root);
    int hash = 0;
    for (int visited = 0; visited < MOST_HASHED && !pending.isEmpty(); visited++) {
      Struct struct = pending.pop();
      hash = mix(hash, struct.functor().hashCode());
      for (int i = 0; i < struct.arity(); i++) {
        Term argument = struct.arg(i);
        if (argument instanceof Struct inner) {
          pending.push(inner);
          hash = mix(hash, i);
        } else {
          hash = mix(hash, shallowHash(argument));
        }
      }
    }
    if (!pending.isEmpty() && Terms.isCyclic(root)) {
      throw PrologError.type("acyclic_term", root);
    }
    return hash;
  }

  private static int shallowHash(Term term) {
    if (term instanceof AttributedVar variable && variable.attributes() != Atom.NIL) {
      throw PrologError.type("free_of_attvar", term);
    }
    return term instanceof Var ? 1 : term.hashCode();
  }

  private static int mix(int hash, int part) {
    int mixed = (hash + part + 1) * MIXER;
    return mixed ^ mixed >>> 15;
  }
}
