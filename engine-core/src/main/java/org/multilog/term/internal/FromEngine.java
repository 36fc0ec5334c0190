package org.multilog.term.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.syntax.EngineTerm;
import org.multilog.core.syntax.VariableNames;
import org.multilog.core.term.Atom;
import org.multilog.core.term.BigInt;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Rational;
import org.multilog.core.term.Real;
import org.multilog.core.term.Str;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Terms;
import org.multilog.term.FloatTerm;
import org.multilog.term.IntegerTerm;
import org.multilog.term.RationalTerm;
import org.multilog.term.Term;
import org.multilog.term.VariableTerm;

/**
 * Freezes the engine's terms into values. One instance names variables alike in all its terms.
 *
 * <p>A value cannot be cyclic, so a cyclic term becomes {@code @(Template, Substitutions)}.
 */
public final class FromEngine {
  /** Sharing is tracked only after this many structures, as a small term cannot blow up. */
  private static final int UNTRACKED_STRUCTURES = 4096;

  private @Nullable IdentityHashMap<Var, Term> variables;
  private @Nullable IdentityHashMap<Struct, Term> finished;
  private int structures;

  /** A structure whose parts are being converted. The last part of a list is its tail. */
  private static final class Node {
    final Struct source;
    final org.multilog.core.term.Term[] parts;
    final Object[] values;
    int next;

    Node(Struct source, org.multilog.core.term.Term[] parts) {
      this.source = source;
      this.parts = parts;
      this.values = new Object[parts.length];
    }
  }

  /** The value of the term as it is bound now. */
  public Term convert(org.multilog.core.term.Term term) {
    var root = term.deref();
    if (!(root instanceof Struct struct)) {
      return leaf(root);
    }
    Deque<Node> path = new ArrayDeque<>(2);
    Node node = open(Terms.isCyclic(struct) ? Factorizer.withoutCycles(struct) : struct);
    while (true) {
      if (node.next == node.parts.length) {
        Term value = close(node);
        if (path.isEmpty()) {
          return value;
        }
        node = path.pop();
        node.values[node.next++] = value;
        continue;
      }
      var part = node.parts[node.next].deref();
      if (!(part instanceof Struct child)) {
        node.values[node.next++] = leaf(part);
      } else if (finished != null && finished.containsKey(child)) {
        node.values[node.next++] = finished.get(child);
      } else {
        path.push(node);
        node = open(child);
      }
    }
  }

  /**
   * A new term for a value, in which the names that this has given mean the variables that had
   * them.
   */
  public org.multilog.core.term.Term convertBack(Term value) {
    EngineTerm built = value.as(EngineTerm.class);
    if (variables != null) {
      for (Map.Entry<Var, Term> named : variables.entrySet()) {
        Var copy = built.variables().get(((VariableTerm) named.getValue()).name());
        if (copy != null) {
          copy.bind(named.getKey());
        }
      }
    }
    return built.term().deref();
  }

  private Node open(Struct struct) {
    if (++structures == UNTRACKED_STRUCTURES) {
      finished = new IdentityHashMap<>();
    }
    if (struct.functor() != Functor.CONS) {
      return new Node(struct, struct.args());
    }
    Lists.Spine spine = Lists.spine(struct);
    var parts = Arrays.copyOf(Lists.take(struct, spine.length()), spine.length() + 1);
    parts[spine.length()] = spine.end();
    return new Node(struct, parts);
  }

  private Term close(Node node) {
    Term value;
    int last = node.parts.length - 1;
    if (node.source.functor() != Functor.CONS) {
      value = Term.compound(node.source.functor().name().name(), node.values);
    } else if (node.parts[last] == Atom.NIL) {
      value = Term.list(Arrays.copyOf(node.values, last));
    } else {
      value = (Term) node.values[last];
      for (int i = last - 1; i >= 0; i--) {
        value = Term.compound("[|]", node.values[i], value);
      }
    }
    if (finished != null) {
      finished.put(node.source, value);
    }
    return value;
  }

  private Term leaf(org.multilog.core.term.Term term) {
    if (term instanceof Int integer) {
      return IntegerTerm.of(integer.value());
    } else if (term instanceof Var variable) {
      return named(variable);
    } else if (term instanceof Real real) {
      return FloatTerm.of(real.value());
    } else if (term instanceof BigInt integer) {
      return IntegerTerm.of(integer.value());
    } else if (term instanceof Rational fraction) {
      return RationalTerm.of(fraction.numerator(), fraction.denominator());
    } else if (term instanceof Str string) {
      return Term.string(string.value());
    }
    return term == Atom.NIL ? Term.list() : Term.atom(term.toString());
  }

  private Term named(Var variable) {
    if (variables == null) {
      variables = new IdentityHashMap<>();
    }
    Term known = variables.get(variable);
    if (known == null) {
      known = Term.variable("_" + VariableNames.letter(variables.size()));
      variables.put(variable, known);
    }
    return known;
  }
}
