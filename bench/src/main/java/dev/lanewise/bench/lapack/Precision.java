package dev.lanewise.bench.lapack;

import java.util.Locale;

/** The four kinds of element, under the letters that begin the routines' names. */
enum Precision {
  D, S, Z, C;

  boolean isComplex() {
    return this == Z || this == C;
  }

  boolean isFloat() {
    return this == S || this == C;
  }

  /** Returns the cells of one element. */
  int parts() {
    return isComplex() ? 2 : 1;
  }

  /** Returns the real operations that one operation on elements stands for, on the average of sums and products. */
  int operations() {
    return isComplex() ? 4 : 1;
  }

  /** Far above the rounding errors and far below any real fault, relative to a result's largest element. */
  double tolerance() {
    return Math.sqrt(isFloat() ? Math.ulp(1f) : Math.ulp(1.0));
  }

  /** Returns the routine of a family, as dormqr or zunmqr of ormqr, and dsyev or zheev of syev. */
  String routine(String family) {
    return name().toLowerCase(Locale.ROOT)
        + (isComplex() ? family.replaceFirst("^or", "un").replaceFirst("^syev", "heev") : family);
  }
}
