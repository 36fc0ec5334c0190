/** The OpenCL back end of MultiLog. It exports nothing: the engine finds it as a service. */
@SuppressWarnings("requires-automatic") // Neither JOCL nor JNA has a module descriptor.
module org.multilog.gpu {
  requires static org.jspecify;
  requires com.sun.jna;
  requires jocl;
  requires org.multilog;

  provides org.multilog.core.lane.LaneBackend with
      org.multilog.opencl.OpenClBackend;
}
