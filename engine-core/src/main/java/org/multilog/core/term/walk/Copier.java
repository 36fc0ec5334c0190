package org.multilog.core.term.walk;

import java.util.IdentityHashMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/**
 * Copies terms, renaming their variables. A copy shares no structure and no bound variable with its
 * original, so it outlives backtracking and {@code setarg/3}. All the terms that one copier copies
 * are renamed alike.
 */
public class Copier {
  /** So many variables are found by a scan, and any more in a table. */
  private static final int SCANNED_VARIABLES = 8;

  private static final Term[] NONE = {};

  /** Each of the first variables, followed by what stands for it. */
  private Term[] scanned = NONE;

  private int scannedLength;
  private int allowance;

  private @Nullable IdentityHashMap<Var, Term> renaming;

  /** A copy of the term. Cycles are kept. */
  public final Term copy(Term term) {
    Term root = term.deref();
    if (!(root instanceof Struct struct)) {
      return root instanceof Var variable ? renamed(variable) : root;
    }
    allowance = Terms.SMALL_STRUCTURES;
    Term small = copySmall(struct);
    if (small != null) {
      return small;
    }
    Term tree = walk(root, null);
    return tree != null ? tree : Objects.requireNonNull(walk(root, new IdentityHashMap<>()));
  }

  /** What stands for a variable in the copies. It is asked once for each variable. */
  protected Term replacement(Var original) {
    return Terms.freshVariable();
  }

  /** Copies by recursion, or gives up with null once the allowance is spent. */
  private @Nullable Struct copySmall(Struct original) {
    if (--allowance < 0) {
      return null;
    }
    Struct copy = original.shallowCopy();
    for (int i = 0, arity = copy.arity(); i < arity; i++) {
      Term argument = copy.arg(i);
      if (argument instanceof Struct inner) {
        argument = copySmall(inner);
        if (argument == null) {
          return null;
        }
      } else if (argument instanceof Var variable) {
        argument = renamed(variable);
      }
      copy.fill(i, argument);
    }
    return copy;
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
    for (int i = 0; i < scannedLength; i += 2) {
      if (scanned[i] == variable) {
        return scanned[i + 1];
      }
    }
    if (scannedLength < 2 * SCANNED_VARIABLES) {
      Term copy = replacement(variable);
      scanned = scannedLength == 0 ? new Term[2 * SCANNED_VARIABLES] : scanned;
      scanned[scannedLength++] = variable;
      scanned[scannedLength++] = copy;
      return copy;
    }
    if (renaming == null) {
      renaming = new IdentityHashMap<>();
    }
    Term copy = renaming.get(variable);
    if (copy == null) {
      copy = replacement(variable);
      renaming.put(variable, copy);
    }
    return copy;
  }
}
