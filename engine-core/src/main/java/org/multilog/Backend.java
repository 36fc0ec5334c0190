package org.multilog;

/**
 * What runs the operations on lanes. Any but {@link #AUTO} runs every {@code disj}, however small.
 */
public enum Backend {
  /** The engine chooses. */
  AUTO,
  /** Vectorised loops on the CPU. */
  SIMD,
  /** One lane at a time: the reference for the others. */
  SCALAR,
  /** Generated OpenCL kernels. It needs {@code gpu-kernels} on the class path, and a driver. */
  OPENCL,
  /** No lanes: several sequential machines share the alternatives of each search. */
  THREADS
}
