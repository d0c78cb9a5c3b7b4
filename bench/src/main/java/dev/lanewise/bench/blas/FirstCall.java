package dev.lanewise.bench.blas;

import dev.lanewise.bench.Timing;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** A program that times its first dgemm, the library's own start included. It loads nothing else before that. */
public final class FirstCall {
  private FirstCall() {}

  /**
   * Takes the arguments of a {@link Multiplier}. Prints the growth of the resident memory and the nanoseconds.
   *
   * @throws IOException if a peer cannot be unpacked
   */
  public static void main(String[] arguments) throws IOException {
    Multiplier multiplier = Multiplier.of(arguments);
    long residentBefore = residentBytes();
    long start = System.nanoTime();
    multiplier.multiply();
    long nanos = System.nanoTime() - start;
    long growth = residentBefore == Timing.UNKNOWN ? Timing.UNKNOWN : Math.max(0, residentBytes() - residentBefore);
    multiplier.check();
    System.out.println("resident=" + growth + " " + nanos);
  }

  /** Without streams, lambdas or patterns, whose classes the library must be left to load. */
  private static long residentBytes() {
    try (InputStream file = new FileInputStream("/proc/self/status")) {
      String status = new String(file.readAllBytes(), StandardCharsets.ISO_8859_1);
      int from = status.indexOf("VmRSS:") + "VmRSS:".length();
      return 1024 * Long.parseLong(status.substring(from, status.indexOf("kB", from)).strip());
    } catch (IOException notLinux) {
      return Timing.UNKNOWN;
    }
  }
}
