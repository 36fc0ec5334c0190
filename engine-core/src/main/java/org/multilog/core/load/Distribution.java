package org.multilog.core.load;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Clause;
import org.multilog.core.term.Origin;
import org.multilog.core.term.Term;

/** What {@code process/1} and {@code channel/3} have declared. Only unit resolution heeds it. */
public final class Distribution {
  /** A declared channel. Nobody may bind the variables of its label. */
  public record Channel(String from, Term label, String to, Origin origin) {}

  private final Map<Clause, String> owners = new WeakHashMap<>();
  private final Map<String, List<String>> processesBySource = new LinkedHashMap<>();
  private final Map<String, List<Channel>> channelsBySource = new LinkedHashMap<>();

  /** The declared processes, in order. */
  public synchronized List<String> processes() {
    return processesBySource.values().stream().flatMap(List::stream).distinct().toList();
  }

  /** The declared channels, in order. */
  public synchronized List<Channel> channels() {
    return channelsBySource.values().stream().flatMap(List::stream).toList();
  }

  /** The process of a clause, or null if no {@code process/1} stood before it. */
  public synchronized @Nullable String owner(Clause clause) {
    return owners.get(clause);
  }

  public synchronized void declare(String source, String process) {
    processesBySource.putIfAbsent(source, new ArrayList<>());
    Objects.requireNonNull(processesBySource.get(source)).add(process);
  }

  public synchronized void declare(String source, Channel channel) {
    channelsBySource.putIfAbsent(source, new ArrayList<>());
    Objects.requireNonNull(channelsBySource.get(source)).add(channel);
  }

  public synchronized void assign(Clause clause, String process) {
    owners.put(clause, process);
  }

  /** Drops the declarations of a source that is being loaded again. */
  synchronized void forget(String source) {
    processesBySource.remove(source);
    channelsBySource.remove(source);
  }
}
