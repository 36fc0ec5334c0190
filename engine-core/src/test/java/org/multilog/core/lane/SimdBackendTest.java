package org.multilog.core.lane;

class SimdBackendTest extends BackendContract {
  @Override
  protected Backend.Runner open() {
    return new SimdBackend().open("", counters);
  }
}
