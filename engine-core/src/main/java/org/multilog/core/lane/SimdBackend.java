package org.multilog.core.lane;

import java.util.List;

/** Runs each operation as a branch-free loop over a tile, which the JIT compiler vectorises. */
public final class SimdBackend implements LaneBackend {
  /** The most lanes that go through a program together. Its registers then stay in the cache. */
  public static final int TILE = 4096;

  @Override
  public String name() {
    return "simd";
  }

  @Override
  public List<BackendDevice> devices() {
    int cores = Runtime.getRuntime().availableProcessors();
    return List.of(
        new BackendDevice(name(), "CPU", cores + " cores, tiles of " + TILE + " lanes", null));
  }

  @Override
  public int width() {
    return TILE;
  }

  @Override
  public Runner open(String device, Counters counters) {
    return new SimdRunner(counters);
  }
}
