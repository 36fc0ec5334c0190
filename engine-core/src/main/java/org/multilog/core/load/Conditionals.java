package org.multilog.core.load;

import java.util.ArrayDeque;
import java.util.Deque;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** The directives {@code if}, {@code elif}, {@code else} and {@code endif}. */
final class Conditionals {
  private enum Branch {
    /** Its clauses are loaded. */
    TAKEN,
    /** Its clauses are skipped, and a later branch may be taken. */
    WAITING,
    /** It is skipped, like all until the {@code endif}. */
    DONE
  }

  private final Deque<Branch> open = new ArrayDeque<>();
  private final Load load;

  Conditionals(Load load) {
    this.load = load;
  }

  boolean isSkipping() {
    return !open.isEmpty() && open.peek() != Branch.TAKEN;
  }

  boolean isOpen() {
    return !open.isEmpty();
  }

  /** Obeys a directive if it is one of these, and says whether it was. */
  boolean obey(Term directive) {
    String name = directive instanceof Struct struct ? struct.functor().toString() : "";
    if (directive instanceof Atom atom) {
      name = atom.name() + "/0";
    }
    if (name.equals("if/1")) {
      open.push(isSkipping() ? Branch.DONE : test(directive));
      return true;
    }
    if (!name.equals("elif/1") && !name.equals("else/0") && !name.equals("endif/0")) {
      return false;
    }
    Branch before = open.poll();
    if (before == null) {
      load.error(name + " without if/1");
    } else if (!name.equals("endif/0")) {
      open.push(before == Branch.WAITING ? test(directive) : Branch.DONE);
    }
    return true;
  }

  private Branch test(Term directive) {
    return !(directive instanceof Struct test) || load.holds(test.arg(0))
        ? Branch.TAKEN
        : Branch.WAITING;
  }
}
