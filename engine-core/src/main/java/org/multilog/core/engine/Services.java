package org.multilog.core.engine;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.multilog.core.builtin.control.Flags;
import org.multilog.core.db.Database;
import org.multilog.core.io.Streams;
import org.multilog.core.syntax.Syntax;
import org.multilog.core.tabling.Tables;

/** The services of one engine. Each is made when it is first asked for. */
final class Services {
  private final Settings settings;
  private final Map<Class<?>, Object> instances = new ConcurrentHashMap<>();
  private volatile @Nullable Streams streams;

  Services(Settings settings, Object... ready) {
    this.settings = settings;
    for (Object service : ready) {
      instances.put(service.getClass(), service);
    }
  }

  <T> T get(Class<T> type) {
    Object service = instances.get(type);
    return type.cast(service != null ? service : create(type));
  }

  /** A service, if it has been made. */
  @Nullable Object inUse(Class<?> type) {
    return instances.get(type);
  }

  /** The streams, if the program has used any. */
  @Nullable Streams streamsInUse() {
    return streams;
  }

  private synchronized Object create(Class<?> type) {
    Object service = instances.get(type);
    if (service == null) {
      service = make(type);
      instances.put(type, service);
    }
    return service;
  }

  private Object make(Class<?> type) {
    if (type == Streams.class) {
      Streams made = new Streams(settings.in(), settings.out(), settings.err());
      streams = made;
      return made;
    }
    if (type == Tables.class) {
      Database database = get(Database.class);
      return new Tables(database, new TablingAnalysis(database, settings.lanes().threads()));
    }
    if (type == Flags.class) {
      return new Flags(get(Syntax.class));
    }
    try {
      return type.getConstructor().newInstance();
    } catch (ReflectiveOperationException unsuitable) {
      throw new IllegalArgumentException("not a service: " + type, unsuitable);
    }
  }
}
