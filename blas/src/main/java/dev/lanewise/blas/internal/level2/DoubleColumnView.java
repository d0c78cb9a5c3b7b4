package dev.lanewise.blas.internal.level2;

/** The matrix of {@link DoubleOperands}: dense, packed or a band, in {@link Columns}. Drivers only read its fields. */
final class DoubleColumnView {
  int rows;
  int columns;
  double[] array;
  int first;
  int step;
  int growth;

  /** For a complex matrix, the diagonals below and above the main one that count. */
  int kl;
  int ku;

  // A triangle also keeps the description that the loops over its panels take. Its storage begins at the cell baseA.
  // A real one has no storage and no k.
  Triangle storage;
  boolean upper;
  int k;
  int baseA;
  int lda;

  void set(int rows, int columns, double[] array, int first, int step, int growth) {
    this.rows = rows;
    this.columns = columns;
    this.array = array;
    this.first = first;
    this.step = step;
    this.growth = growth;
    kl = rows;
    ku = columns;
  }

  /** Views a real triangle as a lower one. */
  void setRealTriangle(boolean upper, int n, double[] a, int offA, int lda) {
    int down = upper ? -1 : 1;
    set(n, n, a, Columns.corner(down, n, offA, lda), Columns.step(down, n, lda), Columns.growth(down, lda));
    this.upper = upper;
    this.baseA = offA;
    this.lda = lda;
  }

  void setComplexTriangle(Triangle storage, boolean upper, int n, int k, double[] a, int baseA, int lda) {
    set(n, n, a, storage.first(upper, k, baseA), storage.step(upper, n, lda), storage.growth(upper));
    kl = upper ? 0 : Math.min(k, n - 1);
    ku = upper ? Math.min(k, n - 1) : 0;
    this.storage = storage;
    this.upper = upper;
    this.k = k;
    this.baseA = baseA;
    this.lda = lda;
  }

  /** Returns the cell of row 0 in column j. */
  int start(int j) {
    return Columns.start(first, step, growth, j);
  }

  /** Returns the cells from column j to the next. */
  int stepAfter(int j) {
    return step + j * growth;
  }

  /** Returns the first column of a part of a triangle, so that all parts have about the same area. */
  int firstColumn(int part, int parts) {
    return ku > kl ? columns - Columns.firstColumn(columns, parts - part, parts)
        : Columns.firstColumn(columns, part, parts);
  }
}
