package dev.lanewise.bench.shapes;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The memory that a benchmark may fill.
 *
 * @param heapBytes on the Java heap
 * @param machineBytes in all
 */
public record Room(long heapBytes, long machineBytes) {
  private static final Pattern GEMM = Pattern.compile("[sdcz]gemm");
  private static final long LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  /** For everything beside the matrices, and for the gaps between them. */
  private static final double SLACK = 1.25;
  private static final double OTHER_BYTES = 32e6;

  /** The Java peers, which make copies, take part up to n = 1024, for which the slowest needs a second. */
  public static final long JAVA_PEERS_FLOPS = 2L << 30;

  /** Returns the room of this JVM. Large arrays lie in one of the heap's pools. */
  public static Room here() {
    long heap = ManagementFactory.getMemoryPoolMXBeans().stream().filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getUsage().getMax()).filter(bytes -> bytes > 0).max()
        .orElse(Runtime.getRuntime().maxMemory());
    return new Room(heap, ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize());
  }

  /** Tells whether a routine is timed on the user's shapes. */
  public static boolean takesShapes(String routine) {
    return GEMM.matcher(routine).matches();
  }

  /**
   * Checks that the benchmark of a routine, such as zgemm, can hold a shape.
   *
   * @throws BadShapes if not
   */
  public void require(String routine, Shape shape) {
    int parts = routine.startsWith("c") || routine.startsWith("z") ? 2 : 1;
    int bytes = routine.startsWith("s") || routine.startsWith("c") ? Float.BYTES : Double.BYTES;
    double a = (double) parts * shape.m() * shape.k();
    double b = (double) parts * shape.k() * shape.n();
    double c = (double) parts * shape.m() * shape.n();
    String needs = routine + " on " + shape.m() + "x" + shape.n() + "x" + shape.k() + " needs ";
    double largest = Math.max(a, Math.max(b, c));
    if (largest > (double) LONGEST_ARRAY) {
      throw new BadShapes(shape.line(),
          needs + "an array of " + (long) largest + " numbers, and Java's longest has " + LONGEST_ARRAY);
    }
    // C is held as it was at first, as it is and as it should be, and each check reads one matrix back.
    double copies = 2.0 * shape.m() * shape.n() * shape.k() <= JAVA_PEERS_FLOPS ? 2 * (a + b) + 6 * c : 0;
    double heap = OTHER_BYTES + SLACK * bytes * (a + b + 3 * c + largest + copies);
    double all = heap + bytes * (a + b + c);
    if (all > (double) machineBytes) {
      throw new BadShapes(shape.line(),
          needs + megabytes(all) + " of memory, and the machine has " + megabytes((double) machineBytes));
    }
    if (heap > (double) heapBytes) {
      throw new BadShapes(shape.line(), needs + megabytes(heap) + " of heap, and the JVM has "
          + megabytes((double) heapBytes) + "; try JAVA_OPTS=-Xmx" + (long) Math.ceil(1.5 * heap / (1 << 30)) + "g");
    }
  }

  private static String megabytes(double bytes) {
    return String.format(Locale.ROOT, "%,.0f MB", bytes / 1e6);
  }
}
