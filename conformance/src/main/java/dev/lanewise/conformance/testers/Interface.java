package dev.lanewise.conformance.testers;

/** The two ways in which a native program calls a routine. */
enum Interface {
  /** Fortran's, as in {@code dgemm_}. */
  BLAS("[sdcz](axpby|gemmtr)|[cz]rotg|csrot|zdrot|[sd]cabs1"),
  /** C's, as in {@code cblas_dgemm}. */
  CBLAS("[sdcz](axpby|gemmtr)|[cz]rotg|csrot|zdrot|[sd]cabs1|[sd]rotmg?|s?dsdot");

  private final String untested;

  Interface(String untested) {
    this.untested = untested;
  }

  /** Tells whether the testers of release 3.11 leave a routine out. Of every other one they must give a verdict. */
  boolean mayLackTest(String routine) {
    return routine.matches(untested);
  }
}
