package org.multilog.core.lane;

import java.util.Arrays;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Numbers things from 0 as they are first seen. Any thread may use it, and reading takes no lock.
 */
public final class Numbering<T> {
  private final ConcurrentHashMap<T, Integer> numbers = new ConcurrentHashMap<>();
  private volatile Object[] things = new Object[64];

  public int numberOf(T thing) {
    Integer known = numbers.get(thing);
    return known != null ? known : add(thing);
  }

  private synchronized int add(T thing) {
    Integer known = numbers.get(thing);
    if (known != null) {
      return known;
    }
    int number = numbers.size();
    Object[] grown = number < things.length ? things : Arrays.copyOf(things, number * 2);
    grown[number] = thing;
    things = grown;
    numbers.put(thing, number);
    return number;
  }

  @SuppressWarnings("unchecked") // Only add() stores, and it takes a T.
  public T get(int number) {
    return (T) things[number];
  }

  public int size() {
    return numbers.size();
  }
}
