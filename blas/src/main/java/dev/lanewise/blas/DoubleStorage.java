package dev.lanewise.blas;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.core.Checks.length;

import dev.lanewise.core.Checks;
import java.util.Arrays;

/** The work of {@link Storage}. A line is a column, or a row in {@link Layout#ROW_MAJOR}. */
final class DoubleStorage {
  private DoubleStorage() {}

  static double[] denseToBand(Layout layout, int m, int n, int kl, int ku, double[] dense) {
    String routine = "denseToBand";
    StorageChecks.bandShape(routine, layout, m, n, kl, ku);
    int ldDense = StorageChecks.tightLd(layout, m, n);
    int ldBand = StorageChecks.tightBandLd(routine, kl, ku);
    MatrixChecks.matrix(routine, "dense", length(dense), 0, ldDense, layout, m, n);
    double[] band = new double[StorageChecks.newLength(routine, "band", (long) ldBand * (layout == COL_MAJOR ? n : m))];
    denseToBand(layout, m, n, kl, ku, dense, 0, ldDense, band, 0, ldBand);
    return band;
  }

  static void denseToBand(Layout layout, int m, int n, int kl, int ku, double[] dense, int offDense, int ldDense,
      double[] band, int offBand, int ldBand) {
    String routine = "denseToBand";
    StorageChecks.bandShape(routine, layout, m, n, kl, ku);
    MatrixChecks.leadingDimension(routine, "ldDense", ldDense, layout, m, n);
    StorageChecks.bandLd(routine, ldBand, kl, ku);
    MatrixChecks.matrix(routine, "dense", length(dense), offDense, ldDense, layout, m, n);
    BandChecks.band(routine, "band", length(band), offBand, ldBand, layout, m, n, kl, ku);
    copyBand(false, layout, m, n, kl, ku, dense, offDense, ldDense, band, offBand, ldBand);
  }

  static double[] bandToDense(Layout layout, int m, int n, int kl, int ku, double[] band) {
    String routine = "bandToDense";
    StorageChecks.bandShape(routine, layout, m, n, kl, ku);
    int ldBand = StorageChecks.tightBandLd(routine, kl, ku);
    BandChecks.band(routine, "band", length(band), 0, ldBand, layout, m, n, kl, ku);
    double[] dense = new double[StorageChecks.newLength(routine, "dense", (long) m * n)];
    bandToDense(layout, m, n, kl, ku, band, 0, ldBand, dense, 0, StorageChecks.tightLd(layout, m, n));
    return dense;
  }

  static void bandToDense(Layout layout, int m, int n, int kl, int ku, double[] band, int offBand, int ldBand,
      double[] dense, int offDense, int ldDense) {
    String routine = "bandToDense";
    StorageChecks.bandShape(routine, layout, m, n, kl, ku);
    StorageChecks.bandLd(routine, ldBand, kl, ku);
    MatrixChecks.leadingDimension(routine, "ldDense", ldDense, layout, m, n);
    BandChecks.band(routine, "band", length(band), offBand, ldBand, layout, m, n, kl, ku);
    MatrixChecks.matrix(routine, "dense", length(dense), offDense, ldDense, layout, m, n);
    clear(layout, m, n, dense, offDense, ldDense);
    copyBand(true, layout, m, n, kl, ku, dense, offDense, ldDense, band, offBand, ldBand);
  }

  static double[] denseToPacked(Layout layout, Uplo uplo, int n, double[] dense) {
    String routine = "denseToPacked";
    long cells = StorageChecks.packedShape(routine, layout, uplo, n);
    MatrixChecks.matrix(routine, "dense", length(dense), 0, n, layout, n, n);
    double[] packed = new double[(int) cells];
    denseToPacked(layout, uplo, n, dense, 0, Math.max(1, n), packed, 0);
    return packed;
  }

  static void denseToPacked(Layout layout, Uplo uplo, int n, double[] dense, int offDense, int ldDense, double[] packed,
      int offPacked) {
    String routine = "denseToPacked";
    long cells = StorageChecks.packedShape(routine, layout, uplo, n);
    MatrixChecks.leadingDimension(routine, "ldDense", ldDense, layout, n, n);
    MatrixChecks.matrix(routine, "dense", length(dense), offDense, ldDense, layout, n, n);
    Checks.span(routine, "packed", length(packed), offPacked, cells);
    copyPacked(false, layout, uplo, n, dense, offDense, ldDense, packed, offPacked);
  }

  static double[] packedToDense(Layout layout, Uplo uplo, int n, double[] packed) {
    String routine = "packedToDense";
    Checks.span(routine, "packed", length(packed), 0, StorageChecks.packedShape(routine, layout, uplo, n));
    double[] dense = new double[StorageChecks.newLength(routine, "dense", (long) n * n)];
    packedToDense(layout, uplo, n, packed, 0, dense, 0, Math.max(1, n));
    return dense;
  }

  static void packedToDense(Layout layout, Uplo uplo, int n, double[] packed, int offPacked, double[] dense,
      int offDense, int ldDense) {
    String routine = "packedToDense";
    long cells = StorageChecks.packedShape(routine, layout, uplo, n);
    MatrixChecks.leadingDimension(routine, "ldDense", ldDense, layout, n, n);
    Checks.span(routine, "packed", length(packed), offPacked, cells);
    MatrixChecks.matrix(routine, "dense", length(dense), offDense, ldDense, layout, n, n);
    clear(layout, n, n, dense, offDense, ldDense);
    copyPacked(true, layout, uplo, n, dense, offDense, ldDense, packed, offPacked);
  }

  private static void copyBand(boolean toDense, Layout layout, int m, int n, int kl, int ku, double[] dense,
      int offDense, int ldDense, double[] band, int offBand, int ldBand) {
    boolean byColumns = layout == COL_MAJOR;
    int lines = byColumns ? n : m;
    int length = byColumns ? m : n;
    int before = byColumns ? ku : kl;
    int after = byColumns ? kl : ku;
    for (int line = 0; line < lines && Math.max(0, line - before) < length; line++) {
      int first = Math.max(0, line - before);
      int end = line + Math.min(length - line, after + 1);
      copy(toDense, dense, offDense + line * ldDense + first, band, offBand + line * ldBand + before + first - line,
          end - first);
    }
  }

  private static void copyPacked(boolean toDense, Layout layout, Uplo uplo, int n, double[] dense, int offDense,
      int ldDense, double[] packed, int offPacked) {
    boolean linesGrow = (layout == COL_MAJOR) == (uplo == Uplo.UPPER);
    int at = offPacked;
    for (int line = 0; line < n; line++) {
      int count = linesGrow ? line + 1 : n - line;
      copy(toDense, dense, offDense + line * ldDense + (linesGrow ? 0 : line), packed, at, count);
      at += count;
    }
  }

  private static void copy(boolean toDense, double[] dense, int atDense, double[] compact, int atCompact, int count) {
    if (toDense) {
      System.arraycopy(compact, atCompact, dense, atDense, count);
    } else {
      System.arraycopy(dense, atDense, compact, atCompact, count);
    }
  }

  private static void clear(Layout layout, int m, int n, double[] dense, int offDense, int ldDense) {
    int lines = layout == COL_MAJOR ? n : m;
    int length = layout == COL_MAJOR ? m : n;
    for (int line = 0; line < lines && length > 0; line++) {
      Arrays.fill(dense, offDense + line * ldDense, offDense + line * ldDense + length, 0);
    }
  }
}
