package dev.lanewise.blas;

/**
 * Converts between dense matrices and the band and packed storage of {@link Blas}. Indices count from 0, and both
 * sides of a conversion have the same {@link Layout}.
 *
 * <p><b>Band storage</b> holds the main diagonal, kl diagonals below it and ku above. Its leading dimension ld is at
 * least kl + ku + 1. Element (i, j) is at {@code ku + i - j + j * ld} in {@link Layout#COL_MAJOR}, and at
 * {@code kl + j - i + i * ld} in {@link Layout#ROW_MAJOR}. A symmetric or triangular band with k diagonals beside the
 * main one has kl = 0 and ku = k for {@link Uplo#UPPER}, and kl = k and ku = 0 for {@link Uplo#LOWER}.
 *
 * <p><b>Packed storage</b> holds one triangle with its diagonal, in n (n + 1) / 2 cells without gaps: column after
 * column in {@link Layout#COL_MAJOR}, and row after row in {@link Layout#ROW_MAJOR}.
 *
 * <p>Each conversion comes twice. The short form takes an array without offset or padding and returns a new one of
 * that kind. The long form writes into the caller's array, which must not share cells with the input, and leaves
 * padding alone.
 *
 * <p>A bad call changes nothing. It throws {@link IllegalArgumentException} for a size or leading dimension,
 * {@link IndexOutOfBoundsException} if a matrix does not lie within its array, and {@link NullPointerException} for a
 * null.
 */
public final class Storage {
  private Storage() {}

  /** Returns the band of an m × n matrix, with a leading dimension of kl + ku + 1 and zeros in the unused cells. */
  public static double[] denseToBand(Layout layout, int m, int n, int kl, int ku, double[] dense) {
    return DoubleStorage.denseToBand(layout, m, n, kl, ku, dense);
  }

  /** Returns the band of an m × n matrix, with a leading dimension of kl + ku + 1 and zeros in the unused cells. */
  public static float[] denseToBand(Layout layout, int m, int n, int kl, int ku, float[] dense) {
    return FloatStorage.denseToBand(layout, m, n, kl, ku, dense);
  }

  /** Copies the band of an m × n matrix into band storage, whose unused cells stay as they are. */
  public static void denseToBand(Layout layout, int m, int n, int kl, int ku, double[] dense, int offDense, int ldDense,
      double[] band, int offBand, int ldBand) {
    DoubleStorage.denseToBand(layout, m, n, kl, ku, dense, offDense, ldDense, band, offBand, ldBand);
  }

  /** Copies the band of an m × n matrix into band storage, whose unused cells stay as they are. */
  public static void denseToBand(Layout layout, int m, int n, int kl, int ku, float[] dense, int offDense, int ldDense,
      float[] band, int offBand, int ldBand) {
    FloatStorage.denseToBand(layout, m, n, kl, ku, dense, offDense, ldDense, band, offBand, ldBand);
  }

  /** Returns the m × n matrix of a band whose leading dimension is kl + ku + 1, with zeros outside the band. */
  public static double[] bandToDense(Layout layout, int m, int n, int kl, int ku, double[] band) {
    return DoubleStorage.bandToDense(layout, m, n, kl, ku, band);
  }

  /** Returns the m × n matrix of a band whose leading dimension is kl + ku + 1, with zeros outside the band. */
  public static float[] bandToDense(Layout layout, int m, int n, int kl, int ku, float[] band) {
    return FloatStorage.bandToDense(layout, m, n, kl, ku, band);
  }

  /** Writes the whole m × n matrix of a band, with zeros outside the band. */
  public static void bandToDense(Layout layout, int m, int n, int kl, int ku, double[] band, int offBand, int ldBand,
      double[] dense, int offDense, int ldDense) {
    DoubleStorage.bandToDense(layout, m, n, kl, ku, band, offBand, ldBand, dense, offDense, ldDense);
  }

  /** Writes the whole m × n matrix of a band, with zeros outside the band. */
  public static void bandToDense(Layout layout, int m, int n, int kl, int ku, float[] band, int offBand, int ldBand,
      float[] dense, int offDense, int ldDense) {
    FloatStorage.bandToDense(layout, m, n, kl, ku, band, offBand, ldBand, dense, offDense, ldDense);
  }

  /** Returns one triangle of an n × n matrix, packed. */
  public static double[] denseToPacked(Layout layout, Uplo uplo, int n, double[] dense) {
    return DoubleStorage.denseToPacked(layout, uplo, n, dense);
  }

  /** Returns one triangle of an n × n matrix, packed. */
  public static float[] denseToPacked(Layout layout, Uplo uplo, int n, float[] dense) {
    return FloatStorage.denseToPacked(layout, uplo, n, dense);
  }

  /** Copies one triangle of an n × n matrix into packed storage. */
  public static void denseToPacked(Layout layout, Uplo uplo, int n, double[] dense, int offDense, int ldDense,
      double[] packed, int offPacked) {
    DoubleStorage.denseToPacked(layout, uplo, n, dense, offDense, ldDense, packed, offPacked);
  }

  /** Copies one triangle of an n × n matrix into packed storage. */
  public static void denseToPacked(Layout layout, Uplo uplo, int n, float[] dense, int offDense, int ldDense,
      float[] packed, int offPacked) {
    FloatStorage.denseToPacked(layout, uplo, n, dense, offDense, ldDense, packed, offPacked);
  }

  /** Returns the n × n matrix of a packed triangle, with zeros in the other triangle. */
  public static double[] packedToDense(Layout layout, Uplo uplo, int n, double[] packed) {
    return DoubleStorage.packedToDense(layout, uplo, n, packed);
  }

  /** Returns the n × n matrix of a packed triangle, with zeros in the other triangle. */
  public static float[] packedToDense(Layout layout, Uplo uplo, int n, float[] packed) {
    return FloatStorage.packedToDense(layout, uplo, n, packed);
  }

  /** Writes the whole n × n matrix of a packed triangle, with zeros in the other triangle. */
  public static void packedToDense(Layout layout, Uplo uplo, int n, double[] packed, int offPacked, double[] dense,
      int offDense, int ldDense) {
    DoubleStorage.packedToDense(layout, uplo, n, packed, offPacked, dense, offDense, ldDense);
  }

  /** Writes the whole n × n matrix of a packed triangle, with zeros in the other triangle. */
  public static void packedToDense(Layout layout, Uplo uplo, int n, float[] packed, int offPacked, float[] dense,
      int offDense, int ldDense) {
    FloatStorage.packedToDense(layout, uplo, n, packed, offPacked, dense, offDense, ldDense);
  }
}
