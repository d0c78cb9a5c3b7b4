package dev.lanewise.conformance.vecmath;

/**
 * One library's version of a function, on three arrays. Arguments are in x, and second arguments in y. Results go to z,
 * and the sines of sincos to y.
 */
@FunctionalInterface
public interface ArrayFunction {
  /** Computes all elements. */
  void apply(double[] x, double[] y, double[] z);

  /** A version that also takes a stride. */
  interface Strided extends ArrayFunction {
    /** Computes n elements that lie {@code inc} apart. */
    void apply(int n, int inc, double[] x, double[] y, double[] z);
  }
}
