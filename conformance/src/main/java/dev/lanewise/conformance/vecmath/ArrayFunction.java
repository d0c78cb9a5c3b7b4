package dev.lanewise.conformance.vecmath;

/**
 * One library's version of a function, on three arrays. Arguments are in x, and second arguments in y. Results go to z,
 * and the sines of sincos to y.
 *
 * @param <A> the type of the arrays
 */
@FunctionalInterface
public interface ArrayFunction<A> {
  /** Computes all elements. */
  void apply(A x, A y, A z);

  /** A version that also takes a stride. */
  interface Strided<A> extends ArrayFunction<A> {
    /** Computes n elements that lie {@code inc} apart. */
    void apply(int n, int inc, A x, A y, A z);
  }
}
