package dev.lanewise.lapack;

/** Chooses the eigenvalues that are to come first in a Schur form, in any precision. */
@FunctionalInterface
public interface EigenvalueSelector {
  /** Tells whether the eigenvalue re + i im is one of them. It is asked on the calling thread, and more than once. */
  boolean selects(double re, double im);
}
