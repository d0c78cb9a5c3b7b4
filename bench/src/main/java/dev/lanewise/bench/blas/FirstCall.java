package dev.lanewise.bench.blas;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Transpose.NO_TRANS;

import dev.lanewise.bench.Contender;
import dev.lanewise.blas.Blas;
import dev.ludovic.netlib.blas.JavaBLAS;
import java.util.Arrays;

/** A program that times its first dgemm, the library's own start included. It loads nothing else before that. */
public final class FirstCall {
  private FirstCall() {}

  /** Takes the library, n and the threads, and prints the nanoseconds. */
  public static void main(String[] arguments) {
    int n = Integer.parseInt(arguments[1]);
    double[] a = new double[n * n];
    double[] c = new double[n * n];
    Arrays.fill(a, 1);

    long start = System.nanoTime();
    if (arguments[0].equals(Contender.LANEWISE)) {
      Blas blas = Blas.getInstance().withThreads(Integer.parseInt(arguments[2]));
      blas.dgemm(COL_MAJOR, NO_TRANS, NO_TRANS, n, n, n, 1, a, n, a, n, 0, c, n);
    } else {
      JavaBLAS.getInstance().dgemm("N", "N", n, n, n, 1, a, n, a, n, 0, c, n);
    }
    long nanos = System.nanoTime() - start;

    if (Arrays.stream(c).anyMatch(element -> element != n)) {
      throw new IllegalStateException(arguments[0] + "'s result is wrong");
    }
    System.out.println(nanos);
  }
}
