package dev.lanewise.conformance.testers;

import dev.lanewise.lapack.EigenvalueSelector;

/** Asks the logical function that a tester has passed to gees. The bridge makes the one instance, in lapack.c. */
final class FortranSelector implements EigenvalueSelector {
  @Override
  public native boolean selects(double re, double im);
}
