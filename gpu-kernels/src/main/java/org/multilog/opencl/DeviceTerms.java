package org.multilog.opencl;

import org.multilog.core.lane.Cells;
import org.multilog.core.lane.Constants;
import org.multilog.core.lane.Heap;

/**
 * What kernels need to read terms, besides a heap: the constants, and the arity of each functor.
 */
final class DeviceTerms {
  final SyncedBuffer constants;
  final SyncedBuffer arities;

  DeviceTerms(Queue queue) {
    constants = new SyncedBuffer(queue);
    arities = new SyncedBuffer(queue);
  }

  void update(Heap source) {
    Constants shared = source.constants();
    // Another thread may be adding a term, so the top can be ahead of the published words.
    int[] words = shared.words();
    constants.update(words, Math.min(words.length, shared.top()));
    int[] sizes = new int[source.functorCount()];
    for (int functor = 0; functor < sizes.length; functor++) {
      sizes[functor] = source.size(Cells.header(Cells.STRUCTURE, functor));
    }
    arities.update(sizes, sizes.length);
  }
}
