package dev.lanewise.bench.lapack;

import dev.lanewise.bench.lapack.Operand.Kind;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Reduces the results of a decomposition to what all libraries must agree on: its values, in ascending order. Vectors
 * differ in their signs, and more where values are close, so each library's are held against A instead, on one
 * combination of all of them. Where they do not fit, nothing is left to agree on.
 *
 * @param a the matrix that was decomposed
 * @param precision in which it was
 */
record Spectra(Operand a, Precision precision) {
  /** Requires A = Z Λ Zᴴ. */
  List<Operand> hermitian(Operand w, Operand z, boolean hasVectors) {
    boolean fits = !hasVectors || isProduct(z, w, adjoint(z));
    return fits ? List.of(sorted(a.columns, i -> w.cells[i])) : List.of();
  }

  /** Takes s, U and Vᴴ, and requires A = U Σ Vᴴ. */
  List<Operand> singular(List<Operand> results, boolean hasVectors) {
    Operand s = results.get(0);
    boolean fits = !hasVectors || isProduct(results.get(1), s, results.get(2));
    return fits ? List.of(sorted(a.columns, i -> s.cells[i])) : List.of();
  }

  /** Takes wr and wi, or w, and then V, and requires A V = V Λ with no column of V zero. */
  List<Operand> general(List<Operand> results, boolean hasVectors) {
    Operand w = precision.isComplex() ? results.get(0)
        : complex(a.columns, i -> results.get(0).cells[i], i -> results.get(1).cells[i]);
    if (hasVectors) {
      Operand stored = results.get(results.size() - 1);
      Operand v = precision.isComplex() ? stored : unpaired(stored, w);
      Operand x = weights();
      if (!hasUnitColumns(v) || !agree(times(a, times(v, x)), times(v, scaled(w, x)))) {
        return List.of();
      }
    }
    return List.of(sortedParts(a.columns, i -> re(w, i, 0), i -> im(w, i, 0)));
  }

  static Operand sorted(int n, IntToDoubleFunction value) {
    Operand values = Operand.vector(n, value);
    Arrays.sort(values.cells);
    return values;
  }

  /** Sorts real and imaginary parts each on their own, since any order of whole numbers could turn on a rounding. */
  static Operand sortedParts(int n, IntToDoubleFunction re, IntToDoubleFunction im) {
    double[] reals = sorted(n, re).cells;
    double[] imaginaries = sorted(n, im).cells;
    return complex(n, i -> reals[i], i -> imaginaries[i]);
  }

  private boolean isProduct(Operand left, Operand diagonal, Operand right) {
    Operand x = weights();
    return agree(times(a, x), times(left, scaled(diagonal, times(right, x))));
  }

  private boolean agree(Operand x, Operand y) {
    return x.agreesWith(y, precision.tolerance());
  }

  private boolean hasUnitColumns(Operand v) {
    Operand squares = Operand.vector(v.columns,
        j -> IntStream.range(v.at(0, j), v.at(0, j + 1)).mapToDouble(i -> v.cells[i] * v.cells[i]).sum());
    return agree(Operand.vector(v.columns, j -> 1), squares);
  }

  private Operand weights() {
    return Operand.vector(a.columns, i -> 2 + Math.sin(i));
  }

  /** In a real routine, two columns hold the real and the imaginary part of a conjugate pair of eigenvectors. */
  private static Operand unpaired(Operand v, Operand w) {
    Operand complex = new Operand(Kind.MATRIX, v.rows, v.columns, 2);
    for (int j = 0; j < v.columns; j++) {
      double sign = Math.signum(im(w, j, 0));
      int first = sign < 0 ? j - 1 : j;
      for (int i = 0; i < v.rows; i++) {
        complex.cells[complex.at(i, j)] = re(v, i, first);
        complex.cells[complex.at(i, j) + 1] = sign == 0 ? 0 : sign * re(v, i, first + 1);
      }
    }
    return complex;
  }

  private static Operand adjoint(Operand z) {
    Operand adjoint = z.transpose();
    for (int i = 1; z.parts == 2 && i < adjoint.cells.length; i += 2) {
      adjoint.cells[i] = -adjoint.cells[i];
    }
    return adjoint;
  }

  private static Operand times(Operand matrix, Operand x) {
    Operand y = new Operand(Kind.VECTOR, matrix.rows, 1, 2);
    for (int j = 0; j < matrix.columns; j++) {
      for (int i = 0; i < matrix.rows; i++) {
        y.cells[2 * i] += re(matrix, i, j) * re(x, j, 0) - im(matrix, i, j) * im(x, j, 0);
        y.cells[2 * i + 1] += re(matrix, i, j) * im(x, j, 0) + im(matrix, i, j) * re(x, j, 0);
      }
    }
    return y;
  }

  private static Operand scaled(Operand d, Operand x) {
    return complex(x.rows, i -> re(d, i, 0) * re(x, i, 0) - im(d, i, 0) * im(x, i, 0),
        i -> re(d, i, 0) * im(x, i, 0) + im(d, i, 0) * re(x, i, 0));
  }

  private static Operand complex(int n, IntToDoubleFunction re, IntToDoubleFunction im) {
    Operand vector = new Operand(Kind.VECTOR, n, 1, 2);
    Arrays.setAll(vector.cells, cell -> (cell % 2 == 0 ? re : im).applyAsDouble(cell / 2));
    return vector;
  }

  private static double re(Operand x, int row, int column) {
    return x.cells[x.at(row, column)];
  }

  private static double im(Operand x, int row, int column) {
    return x.parts == 2 ? x.cells[x.at(row, column) + 1] : 0;
  }
}
