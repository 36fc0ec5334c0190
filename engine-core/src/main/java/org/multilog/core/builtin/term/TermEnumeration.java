package org.multilog.core.builtin.term;

import static org.multilog.core.spi.PredicateProperties.MANY;

import org.multilog.core.spi.Args;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Candidates;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Effect;
import org.multilog.core.spi.LaneForm;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.spi.Solutions;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Terms;

/** The builtins on terms that enumerate when their integer argument is unbound. */
@SuppressWarnings("ImmutableEnumChecker") // Its fields are immutable.
public enum TermEnumeration implements Builtin.Many {
  ARG("arg", 3, MANY.inLanes(LaneForm.ARG).withModes("?+?")),
  LENGTH("length", 2, MANY.inLanes(LaneForm.LENGTH).withModes("+?", "?+"));

  private final Functor functor;
  private final PredicateProperties properties;

  TermEnumeration(String name, int arity, PredicateProperties properties) {
    this.properties = properties;
    functor = Functor.of(name, arity);
  }

  @Override
  public Functor functor() {
    return functor;
  }

  @Override
  public PredicateProperties properties() {
    return properties;
  }

  @Override
  public Effect effect() {
    return Effect.PURE;
  }

  @Override
  public Solutions call(Context context, Term[] args) {
    return this == ARG
        ? arg(args[0], Args.compound(args[1]), args[2])
        : length(context, args[0], args[1]);
  }

  private static Solutions arg(Term position, Struct struct, Term argument) {
    if (position instanceof Var) {
      return new Arguments(position, struct, argument);
    }
    long index = Args.natural(position) - 1;
    return index >= 0 && index < struct.arity()
        ? Candidates.one(argument, struct.arg((int) index))
        : Candidates.none();
  }

  private static Solutions length(Context context, Term list, Term length) {
    long wanted = length instanceof Var ? -1 : Args.natural(length);
    Lists.Spine spine = Args.listOrPartial(list);
    if (spine.end() == Atom.NIL) {
      return Candidates.one(length, Int.of(spine.length()));
    }
    if (length instanceof Var && length != spine.end()) {
      return new Lengths(spine, length);
    }
    return wanted >= spine.length()
        ? Candidates.one(spine.end(), context.fresh(Terms.freshList(wanted - spine.length())))
        : Candidates.none();
  }

  private static final class Arguments implements Solutions {
    private final Term position;
    private final Struct struct;
    private final Term argument;
    private int tried;

    Arguments(Term position, Struct struct, Term argument) {
      this.position = position;
      this.struct = struct;
      this.argument = argument;
    }

    @Override
    public boolean hasNext() {
      return tried < struct.arity();
    }

    @Override
    public boolean tryNext(Context context) {
      return context.unify(argument, struct.arg(tried++)) && context.unify(position, Int.of(tried));
    }
  }

  /** Ever longer completions of a partial list. */
  private static final class Lengths implements Solutions {
    private final Lists.Spine spine;
    private final Term length;
    private long added;

    Lengths(Lists.Spine spine, Term length) {
      this.spine = spine;
      this.length = length;
    }

    @Override
    public boolean hasNext() {
      return true;
    }

    @Override
    public boolean tryNext(Context context) {
      long count = added++;
      return context.unify(spine.end(), context.fresh(Terms.freshList(count)))
          && context.unify(length, Int.of(spine.length() + count));
    }
  }
}
