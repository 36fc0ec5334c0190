package org.multilog.core.builtin.term;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Effect;
import org.multilog.core.term.Footprint;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Opaque;
import org.multilog.core.term.Term;
import org.multilog.core.term.walk.Terms;

/** Sets of terms up to renaming, which backtracking leaves alone. {@code distinct/2} needs them. */
public enum VariantSetBuiltin implements Builtin.Once {
  NEW("$variant_set", 1),
  /** Adds a copy of a term, and fails if the set already has a variant of it. */
  ADD("$variant_set_add", 2);

  private final Functor functor;

  VariantSetBuiltin(String name, int arity) {
    functor = Functor.of(name, arity);
  }

  @Override
  public Functor functor() {
    return functor;
  }

  @Override
  public Effect effect() {
    return Effect.STATE;
  }

  @Override
  public boolean call(Context context, Term[] args) {
    if (this == NEW) {
      return context.unify(args[0], VariantSet.empty());
    }
    if (args[0] instanceof VariantSet set) {
      return set.members.add(new Member(Terms.copy(args[1])));
    }
    throw Args.mismatch("variant_set", args[0]);
  }

  private static final class VariantSet extends Opaque implements Footprint.Holder {
    private static final int MEMBER_BYTES = 64;

    final Set<Member> members = new HashSet<>();

    static Term empty() {
      return new VariantSet();
    }

    @Override
    public void measure(Footprint footprint) {
      if (footprint.isNew(this)) {
        for (Member member : members) {
          footprint.addBytes(MEMBER_BYTES);
          footprint.add(member.term);
        }
      }
    }

    @Override
    public String toString() {
      return "<variant_set>(" + Integer.toHexString(hashCode()) + ")";
    }
  }

  private record Member(Term term) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Member that && Terms.isVariant(term, that.term);
    }

    @Override
    public int hashCode() {
      return VariantHash.of(term);
    }
  }
}
