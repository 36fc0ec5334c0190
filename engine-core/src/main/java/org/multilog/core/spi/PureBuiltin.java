package org.multilog.core.spi;

/** A builtin that has at most one solution and depends on its arguments alone. */
public interface PureBuiltin extends Builtin.Once {
  @Override
  default Effect effect() {
    return Effect.PURE;
  }
}
