package org.multilog.core.builtin.data;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Locale;
import java.util.TimeZone;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Effect;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Real;
import org.multilog.core.term.Term;

/** {@code '$time_zone'(+Stamp, -SecondsWest, -Name, -DaylightSaving)}: the local zone at a time. */
final class LocalZone implements Builtin.Once {
  private static final Functor FUNCTOR = Functor.of("$time_zone", 4);

  /** Some thirty million years, which is within what {@code java.time} can hold. */
  private static final double FARTHEST = 1e15;

  @Override
  public Functor functor() {
    return FUNCTOR;
  }

  @Override
  public Effect effect() {
    return Effect.STATE;
  }

  @Override
  public boolean call(Context context, Term[] args) {
    if (!(args[0] instanceof Real stamp)) {
      throw Args.mismatch("float", args[0]);
    }
    double seconds = Math.max(-FARTHEST, Math.min(FARTHEST, Math.floor(stamp.value())));
    Instant instant = Instant.ofEpochSecond((long) seconds);
    ZoneId zone = ZoneId.systemDefault();
    boolean saving = zone.getRules().isDaylightSavings(instant);
    String name = TimeZone.getTimeZone(zone).getDisplayName(saving, TimeZone.SHORT, Locale.US);
    return context.unify(args[1], Int.of(-zone.getRules().getOffset(instant).getTotalSeconds()))
        && context.unify(args[2], Atom.of(name))
        && context.unify(args[3], saving ? Atom.TRUE : Atom.FALSE);
  }
}
