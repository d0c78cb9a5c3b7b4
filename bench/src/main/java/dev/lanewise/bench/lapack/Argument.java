package dev.lanewise.bench.lapack;

/** An argument of a LAPACK routine, apart from how any one library takes it. */
sealed interface Argument {
  /** What a routine does with an array. */
  enum Use {
    /** It only reads it. */
    INPUT,
    /** It leaves something there that the libraries need not agree on. */
    SPENT,
    /** It leaves a result there. */
    RESULT
  }

  /** A dimension. */
  record Size(int value) implements Argument {}

  /** A real number. */
  record Real(double value) implements Argument {}

  /** A number that comes back, such as a rank. */
  record Count() implements Argument {}

  /** The array of gesvd that only LAPACKE's interface has. */
  record Superb(int elements) implements Argument {}

  /** One of our enums' constants, whose name begins with Fortran's letter. */
  record Flag(Enum<?> constant) implements Argument {
    String letter() {
      return constant.name().substring(0, 1);
    }
  }

  /** An array, with its leading dimension if it is a matrix. */
  record Array(Operand operand, Use use) implements Argument {}

  /** Workspace, which only Fortran's interface has. Its length follows it if it {@code isMeasured}. */
  record Workspace(int elements, boolean isInteger, boolean isMeasured) implements Argument {}
}
