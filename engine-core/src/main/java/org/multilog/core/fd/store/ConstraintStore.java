package org.multilog.core.fd.store;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.fd.domain.Bound;
import org.multilog.core.fd.domain.Domain;
import org.multilog.core.fd.store.Constraint.Wake;
import org.multilog.core.sld.AttributedVar;
import org.multilog.core.sld.Machine;
import org.multilog.core.sld.Trail;
import org.multilog.core.spi.Args;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.Watch;

/**
 * One round of changes to the domains and constraints of a machine, which {@link #propagate} ends.
 * Each method that narrows says whether a value is left, and binds a variable that has only one.
 */
public final class ConstraintStore {
  /**
   * A variable whose domain stays infinite wakes its constraints only so often in a round, and only
   * while its bound has so few bits. Otherwise {@code X #> 0, X #> Y, Y #> X} would never end.
   */
  private static final int MOST_INFINITE_CHANGES = 8;

  private static final int MOST_INFINITE_BITS = 1 << 12;

  private final Machine machine;
  private final Deque<Posting> soon = new ArrayDeque<>();
  private final Deque<Posting> last = new ArrayDeque<>();

  /** The {@link Posting#done} of those in the queues. */
  private final Set<Term> queued = new HashSet<>();

  /** How often each attribute's domain has changed. Only the first change is trailed. */
  private final Map<Struct, Integer> changes = new HashMap<>();

  public ConstraintStore(Machine machine) {
    this.machine = machine;
  }

  /** Keeps of a variable or an integer the values in a set. */
  public boolean narrow(Term term, Domain allowed) {
    if (!(term.deref() instanceof Var variable)) {
      return allowed.contains(Bound.of(term));
    }
    Struct attribute = FdAttribute.of(variable);
    Domain before = attribute == null ? Domain.ALL : (Domain) attribute.arg(FdAttribute.DOMAIN);
    Domain after = before.intersect(allowed);
    if (after.isEmpty()) {
      return false;
    }
    if (after.isSingleton()) {
      bind(variable, after.min().toTerm());
      wake(attribute, FdAttribute.ON_VALUE);
      wake(attribute, FdAttribute.ON_CHANGE);
    } else if (attribute == null) {
      attach(variable, after);
    } else if (after.intervals() != before.intervals() || !after.equals(before)) {
      change(attribute, after);
    }
    return true;
  }

  public boolean fix(Term term, Bound value) {
    return narrow(term, Domain.of(value));
  }

  /** Gives a truth value to a term. */
  public boolean decide(Term truth, boolean holds) {
    return fix(truth, holds ? Bound.ONE : Bound.ZERO);
  }

  /** Makes two variables or integers one. */
  public boolean unify(Term left, Term right) {
    Term first = left.deref();
    Term second = right.deref();
    if (!(first instanceof Var one && second instanceof Var other) || first == second) {
      return narrow(first, FdAttribute.domain(second)) && narrow(second, FdAttribute.domain(first));
    }
    Var from = other instanceof AttributedVar && !FdAttribute.hasForeign(one) ? one : other;
    Var to = from == one ? other : one;
    Struct attribute = FdAttribute.of(from);
    if (FdAttribute.hasForeign(from)) {
      // The hook of our attribute does the rest, once the builtin has returned.
      return narrow(to, Domain.ALL) && machine.unify(from, to);
    }
    bindQuietly(machine.trail, from, to);
    return attribute == null ? narrow(to, Domain.ALL) : inherit(attribute, to);
  }

  /** Passes the attribute of a variable on to what it has been bound to. */
  public boolean inherit(Term attribute, Term value) {
    Struct old = FdAttribute.checked(attribute);
    if (!narrow(value, (Domain) old.arg(FdAttribute.DOMAIN))) {
      return false;
    }
    Struct heir = FdAttribute.of(value.deref());
    for (Posting posting : FdAttribute.postings(old)) {
      if (heir != null && !settle(posting, posting.constraint().aliased(this, posting.args()))) {
        return false;
      }
      if (heir != null && posting.isLive()) {
        subscribe(heir, posting);
      }
      enqueue(posting);
    }
    return true;
  }

  /** Adds a constraint, which first runs in {@link #propagate}. */
  public void post(Constraint constraint, Term... args) {
    Posting posting = Posting.of(constraint, args);
    for (Term arg : args) {
      if (arg.deref() instanceof Var variable) {
        Struct attribute = FdAttribute.of(variable);
        subscribe(attribute == null ? attach(variable, Domain.ALL) : attribute, posting);
      } else {
        Args.unboundedInteger(arg);
      }
    }
    enqueue(posting);
  }

  /** Runs the woken constraints to a fixed point, and says whether none has failed. */
  public boolean propagate() {
    for (long steps = 0; !soon.isEmpty() || !last.isEmpty(); steps++) {
      Watch.step(steps);
      if (soon.isEmpty()) {
        Watch.poll();
      }
      Posting posting = soon.isEmpty() ? last.removeFirst() : soon.removeFirst();
      queued.remove(posting.done());
      if (posting.isLive()
          && !settle(posting, posting.constraint().propagate(this, posting.args()))) {
        return false;
      }
    }
    return true;
  }

  /** Binds a variable without calling the hooks of its attributes. */
  static void bindQuietly(Trail trail, Var variable, Term value) {
    Term woken = trail.woken;
    trail.bindUnchecked(variable, value);
    trail.woken = woken;
  }

  private void bind(Var variable, Term value) {
    if (FdAttribute.hasForeign(variable)) {
      machine.trail.bind(variable, value);
    } else {
      bindQuietly(machine.trail, variable, value);
    }
  }

  private boolean settle(Posting posting, Verdict verdict) {
    if (verdict == Verdict.ENTAILED && posting.done() instanceof Var done) {
      bindQuietly(machine.trail, done, Atom.TRUE);
    }
    return verdict != Verdict.FAILED;
  }

  private void change(Struct attribute, Domain domain) {
    int earlier = changes.getOrDefault(attribute, 0);
    changes.put(attribute, Math.min(earlier + 1, MOST_INFINITE_CHANGES));
    if (earlier == 0) {
      machine.assign(attribute, FdAttribute.DOMAIN, domain);
    } else {
      attribute.assign(FdAttribute.DOMAIN, domain);
    }
    int bits = Math.max(domain.min().bitLength(), domain.max().bitLength());
    if (domain.isFinite() || (earlier < MOST_INFINITE_CHANGES && bits < MOST_INFINITE_BITS)) {
      wake(attribute, FdAttribute.ON_CHANGE);
    }
  }

  private Struct attach(Var variable, Domain domain) {
    AttributedVar target = variable instanceof AttributedVar known ? known : new AttributedVar();
    Struct attribute = FdAttribute.create(domain);
    target.putAttribute(FdAttribute.MODULE, attribute, machine);
    if (target != variable) {
      bindQuietly(machine.trail, variable, target);
    }
    return attribute;
  }

  private void subscribe(Struct attribute, Posting posting) {
    int list =
        posting.constraint().wake() == Wake.ON_VALUE ? FdAttribute.ON_VALUE : FdAttribute.ON_CHANGE;
    Term rest = attribute.arg(list);
    while (rest instanceof Struct cell && !new Posting((Struct) cell.arg(0)).isLive()) {
      rest = cell.arg(1);
    }
    machine.assign(attribute, list, Struct.cons(posting.term(), rest));
  }

  private void wake(@Nullable Struct attribute, int list) {
    Term rest = attribute == null ? Atom.NIL : attribute.arg(list);
    for (; rest instanceof Struct cell; rest = cell.arg(1)) {
      enqueue(new Posting((Struct) cell.arg(0)));
    }
  }

  private void enqueue(Posting posting) {
    if (posting.isLive() && queued.add(posting.done())) {
      (posting.constraint().wake() == Wake.LAST ? last : soon).addLast(posting);
    }
  }
}
