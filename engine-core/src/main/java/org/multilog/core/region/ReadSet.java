package org.multilog.core.region;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Functor;

/**
 * A program that remembers each definition as it was first read. What was worked out from it holds
 * for as long as none of them has {@link #changed}. Any thread may read through it.
 */
public final class ReadSet implements Program {
  /** Stands for this where compiled code must not keep it alive. */
  public final Object token = new Object();

  private volatile Program program;
  private final Map<Functor, Definition> read = new ConcurrentHashMap<>();

  /** When all was last found unchanged. A read may be noted just after a change has been seen. */
  private long checkedVersion;

  private int checkedSize;

  /** What the region read for its answers before a number, if it has gone on after a change. */
  private @Nullable ReadSet earlier;

  private long firstAnswer;

  public ReadSet(Program program) {
    this.program = program;
    checkedVersion = program.version();
  }

  /** A read set for the answers from a number on, which remembers this one for those before. */
  public ReadSet followedBy(Program present, long answer) {
    ReadSet later = new ReadSet(present);
    later.earlier = this;
    later.firstAnswer = answer;
    return later;
  }

  /** The read set that an answer rests on, counted from 1. */
  public ReadSet ofAnswer(long answer) {
    ReadSet then = this;
    while (then.earlier != null && answer < then.firstAnswer) {
      then = then.earlier;
    }
    return then;
  }

  @Override
  public Definition definition(Functor functor) {
    Definition known = read.get(functor);
    if (known != null) {
      return known;
    }
    Definition present = program.definition(functor);
    return Objects.requireNonNullElse(read.putIfAbsent(functor, present), present);
  }

  /** It never moves, since no definition that was handed out is ever replaced. */
  @Override
  public long version() {
    return 0;
  }

  /** Reads through another query's program from now on, by which it is yet to be checked. */
  public void moveTo(Program other) {
    program = other;
    checkedSize = -1;
  }

  /** Reads all that the program defines, on behalf of a reader that cannot say what it needs. */
  public void readAll() {
    for (Functor functor : program.ownFunctors()) {
      definition(functor);
    }
  }

  /** The predicates that are no longer what was read. One thread at a time may ask. */
  public List<Functor> changed() {
    long version = program.version();
    int size = read.size();
    if (version == checkedVersion && size == checkedSize) {
      return List.of();
    }
    List<Functor> changed = new ArrayList<>();
    for (Map.Entry<Functor, Definition> entry : read.entrySet()) {
      if (!isSame(entry.getValue(), program.definition(entry.getKey()))) {
        changed.add(entry.getKey());
      }
    }
    if (changed.isEmpty()) {
      checkedVersion = version;
      checkedSize = size;
    }
    return changed;
  }

  /** The number of clauses that were read. */
  public long clauses() {
    long clauses = 0;
    for (Definition definition : read.values()) {
      clauses += definition instanceof Definition.Clauses found ? found.rules().size() : 0;
    }
    return clauses;
  }

  @SuppressWarnings("ReferenceEquality") // An unchanged predicate keeps its definition object.
  private static boolean isSame(Definition earlier, Definition present) {
    return earlier == present
        || (!(earlier instanceof Definition.Clauses) && earlier.equals(present));
  }
}
