package org.multilog.core.term;

import java.util.IdentityHashMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Copies terms, renaming their variables. A copy shares no structure and no bound variable with its
 * original, so it outlives backtracking and {@code setarg/3}. All the terms that one copier copies
 * are renamed alike.
 */
public class Copier {
  private static final int EXPECTED_VARIABLES = 4;

  private @Nullable IdentityHashMap<Var, Term> renaming;

  /** A copy of the term. Cycles are kept. */
  public final Term copy(Term term) {
    Term root = term.deref();
    if (!(root instanceof Struct)) {
      return root instanceof Var variable ? renamed(variable) : root;
    }
    Term tree = walk(root, null);
    return tree != null ? tree : Objects.requireNonNull(walk(root, new IdentityHashMap<>()));
  }

  /** What stands for a variable in the copies. It is asked once for each variable. */
  protected Term replacement(Var original) {
    return Terms.freshVariable();
  }

  /** Without a table of the copies made, gives up with null on finding sharing or a cycle. */
  private @Nullable Term walk(Term root, @Nullable IdentityHashMap<Struct, Struct> copies) {
    Struct result = Struct.of(Subterms.ROOT, root);
    RevisitDetector revisits = new RevisitDetector();
    ArgumentCursor cursor = new ArgumentCursor();
    cursor.enter(result);
    while (cursor.hasNext()) {
      Term term = cursor.next();
      if (!(term instanceof Struct struct)) {
        cursor.replace(term instanceof Var variable ? renamed(variable) : term);
        continue;
      }
      Struct known = copies == null ? null : copies.get(struct);
      if (known != null) {
        cursor.replace(known);
        continue;
      }
      Struct copy = struct.shallowCopy();
      if (copies != null) {
        copies.put(struct, copy);
      } else if (revisits.visit(struct)) {
        return null;
      }
      cursor.replace(copy);
      cursor.enter(copy);
    }
    return result.rawArg(0);
  }

  private Term renamed(Var variable) {
    if (renaming == null) {
      renaming = new IdentityHashMap<>(EXPECTED_VARIABLES);
    }
    Term copy = renaming.get(variable);
    if (copy == null) {
      copy = replacement(variable);
      renaming.put(variable, copy);
    }
    return copy;
  }
}
