package org.multilog.core.tabling;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.multilog.core.engine.Session;
import org.multilog.core.engine.Settings;
import org.multilog.core.region.LaneSettings;
import org.multilog.core.sld.DisjMode;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Permissions;
import org.multilog.core.spi.PureBuiltin;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Term;

/** Engines for the tests of tabling. */
final class Sessions {
  private Sessions() {}

  static Session on(int threads) {
    return on(threads, DisjMode.OFF, Settings.DEFAULT_MEMORY);
  }

  static Session on(int threads, DisjMode mode, long memory) {
    LaneSettings lanes = new LaneSettings("simd", "", LaneSettings.CHOSEN, threads);
    return new Session(lanes, mode, memory, Permissions.NONE);
  }

  /** Defines a pure {@code visit/0}, and gives the threads that will have called it. */
  static Set<Thread> visitors(Session session) {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    session.engine.define(
        new PureBuiltin() {
          @Override
          public Functor functor() {
            return Functor.of("visit", 0);
          }

          @Override
          public boolean call(Context context, Term[] args) {
            threads.add(Thread.currentThread());
            return true;
          }
        });
    return threads;
  }
}
