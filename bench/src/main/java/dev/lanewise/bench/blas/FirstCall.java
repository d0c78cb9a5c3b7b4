package dev.lanewise.bench.blas;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Transpose.NO_TRANS;

import com.sun.jna.Pointer;
import dev.lanewise.bench.Timing;
import dev.lanewise.blas.Blas;
import dev.ludovic.netlib.blas.JavaBLAS;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Stream;

/** A program that times its first dgemm, the library's own start included. It loads nothing else before that. */
public final class FirstCall {
  static final String OURS = "ours";
  static final String NETLIB = "netlib";
  static final String PEER = "peer";
  static final String USERS = "user's";

  private static final int CBLAS_COL_MAJOR = 102;
  private static final int CBLAS_NO_TRANS = 111;

  private final int n;
  private final int threads;
  private final double[] a;
  private final double[] c;
  private long residentBefore;
  private long start;

  private FirstCall(int n, int threads) {
    this.n = n;
    this.threads = threads;
    a = new double[n * n];
    c = new double[n * n];
    Arrays.fill(a, 1);
    Arrays.fill(c, 2);
  }

  /**
   * Takes n, the threads, the kind of library and, for a native one, which. Prints the growth of the resident memory
   * and the nanoseconds.
   *
   * @throws IOException if a peer cannot be unpacked
   */
  public static void main(String[] arguments) throws IOException {
    FirstCall call = new FirstCall(Integer.parseInt(arguments[0]), Integer.parseInt(arguments[1]));
    switch (arguments[2]) {
      case OURS, NETLIB -> call.inJava(arguments[2].equals(OURS));
      case PEER -> call.natively(NativePeer.valueOf(arguments[3]).locate());
      default -> call.natively(arguments[3]);
    }
    if (Arrays.stream(call.c).anyMatch(element -> element != call.n)) {
      throw new IllegalStateException("its result is wrong");
    }
  }

  private void inJava(boolean ours) {
    begin();
    if (ours) {
      Blas.getInstance().withThreads(threads).dgemm(COL_MAJOR, NO_TRANS, NO_TRANS, n, n, n, 1, a, n, a, n, 0, c, n);
    } else {
      JavaBLAS.getInstance().dgemm("N", "N", n, n, n, 1, a, n, a, n, 0, c, n);
    }
    end();
  }

  /** The start of JNA does not count, as it would not for a C program. */
  private void natively(String path) {
    DoubleOperand factor = new DoubleOperand(a, false);
    DoubleOperand product = new DoubleOperand(c, false);
    var arguments = Stream.of(CBLAS_COL_MAJOR, CBLAS_NO_TRANS, CBLAS_NO_TRANS, n, n, n, 1.0, factor.address, n,
        factor.address, n, 0.0, product.address, n).toArray();
    NativeBlas.load("c");
    begin();
    NativeBlas blas = NativeBlas.load(path);
    UserBlas.prepare(blas, threads);
    blas.function("cblas_dgemm").invokeVoid(arguments);
    end();
    new Pointer(product.address).read(0, c, 0, c.length);
    factor.free();
    product.free();
  }

  private void begin() {
    residentBefore = residentBytes();
    start = System.nanoTime();
  }

  private void end() {
    long nanos = System.nanoTime() - start;
    long growth = residentBefore == Timing.UNKNOWN ? Timing.UNKNOWN : Math.max(0, residentBytes() - residentBefore);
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
