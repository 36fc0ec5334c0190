package org.multilog.core.spi;

import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Term;

/** A pure test that binds nothing, and that can judge many calls at once. */
public interface ColumnBuiltin extends PureBuiltin {
  /** The arguments of some calls, a lane for each. */
  interface Batch {
    int size();

    Term term(int argument, int lane);

    /** An argument in all lanes, if it is held as small integers. The array may be longer. */
    default int @Nullable [] integers(int argument) {
      return null;
    }
  }

  /** Says for each lane whether its call succeeds. What it throws may be due to any of them. */
  boolean[] test(Batch calls);

  @Override
  default boolean call(Context context, Term[] args) {
    return test(
        new Batch() {
          @Override
          public int size() {
            return 1;
          }

          @Override
          public Term term(int argument, int lane) {
            return args[argument];
          }
        })[0];
  }
}
