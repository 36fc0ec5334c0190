package org.multilog.cli.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.multilog.term.CompoundTerm;
import org.multilog.term.ListTerm;
import org.multilog.term.Term;
import org.multilog.term.VariableTerm;

/** The subterms of some terms in prefix order, so that terms of one shape line up by position. */
final class Outline {
  private final List<Term> subterms = new ArrayList<>();
  private final List<Integer> roots = new ArrayList<>();

  Outline(List<Term> terms) {
    Deque<Term> pending = new ArrayDeque<>();
    for (Term root : terms) {
      roots.add(subterms.size());
      pending.push(root);
      while (!pending.isEmpty()) {
        Term term = pending.pop();
        subterms.add(term);
        List<Term> parts = partsOf(term);
        for (int i = parts.size() - 1; i >= 0; i--) {
          pending.push(parts.get(i));
        }
      }
    }
  }

  /** Which of the original terms starts at this position, or -1 if none does. */
  int rootAt(int position) {
    return roots.indexOf(position);
  }

  int size() {
    return subterms.size();
  }

  Term get(int position) {
    return subterms.get(position);
  }

  /** Whether a number, an atom or a string stands here: only those may differ within a shape. */
  boolean isConstant(int position) {
    Term term = get(position);
    return !(term instanceof CompoundTerm
        || term instanceof ListTerm
        || term instanceof VariableTerm);
  }

  boolean hasShapeOf(Outline other) {
    if (size() != other.size()) {
      return false;
    }
    for (int i = 0; i < size(); i++) {
      if (isConstant(i) ? !other.isConstant(i) : !isAlike(get(i), other.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** The original terms, each constant replaced by what stands at its position in the list. */
  List<Term> rebuild(List<Term> replacements) {
    Deque<Term> built = new ArrayDeque<>();
    for (int i = size() - 1; i >= 0; i--) {
      Object[] parts = new Object[partsOf(get(i)).size()];
      for (int part = 0; part < parts.length; part++) {
        parts[part] = built.pop();
      }
      if (get(i) instanceof CompoundTerm compound) {
        built.push(Term.compound(compound.name(), parts));
      } else {
        built.push(get(i) instanceof ListTerm ? Term.list(parts) : replacements.get(i));
      }
    }
    return List.copyOf(built);
  }

  private static boolean isAlike(Term left, Term right) {
    if (left instanceof CompoundTerm one && right instanceof CompoundTerm other) {
      return one.name().equals(other.name()) && one.arguments().size() == other.arguments().size();
    } else if (left instanceof ListTerm && right instanceof ListTerm) {
      return left.asList().size() == right.asList().size();
    }
    return left.equals(right);
  }

  private static List<Term> partsOf(Term term) {
    if (term instanceof CompoundTerm compound) {
      return compound.arguments();
    }
    return term instanceof ListTerm ? term.asList() : List.of();
  }
}
