package org.multilog.opencl.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.cl_platform_id;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.multilog.core.lane.BackendFailure;
import org.multilog.opencl.TestDevice;

/** Answers that the drivers of a test machine do not give. */
class PlatformsTest {
  @BeforeEach
  void requireDevice() {
    TestDevice.require();
  }

  @Test
  void statusThatJoclThrowsIsAFaultOfTheBackEnd() {
    Platforms.Query throwing =
        (size, answer, needed) -> {
          throw new CLException("thrown", CL.CL_OUT_OF_HOST_MEMORY);
        };
    assertThatThrownBy(() -> Platforms.text("clGetDeviceInfo", throwing))
        .isInstanceOf(BackendFailure.class)
        .hasMessageContaining("out of host memory");
  }

  @Test
  void aDriverThatFailsIsListedAfterOneThatWorks() {
    cl_platform_id platform = new Driver().devices().get(0).platform();
    AtomicInteger calls = new AtomicInteger();
    List<Hardware> devices =
        Platforms.devices(
            new cl_platform_id[] {platform, platform},
            each -> {
              Status.check(
                  "clGetDeviceIDs", calls.getAndIncrement() == 0 ? CL.CL_INVALID_VALUE : 0);
              return Platforms.devicesOf(each);
            });
    assertThat(devices.get(0).problem()).isNull();
    assertThat(devices.get(devices.size() - 1).problem()).contains("CL_INVALID_VALUE");
  }

  @Test
  void sizesOf32BitsAreNotJoined() {
    Platforms.Query threeSizes =
        (size, answer, needed) -> {
          if (answer == null) {
            needed[0] = 3 * Integer.BYTES;
          } else {
            ByteBuffer bytes = answer.getByteBuffer(0, size).order(ByteOrder.nativeOrder());
            bytes.putInt(64).putInt(32).putInt(16);
          }
          return CL.CL_SUCCESS;
        };
    assertThat(Platforms.first(threeSizes, Integer.BYTES)).isEqualTo(64);
  }
}
