package dev.lanewise.core;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/**
 * The sizes of one core's private data caches, in bytes.
 *
 * @param l1 the first level
 * @param l2 the second level
 */
public record Caches(int l1, int l2) {
  /** What nearly every processor of the last ten years has at least. */
  static final Caches DEFAULT = new Caches(32 << 10, 512 << 10);

  /** This machine's. */
  public static final Caches CURRENT = read(new File("/sys/devices/system/cpu/cpu0/cache"));

  /** Reads Linux's description of the caches. What is missing or beyond belief gets its default. */
  static Caches read(File folder) {
    return new Caches(size(folder, "1", DEFAULT.l1), size(folder, "2", DEFAULT.l2));
  }

  private static int size(File folder, String level, int otherwise) {
    try {
      for (int index = 0;; index++) {
        File cache = new File(folder, "index" + index);
        if (text(cache, "level").equals(level) && !text(cache, "type").equals("Instruction")) {
          long bytes = 1024L * Integer.parseInt(text(cache, "size").replace("K", ""));
          return bytes < otherwise / 4 || bytes > otherwise * 8L ? otherwise : (int) bytes;
        }
      }
    } catch (IOException | NumberFormatException | SecurityException unreadable) {
      return otherwise;
    }
  }

  /** Not through a channel, which an interrupt would close. */
  private static String text(File cache, String name) throws IOException {
    try (InputStream file = new FileInputStream(new File(cache, name))) {
      return new String(file.readNBytes(32), StandardCharsets.US_ASCII).strip();
    }
  }
}
