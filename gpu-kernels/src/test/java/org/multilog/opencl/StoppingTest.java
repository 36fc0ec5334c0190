package org.multilog.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CompletableFuture;
import org.jocl.cl_command_queue;
import org.jocl.cl_context;
import org.jocl.cl_device_id;
import org.jocl.cl_program;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multilog.Backend;
import org.multilog.CancelledException;
import org.multilog.MultiLog;
import org.multilog.Search;

/** A query does not wait for a driver that nothing can interrupt. */
class StoppingTest {
  private final CompletableFuture<Void> building = new CompletableFuture<>();
  private final CompletableFuture<Void> mayBuild = new CompletableFuture<>();
  private final CompletableFuture<Void> released = new CompletableFuture<>();

  private final FaultyDriver slow =
      new FaultyDriver() {
        @Override
        public cl_program build(cl_context context, cl_device_id device, String source) {
          building.complete(null);
          mayBuild.join();
          return super.build(context, device, source);
        }

        @Override
        public void release(cl_command_queue queue) {
          super.release(queue);
          if (alive.get() == 0) {
            released.complete(null);
          }
        }
      };

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aQueryIsCancelledDuringABuildAndTheDeviceIsFreedAfterIt(boolean counted) throws Exception {
    TestDevice.require();
    Installation usual = OpenClBackend.share(TestDevice.interpreting(slow));
    try (MultiLog engine = MultiLog.builder().backend(Backend.OPENCL).build();
        Search search = engine.query("disj between(1, 99999999, X), X * X mod 7 =:= 3").start()) {
      building.thenRun(search::cancel);

      assertThatThrownBy(counted ? search::count : search::hasNext)
          .isInstanceOf(CancelledException.class);
      assertThat(engine.query("member(_, [a, b])").count()).isEqualTo(2);
      assertThat(released).isNotDone();
    } finally {
      mayBuild.complete(null);
      OpenClBackend.share(usual);
    }
    released.get();
  }
}
