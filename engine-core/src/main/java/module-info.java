/** MultiLog, a data-parallel Prolog. Start at {@link org.multilog.MultiLog}. */
@SuppressWarnings("module") // The modules for OpenCL and Spark are compiled after this one.
module org.multilog {
  requires static org.jspecify;
  requires static org.objectweb.asm; // The jar has its own copy.

  exports org.multilog;
  exports org.multilog.term;
  exports org.multilog.cluster to
      org.multilog.spark;
  exports org.multilog.core.lane to
      org.multilog.gpu;
  exports org.multilog.core.term to
      org.multilog.gpu;

  uses org.multilog.core.lane.LaneBackend;
}
