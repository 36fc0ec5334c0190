package org.multilog.opencl.driver;

import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.multilog.core.lane.BackendFailure;

/**
 * Keeps drivers from taking over the signals of the JVM, which finds null references and divisions
 * by zero through them. After PoCL has loaded unguarded, {@code 7 / 0} is 7.
 *
 * <p>Where the JDK's {@code libjsig} is preloaded it chains the handlers, and there is nothing to
 * do. Elsewhere on Linux, the handlers are saved before a driver may replace them and put back
 * afterwards. Other threads run meanwhile, so the two known culprits are also forestalled.
 */
final class SignalGuard {
  private static final int LAST_SIGNAL = 31;

  /** More than a {@code struct sigaction} takes on any Linux. */
  private static final int ACTION_BYTES = 256;

  /** {@code llvm::sys::SetInterruptFunction}, which installs handlers that print nothing. */
  private static final String INSTALL_HANDLERS = "_ZN4llvm3sys20SetInterruptFunctionEPFvvE";

  /**
   * A signal that meets LLVM's handlers makes it withdraw them, and install them again for the next
   * build. Once one attempt has passed undisturbed, the others do nothing.
   */
  private static final int ATTEMPTS = 32;

  private static final boolean NEEDED =
      System.getProperty("os.name", "").equals("Linux") && libraries("libjsig").isEmpty();

  private SignalGuard() {}

  /** Loads the drivers. */
  static <T> T load(Supplier<T> loading) {
    if (!NEEDED) {
      return loading.get();
    }
    // This handler of PoCL skips a division by zero. No kernel of ours divides by zero.
    libc("setenv").invokeInt(new Object[] {"POCL_SIGFPE_HANDLER", "0", 1});
    T loaded = around(loading);
    // LLVM installs its handlers once. Provoked here, they stay for microseconds, not for a build.
    for (String path : libraries("libLLVM")) {
      try {
        Function install = NativeLibrary.getInstance(path).getFunction(INSTALL_HANDLERS);
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
          around(() -> install.invoke(void.class, new Object[] {null}));
        }
      } catch (UnsatisfiedLinkError withoutThatFunction) {
        // The guard around each build still repairs the handlers.
      }
    }
    return loaded;
  }

  /** Does something in a driver, and leaves every handler as it was. */
  static <T> T around(Supplier<T> action) {
    return NEEDED ? restoringHandlers(action) : action.get();
  }

  private static synchronized <T> T restoringHandlers(Supplier<T> action) {
    Function sigaction = libc("sigaction");
    try (Memory saved = new Memory((LAST_SIGNAL + 1L) * ACTION_BYTES)) {
      saved.clear();
      for (long signal = 1; signal <= LAST_SIGNAL; signal++) {
        sigaction.invokeInt(new Object[] {(int) signal, null, saved.share(signal * ACTION_BYTES)});
      }
      try {
        return action.get();
      } finally {
        // This fails only for SIGKILL and SIGSTOP, which nobody can have changed.
        for (long signal = 1; signal <= LAST_SIGNAL; signal++) {
          sigaction.invokeInt(
              new Object[] {(int) signal, saved.share(signal * ACTION_BYTES), null});
        }
      }
    }
  }

  private static Function libc(String name) {
    try {
      return NativeLibrary.getInstance(Platform.C_LIBRARY_NAME).getFunction(name);
    } catch (LinkageError withoutJna) {
      throw new BackendFailure(
          "an OpenCL driver could replace the signal handlers of this JVM: put JNA on the class"
              + " path, or start Java with LD_PRELOAD="
              + Path.of(System.getProperty("java.home"), "lib", "libjsig.so"),
          withoutJna);
    }
  }

  /** The files of the loaded libraries whose names start so. */
  private static List<String> libraries(String prefix) {
    try {
      return Files.readAllLines(Path.of("/proc/self/maps"), StandardCharsets.ISO_8859_1).stream()
          .filter(line -> line.contains("/" + prefix))
          .map(line -> line.substring(line.indexOf('/')))
          .distinct()
          .toList();
    } catch (IOException withoutProc) {
      return List.of();
    }
  }
}
