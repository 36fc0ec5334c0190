package org.multilog.opencl.driver;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Built programs on disk, by device, driver and source. An entry is a digest and then the driver's
 * binary. Drivers crash on a damaged binary, so none reaches them unless the digest is right.
 *
 * <p>The cache only saves time: a folder that cannot be read or written is no error.
 */
public final class KernelCache {
  /** It keeps nothing. */
  public static final KernelCache NONE = new KernelCache(null);

  /** The name says which version of the format its entries have. */
  private static final String FOLDER = "kernels-1";

  private static final int MOST_ENTRIES = 2048;
  private static final int DIGEST_BYTES = 32;

  private final @Nullable Path folder;

  private KernelCache(@Nullable Path folder) {
    this.folder = folder;
  }

  public static KernelCache under(Path parent) {
    return new KernelCache(parent.resolve(FOLDER));
  }

  /** The cache that the environment names, or else the user's own. */
  public static KernelCache ofUser() {
    String named = System.getenv("MULTILOG_KERNEL_CACHE");
    if (named != null) {
      return named.isEmpty() ? NONE : under(Path.of(named));
    }
    Path caches = Path.of(System.getenv().getOrDefault("XDG_CACHE_HOME", ""));
    if (!caches.isAbsolute()) {
      caches = Path.of(System.getProperty("user.home"), ".cache");
    }
    return caches.isAbsolute() ? under(caches.resolve("multilog")) : NONE;
  }

  /** The name of the entry for a whole source. */
  public static String key(Hardware hardware, String source) {
    String all = String.join("\n", hardware.name(), hardware.version(), Driver.OPTIONS, source);
    return HexFormat.of().formatHex(digest(all, new byte[0]));
  }

  /** The binary of an entry, or null if there is none or it is damaged. */
  public byte @Nullable [] load(String key) {
    try {
      byte[] entry = folder == null ? new byte[0] : Files.readAllBytes(folder.resolve(key));
      if (entry.length <= DIGEST_BYTES) {
        return null;
      }
      byte[] binary = Arrays.copyOfRange(entry, DIGEST_BYTES, entry.length);
      return Arrays.equals(digest(key, binary), Arrays.copyOf(entry, DIGEST_BYTES)) ? binary : null;
    } catch (IOException absent) {
      return null;
    }
  }

  /** Replaces an entry in one step, since other processes may be reading it. */
  public void store(String key, Supplier<byte[]> program) {
    if (folder == null) {
      return;
    }
    try {
      Files.createDirectories(folder);
      if (Files.isWritable(folder)) {
        byte[] binary = program.get();
        ByteBuffer entry = ByteBuffer.allocate(DIGEST_BYTES + binary.length);
        Path draft = Files.createTempFile(folder, "draft", "");
        Files.write(draft, entry.put(digest(key, binary)).put(binary).array());
        Files.move(draft, folder.resolve(key), StandardCopyOption.ATOMIC_MOVE);
        dropOldest(folder);
      }
    } catch (IOException unwritable) {
      // The next process builds the program again.
    }
  }

  private static void dropOldest(Path folder) throws IOException {
    List<Path> entries;
    try (Stream<Path> listed = Files.list(folder)) {
      entries = listed.toList();
    }
    if (entries.size() > MOST_ENTRIES) {
      Map<Path, Long> times = new HashMap<>();
      entries.forEach(entry -> times.put(entry, entry.toFile().lastModified()));
      for (Map.Entry<Path, Long> old :
          times.entrySet().stream()
              .sorted(Map.Entry.comparingByValue())
              .limit(MOST_ENTRIES / 4)
              .toList()) {
        Files.deleteIfExists(old.getKey());
      }
    }
  }

  private static byte[] digest(String text, byte[] bytes) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update(text.getBytes(StandardCharsets.UTF_8));
      return digest.digest(bytes);
    } catch (NoSuchAlgorithmException impossible) {
      throw new AssertionError("every JVM has SHA-256", impossible);
    }
  }
}
