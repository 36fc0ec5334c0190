package org.multilog.core.term;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The atoms that are in use. It is all that engines have in common, and it holds no atom alive: a
 * host that passes ever new text to its queries must not grow.
 */
final class AtomTable {
  private static final class Entry extends WeakReference<Atom> {
    private final String name;

    Entry(Atom atom, ReferenceQueue<Atom> queue) {
      super(atom, queue);
      name = atom.name();
    }
  }

  private final ConcurrentHashMap<String, Entry> entries = new ConcurrentHashMap<>();
  private final ReferenceQueue<Atom> dead = new ReferenceQueue<>();

  Atom intern(String name) {
    Entry entry = entries.get(name);
    Atom known = entry == null ? null : entry.get();
    return known != null ? known : add(name);
  }

  private Atom add(String name) {
    for (Entry gone = (Entry) dead.poll(); gone != null; gone = (Entry) dead.poll()) {
      entries.remove(gone.name, gone);
    }
    Atom fresh = new Atom(name);
    Entry entry = new Entry(fresh, dead);
    for (Entry rival = entries.putIfAbsent(name, entry);
        rival != null;
        rival = entries.putIfAbsent(name, entry)) {
      Atom raced = rival.get();
      if (raced != null) {
        return raced;
      }
      entries.remove(name, rival);
    }
    return fresh;
  }
}
