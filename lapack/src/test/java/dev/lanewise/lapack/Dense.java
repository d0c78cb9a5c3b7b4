package dev.lanewise.lapack;

import static dev.lanewise.blas.Transpose.CONJ_TRANS;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Transpose.TRANS;
import static dev.lanewise.blas.Uplo.UPPER;

import dev.lanewise.blas.Transpose;
import dev.lanewise.blas.Uplo;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** A complex matrix of doubles with the textbook's arithmetic, against which results are judged. */
final class Dense {
  final int rows;
  final int columns;
  final double[][] re;
  final double[][] im;

  /** Says something of element (i, j). */
  interface Shape {
    boolean has(int i, int j);

    Shape ALL = (i, j) -> true;

    static Shape triangle(Uplo uplo) {
      return (i, j) -> uplo == UPPER ? i <= j : i >= j;
    }

    static Shape band(int below, int above) {
      return (i, j) -> i - j <= below && j - i <= above;
    }
  }

  Dense(int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
    re = new double[rows][columns];
    im = new double[rows][columns];
  }

  /** Makes a real matrix from its elements, row after row. */
  static Dense of(int rows, double... elements) {
    Dense a = new Dense(rows, elements.length / rows);
    for (int i = 0; i < elements.length; i++) {
      a.re[i / a.columns][i % a.columns] = elements[i];
    }
    return a;
  }

  static Dense diagonal(int n, IntToDoubleFunction element) {
    Dense a = new Dense(n, n);
    for (int i = 0; i < n; i++) {
      a.re[i][i] = element.applyAsDouble(i);
    }
    return a;
  }

  static Dense identity(int n) {
    return diagonal(n, i -> 1);
  }

  void copy(int i, int j, Dense from, int k, int l) {
    re[i][j] = from.re[k][l];
    im[i][j] = from.im[k][l];
  }

  /** Returns a block, with zeros where it reaches beyond this matrix. */
  Dense block(int top, int left, int m, int n) {
    Dense b = new Dense(m, n);
    for (int i = 0; i < Math.min(m, rows - top); i++) {
      for (int j = 0; j < Math.min(n, columns - left); j++) {
        b.copy(i, j, this, top + i, left + j);
      }
    }
    return b;
  }

  /** Returns a copy with zeros outside a shape. */
  Dense only(Shape shape) {
    Dense b = new Dense(rows, columns);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        if (shape.has(i, j)) {
          b.copy(i, j, this, i, j);
        }
      }
    }
    return b;
  }

  Dense op(Transpose trans) {
    if (trans == NO_TRANS) {
      return this;
    }
    Dense b = new Dense(/* rows= */ columns, /* columns= */ rows);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        b.re[j][i] = re[i][j];
        b.im[j][i] = trans == TRANS ? im[i][j] : -im[i][j];
      }
    }
    return b;
  }

  Dense adjoint() {
    return op(CONJ_TRANS);
  }

  /** Returns the matrix that is its own transpose or adjoint, and has one triangle of this one. */
  Dense mirror(Uplo uplo, Transpose flip) {
    Dense strict = only((i, j) -> i != j && Shape.triangle(uplo).has(i, j));
    Dense b = only(Shape.triangle(uplo)).plus(1, strict.op(flip));
    for (int i = 0; i < rows && flip == CONJ_TRANS; i++) {
      b.im[i][i] = 0;
    }
    return b;
  }

  /** Returns this + factor B. */
  Dense plus(double factor, Dense b) {
    Dense c = new Dense(rows, columns);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        c.re[i][j] = re[i][j] + factor * b.re[i][j];
        c.im[i][j] = im[i][j] + factor * b.im[i][j];
      }
    }
    return c;
  }

  Dense times(double factor) {
    return new Dense(rows, columns).plus(factor, this);
  }

  Dense times(Dense b) {
    Dense c = new Dense(rows, b.columns);
    for (int i = 0; i < rows; i++) {
      for (int l = 0; l < columns; l++) {
        if (re[i][l] != 0 || im[i][l] != 0) {
          addMultiple(re[i][l], b.re[l], c.re[i]);
          addMultiple(re[i][l], b.im[l], c.im[i]);
          addMultiple(-im[i][l], b.im[l], c.re[i]);
          addMultiple(im[i][l], b.re[l], c.im[i]);
        }
      }
    }
    return c;
  }

  private static void addMultiple(double alpha, double[] x, double[] y) {
    for (int j = 0; j < y.length; j++) {
      y[j] += alpha * x[j];
    }
  }

  void swapRows(int i, int k) {
    for (double[][] part : List.of(re, im)) {
      double[] held = part[i];
      part[i] = part[k];
      part[k] = held;
    }
  }

  double magnitude(int i, int j) {
    return im[i][j] == 0 ? Math.abs(re[i][j]) : Math.hypot(re[i][j], im[i][j]);
  }

  /** Returns the 1-norm. */
  double norm() {
    double largest = 0;
    for (int j = 0; j < columns; j++) {
      double sum = 0;
      for (int i = 0; i < rows; i++) {
        sum += magnitude(i, j);
      }
      largest = Math.max(largest, sum);
    }
    return largest;
  }
}
