package org.multilog.core.fd.domain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.spi.Args;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Watch;
import org.multilog.core.term.walk.Terms;

/** Domains as programs write them, such as {@code 1..3 \/ 5 \/ 7..sup}. */
public final class DomainSyntax {
  private static final Functor RANGE = Functor.of("..", 2);
  private static final Functor UNION = Functor.of("\\/", 2);
  private static final Functor COMPLEMENT = Functor.of("\\", 1);
  private static final Functor BRACES = Functor.of("{}", 1);

  /** Only complements recurse, and no program needs them nested so deeply. */
  private static final int MOST_COMPLEMENTS = 200;

  private DomainSyntax() {}

  public static Domain parse(Term term) {
    Domain domain = Terms.isCyclic(term) ? null : read(term.deref(), MOST_COMPLEMENTS);
    if (domain == null) {
      throw PrologError.domain("clpfd_domain", term);
    }
    return domain;
  }

  /** The domain of an FD set, which is {@code fdset(Domain)}. */
  public static Domain parseSet(Term term) {
    if (term.deref() instanceof Struct set && set.functor() == Functor.of("fdset", 1)) {
      return parse(set.arg(0));
    }
    throw Args.mismatch("fdset", term);
  }

  /** The shortest term for a domain, except that a lone integer is {@code N..N}. */
  public static Term toTerm(Domain domain) {
    if (domain.isEmpty()) {
      return range(Bound.ONE, Bound.ZERO);
    }
    if (domain.intervals() == 1) {
      return range(domain.min(), domain.max());
    }
    Term union = interval(domain, 0);
    for (int i = 1; i < domain.intervals(); i++) {
      union = Struct.of(UNION, union, interval(domain, i));
    }
    return union;
  }

  private static Term interval(Domain domain, int index) {
    Bound low = domain.low(index);
    return low.equals(domain.high(index)) ? low.toTerm() : range(low, domain.high(index));
  }

  private static Term range(Bound low, Bound high) {
    return Struct.of(RANGE, low.toTerm(), high.toTerm());
  }

  private static @Nullable Domain read(Term whole, int complements) {
    List<Domain> parts = new ArrayList<>();
    Deque<Term> pending = new ArrayDeque<>();
    pending.push(whole);
    while (!pending.isEmpty()) {
      Watch.step(parts.size());
      Term term = Args.bound(pending.pop());
      if (term instanceof Struct union && union.functor() == UNION) {
        pending.push(union.arg(0));
        pending.push(union.arg(1));
        continue;
      }
      Domain part = term instanceof Struct struct ? part(struct, complements) : integer(term);
      if (part == null) {
        return null;
      }
      parts.add(part);
    }
    return parts.size() == 1 ? parts.get(0) : Domain.union(parts);
  }

  private static @Nullable Domain part(Struct term, int complements) {
    if (term.functor() == RANGE) {
      Bound low = Bound.parse(term.arg(0));
      Bound high = Bound.parse(term.arg(1));
      boolean proper =
          low != null && high != null && !low.equals(Bound.SUP) && !high.equals(Bound.INF);
      return proper ? Domain.of(Objects.requireNonNull(low), Objects.requireNonNull(high)) : null;
    }
    if (term.functor() == COMPLEMENT && complements > 0) {
      Domain inner = read(term.arg(0), complements - 1);
      return inner == null ? null : inner.complement();
    }
    return term.functor() == BRACES ? enumeration(term.arg(0)) : null;
  }

  private static @Nullable Domain enumeration(Term integers) {
    List<Domain> parts = new ArrayList<>();
    Term rest = integers;
    while (true) {
      Struct comma = rest instanceof Struct pair && pair.functor() == Functor.COMMA ? pair : null;
      Domain part = integer(Args.bound(comma == null ? rest : comma.arg(0)));
      if (part == null) {
        return null;
      }
      parts.add(part);
      if (comma == null) {
        return Domain.union(parts);
      }
      rest = comma.arg(1);
    }
  }

  private static @Nullable Domain integer(Term term) {
    return Terms.isInteger(term) ? Domain.of(Bound.of(term)) : null;
  }
}
