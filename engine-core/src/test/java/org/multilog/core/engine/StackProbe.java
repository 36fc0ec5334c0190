package org.multilog.core.engine;

import java.lang.StackWalker.Option;
import java.util.List;
import java.util.Set;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Effect;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Term;

/** {@code probe/0}, which notes the generated classes on the Java stack, the innermost first. */
final class StackProbe implements Builtin.Once {
  List<String> latest = List.of();

  @Override
  public Functor functor() {
    return Functor.of("probe", 0);
  }

  @Override
  public Effect effect() {
    return Effect.STATE;
  }

  @Override
  public boolean call(Context context, Term[] args) {
    latest =
        StackWalker.getInstance(Set.of(Option.SHOW_HIDDEN_FRAMES))
            .walk(
                frames ->
                    frames
                        .map(StackWalker.StackFrame::getClassName)
                        .filter(name -> name.contains(".jit.$"))
                        .map(name -> name.replaceAll(".*\\.jit\\.|/.*", ""))
                        .distinct()
                        .toList());
    return true;
  }
}
