package org.multilog.core.tuning;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Says which passes are on, and notes those that were applied. Any thread may call it. */
public final class PassManager {
  private final Set<Pass> off;
  private final Set<Pass> applied = ConcurrentHashMap.newKeySet();

  public PassManager(Set<Pass> off) {
    this.off = off;
  }

  public boolean isOn(Pass pass) {
    return !off.contains(pass);
  }

  /** To be asked last, where a pass has found something to do. Says whether it may. */
  public boolean apply(Pass pass) {
    if (!isOn(pass)) {
      return false;
    }
    if (!applied.contains(pass)) {
      applied.add(pass);
    }
    return true;
  }

  /** The passes that have been applied so far. */
  public Set<Pass> applied() {
    return Set.copyOf(applied);
  }
}
