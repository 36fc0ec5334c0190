package org.multilog.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jocl.CL;
import org.jocl.CLException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.multilog.core.lane.BackendFailure;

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
