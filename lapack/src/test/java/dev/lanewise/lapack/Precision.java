package dev.lanewise.lapack;

import java.util.Locale;

/** The four kinds of elements, by the letter that opens a routine's name. */
enum Precision {
  S, D, C, Z;

  boolean isComplex() {
    return this == C || this == Z;
  }

  boolean isSingle() {
    return this == S || this == C;
  }

  double epsilon() {
    return isSingle() ? Math.ulp(1f) : Math.ulp(1.0);
  }

  double smallestNormal() {
    return isSingle() ? Float.MIN_NORMAL : Double.MIN_NORMAL;
  }

  double largest() {
    return isSingle() ? Float.MAX_VALUE : Double.MAX_VALUE;
  }

  double round(double value) {
    return isSingle() ? (float) value : value;
  }

  /** Returns the whole name of a routine. A real matrix has "sy" for "he", and "or" for "un". */
  String routine(String name) {
    String stem = isComplex() ? name : name.replaceFirst("^he|(?<=^lan)he", "sy").replaceFirst("^un", "or");
    return name().toLowerCase(Locale.ROOT) + stem;
  }
}
