package org.multilog.core.builtin.concurrent;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.multilog.core.sld.Machine;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Term;
import org.multilog.core.term.Watch;

/** The mutexes of an engine. Each lasts only while some query holds it or waits for it. */
public final class Mutexes {
  private static final long WAIT_MILLIS = 5;

  private static final class Mutex {
    final ReentrantLock lock = new ReentrantLock();
    int users;
  }

  private final Map<Atom, Mutex> inUse = new HashMap<>();

  /** Runs a goal to its first solution while holding a mutex. */
  boolean once(Atom name, Term goal, Machine machine) {
    Mutex mutex = use(name);
    try {
      while (!tryLock(mutex.lock)) {
        Watch.poll();
        machine.alarm().check();
      }
      try {
        return machine.once(goal);
      } finally {
        mutex.lock.unlock();
      }
    } finally {
      leave(name, mutex);
    }
  }

  private synchronized Mutex use(Atom name) {
    Mutex mutex = inUse.computeIfAbsent(name, unknown -> new Mutex());
    mutex.users++;
    return mutex;
  }

  private synchronized void leave(Atom name, Mutex mutex) {
    if (--mutex.users == 0) {
      inUse.remove(name);
    }
  }

  private static boolean tryLock(ReentrantLock lock) {
    try {
      return lock.tryLock(WAIT_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException forTheLimits) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
