package org.multilog.core.db;

import org.jspecify.annotations.Nullable;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.ModuleNames;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Footprint;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Origin;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Copier;
import org.multilog.core.term.walk.Terms;

/**
 * A stored clause. Its variables are never bound: each only names a slot of the frame in which the
 * clause runs. The first slots are the arguments of the call, and a variable that is an argument of
 * the head names that argument's slot.
 */
public final class Clause {
  /**
   * What a machine makes of a clause or a predicate in order to run it. It must be safe to share.
   */
  public interface Compiled {}

  /** The functor of a rule whose head must subsume the goal. */
  public static final Functor ONE_SIDED = Functor.of("=>", 2);

  /** A clause with its links, without its terms. */
  private static final int OWN_BYTES = 128;

  private Term head;
  private volatile Term body;

  /** The body before its goals were resolved, qualified unless it was written in user. */
  private final Term unlinked;

  /** The term that it was made from, if that was rewritten in more than its names. */
  private @Nullable Term written;

  private final int slots;
  private final @Nullable Origin origin;
  private final Term @Nullable [] constants;
  private @Nullable Compiled compiled;

  /** The generation of its predicate in which the clause was removed. */
  long erased = Long.MAX_VALUE;

  /** The query that asserted it, against whose memory it counts, or 0. */
  private int asserter;

  /** The full name of the file that it was loaded from, where its origin has the name as given. */
  public @Nullable String file;

  /** The query that retracted it, or 0. */
  public int eraser;

  /** Grows along the clauses of its predicate, so that it orders them and tells them apart. */
  private long position;

  /** Copies a term {@code Head :- Body} or {@code Head}, checking that it is a clause. */
  public Clause(Term term, @Nullable Origin origin) {
    Goals.requireAcyclic(term);
    Term[] parts = split(term);
    if (Goals.is(parts[0], ONE_SIDED)
        && Goals.is(ModuleNames.strip(term, ModuleNames.USER).term(), ONE_SIDED)) {
      this.written = Terms.copy(term);
      parts = MatchingRules.translate((Struct) parts[0]);
    }
    Numbering numbering = new Numbering(Goals.arguments(parts[0]));
    this.head = numbering.copy(parts[0]);
    this.unlinked = parts[1] == Atom.TRUE ? Atom.TRUE : storable(numbering.copy(parts[1]));
    this.body =
        unlinked != Atom.TRUE && Goals.hasQualifier(unlinked)
            ? Goals.toBody(unlinked, true)
            : unlinked;
    this.slots = numbering.slots;
    this.origin = origin;
    boolean flat = body == Atom.TRUE;
    for (Term argument : Goals.arguments(head)) {
      flat &= Terms.isAtomic(argument);
    }
    this.constants = flat ? Goals.arguments(head) : null;
  }

  /** A copy that can be stored although the original has been erased. */
  public Clause(Clause original) {
    this.head = original.head;
    this.body = original.body;
    this.unlinked = original.unlinked;
    this.written = original.written;
    this.file = original.file;
    this.slots = original.slots;
    this.origin = original.origin;
    this.constants = original.constants;
    this.compiled = original.compiled;
    this.asserter = original.asserter;
    this.position = original.position;
  }

  /**
   * The callable head and the body of a term that stands for a clause. The head has its name in its
   * module. A {@code =>} rule is a head here, with its module pushed inside it.
   */
  public static Term[] split(Term term) {
    Term clause = term.deref();
    if (Goals.is(clause, Goals.QUALIFIED)) {
      ModuleNames.Scoped scoped = ModuleNames.strip(clause, ModuleNames.USER);
      clause = within(scoped.module(), scoped.term());
    }
    return clause instanceof Struct rule && rule.functor() == Functor.CLAUSE
        ? new Term[] {head(rule.arg(0)), rule.arg(1)}
        : new Term[] {head(clause), Atom.TRUE};
  }

  /** A head under its name in its module. */
  public static Term head(Term term) {
    if (!Goals.is(term.deref(), Goals.QUALIFIED)) {
      return Args.callable(term);
    }
    ModuleNames.Scoped head = ModuleNames.strip(term, ModuleNames.USER);
    if (head.term() instanceof Struct pair && pair.functor() == Goals.QUALIFIED) {
      throw Args.mismatch("module", pair.arg(0));
    }
    return ModuleNames.renamed(head.module(), Args.callable(head.term()));
  }

  private static Term within(Atom module, Term clause) {
    if (!Goals.is(clause, Functor.CLAUSE) && !Goals.is(clause, ONE_SIDED)) {
      return ModuleNames.qualified(module, clause);
    }
    Struct rule = (Struct) clause;
    Term body = rule.arg(1) == Atom.TRUE ? Atom.TRUE : ModuleNames.qualified(module, rule.arg(1));
    return Struct.of(rule.functor(), ModuleNames.qualified(module, rule.arg(0)), body);
  }

  private static Term storable(Term body) {
    return body instanceof Struct pair && pair.functor() == Goals.QUALIFIED
        ? Struct.of(Goals.QUALIFIED, pair.arg(0), Goals.toBody(pair.arg(1), false))
        : Goals.toBody(body, false);
  }

  /** The slot that a variable of a stored clause names. */
  public static int slotOf(Var variable) {
    return (int) variable.serial() - 1;
  }

  /** Whether a part of a stored clause is the variable of a slot. */
  public static boolean namesSlot(Term part, int slot) {
    return part instanceof Var variable && slotOf(variable) == slot;
  }

  /** A part of a stored clause, with what the slots hold in the place of its variables. */
  public static Term instantiate(Term part, Term[] slots) {
    return new Copier() {
      @Override
      protected Term replacement(Var original) {
        return slots[slotOf(original)];
      }
    }.copy(part);
  }

  public Term head() {
    return head;
  }

  /** The arguments of a fact that has only atomic ones, and so needs no code; or else null. */
  public Term @Nullable [] constants() {
    return constants;
  }

  public Term body() {
    return body;
  }

  /** The term that it was rewritten from, or null if only its names were resolved. */
  public @Nullable Term written() {
    return written;
  }

  /** This new clause, which is to be shown as the term that it was rewritten from. */
  public Clause writtenAs(Term source) {
    written = Terms.copy(source);
    return this;
  }

  /** Its body as it was written, qualified unless that was in {@code user}. */
  public Term unlinkedBody() {
    return unlinked;
  }

  /** Gives it the body that its own now resolves to, which has the same variables. */
  void link(Term linked) {
    body = linked;
    compiled = null;
  }

  /** Makes this new clause one of a predicate that its head only names by an import. */
  void moveTo(Functor functor) {
    if (Goals.functor(head) != functor) {
      head = Goals.renamed(head, functor.name());
    }
  }

  /** The number of slots for its arguments and variables. */
  public int slots() {
    return slots;
  }

  /** Where it was written, or null if it was asserted. */
  public @Nullable Origin origin() {
    return origin;
  }

  /** This new clause, to be counted against a query. */
  public Clause assertedBy(int query) {
    asserter = query;
    return this;
  }

  public boolean isErased() {
    return erased != Long.MAX_VALUE;
  }

  public long position() {
    return position;
  }

  /** This clause, which is about to be stored. */
  public Clause placedAt(long place) {
    position = place;
    return this;
  }

  /** Adds it to what a query holds, if that query asserted it. */
  public void measure(Footprint footprint, int query) {
    if (asserter == query) {
      footprint.addBytes(OWN_BYTES);
      footprint.add(head);
      footprint.add(body);
    }
  }

  public @Nullable Compiled compiled() {
    return compiled;
  }

  public void setCompiled(Compiled compiled) {
    this.compiled = compiled;
  }

  private static final class Numbering extends Copier {
    private final Term[] arguments;
    private int slots;

    Numbering(Term[] arguments) {
      this.arguments = arguments;
      this.slots = arguments.length;
    }

    @Override
    protected Term replacement(Var original) {
      for (int i = 0; i < arguments.length; i++) {
        if (arguments[i].deref() == original) {
          return new Var(i + 1L);
        }
      }
      return new Var(++slots);
    }
  }
}
