package dev.lanewise.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * What the user asked for.
 *
 * @param threads how many threads one call may use
 * @param threadsSource where that number comes from
 * @param vector when to take the vector kernels
 * @param warnings a line for each value that made no sense
 */
public record Settings(int threads, String threadsSource, VectorMode vector, List<String> warnings) {
  /** The values of {@code -Dlanewise.vector}. */
  public enum VectorMode {
    /** Each vector kernel takes over once it is compiled. */
    AUTO,
    /** The vector kernels serve from the first call. */
    ALWAYS,
    /** The scalar kernels serve every call. */
    NEVER
  }

  /** Whether the {@link Tuning} table takes its shrunk values. */
  static final boolean TESTS_SHRINK_TUNING = "shrunk".equals(property("lanewise.test.tuning"));

  /** The width that the tests emulate, or null. */
  static final String TESTS_VECTOR_BITS = property("lanewise.test.vectorBits");

  static Settings current() {
    return parse(property("lanewise.threads"), variable("OMP_NUM_THREADS"), property("lanewise.vector"),
        Runtime.getRuntime().availableProcessors());
  }

  /** Returns a system property, or null if it is not set or a security manager hides it. */
  static String property(String name) {
    try {
      return System.getProperty(name);
    } catch (SecurityException hidden) {
      return null;
    }
  }

  private static String variable(String name) {
    try {
      return System.getenv(name);
    } catch (SecurityException hidden) {
      return null;
    }
  }

  /** Reads the three settings, each of which is null where it is not set. */
  static Settings parse(String threadsProperty, String ompThreads, String vectorProperty, int processors) {
    List<String> warnings = new ArrayList<>();
    String source = "-Dlanewise.threads";
    int threads = threadCount(source, threadsProperty, warnings);
    if (threads == 0 && ompThreads != null && !ompThreads.isBlank()) {
      source = "OMP_NUM_THREADS";
      // OpenMP takes a list, with a count for each level of nesting.
      int comma = ompThreads.indexOf(',');
      threads = threadCount(source, comma > 0 ? ompThreads.substring(0, comma) : ompThreads, warnings);
    }
    if (threads == 0) {
      source = "the processors available";
      threads = processors;
    }
    if (threads > processors) {
      source = "the processors available, though " + source + " allows " + threads;
      threads = processors;
    }
    VectorMode vector = vectorMode(vectorProperty, warnings);
    return new Settings(threads, source, vector, List.copyOf(warnings));
  }

  /** Returns 0 where there is no usable count. */
  private static int threadCount(String name, String value, List<String> warnings) {
    if (value == null) {
      return 0;
    }
    int count;
    try {
      count = Math.max(0, Integer.parseInt(value.strip()));
    } catch (NumberFormatException notANumber) {
      count = 0;
    }
    if (count == 0) {
      warnings.add("Lanewise ignores " + name + "=" + value + ": it must be a whole number, 1 or more");
    }
    return count;
  }

  private static VectorMode vectorMode(String value, List<String> warnings) {
    if (value == null) {
      return VectorMode.AUTO;
    }
    try {
      return VectorMode.valueOf(value.strip().toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException unknown) {
      warnings.add("Lanewise ignores -Dlanewise.vector=" + value + ": it must be auto, always or never");
      return VectorMode.AUTO;
    }
  }
}
