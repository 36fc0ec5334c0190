package org.multilog.core.lane;

class SimdBackendTest extends BackendContract {
  @Override
  protected LaneBackend.Runner open() {
    return new SimdBackend().open("", counters);
  }
}
