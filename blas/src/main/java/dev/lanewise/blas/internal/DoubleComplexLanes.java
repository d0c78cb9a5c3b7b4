package dev.lanewise.blas.internal;

import static dev.lanewise.core.DoubleLanes.SPECIES;
import static dev.lanewise.core.DoubleMath.LANES;

import dev.lanewise.core.DoubleLanes;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;

/**
 * Constants for vectors of interleaved complex numbers. As with {@link DoubleLanes}, only vector kernels load them.
 *
 * <p>The product a z is {@code z.fma(re(a), z.rearrange(SWAP).mul(SIGNS.mul(im(a))))}, with the bits of
 * {@link DoubleComplexMath#productRe} and {@link DoubleComplexMath#productIm}.
 */
public final class DoubleComplexLanes {
  /** Exchanges the two parts of each number. */
  public static final VectorShuffle<Double> SWAP;

  /**
   * The same for {@code z.reinterpretAsInts().rearrange(SWAP_AS_INTS).reinterpretAsDoubles()}. C2 cannot rearrange a
   * vector of two lanes, which is what 128 bits hold in the higher precision.
   */
  public static final VectorShuffle<Integer> SWAP_AS_INTS;

  /** The lanes of the imaginary parts. */
  public static final VectorMask<Double> IMAGINARY = VectorMask.fromLong(SPECIES, 0xAAAA_AAAA_AAAA_AAAAL);

  /** -1 in the lanes of the real parts, and 1 in the others. */
  public static final DoubleVector SIGNS = DoubleVector.broadcast(SPECIES, -1.0).blend(1.0, IMAGINARY);

  /** 1 in the lanes of the real parts, and -1 in the others. */
  public static final DoubleVector CONJUGATE_SIGNS = SIGNS.neg();

  static {
    int[] partners = new int[LANES];
    for (int lane = 0; lane < LANES; lane++) {
      partners[lane] = lane ^ 1;
    }
    SWAP = VectorShuffle.fromArray(SPECIES, partners, 0);
    int intsInPart = Double.BYTES / Integer.BYTES;
    int[] intPartners = new int[intsInPart * LANES];
    for (int lane = 0; lane < intPartners.length; lane++) {
      intPartners[lane] = lane ^ intsInPart;
    }
    SWAP_AS_INTS = VectorShuffle.fromArray(SPECIES.withLanes(int.class), intPartners, 0);
  }

  private DoubleComplexLanes() {}

  /**
   * Exchanges the parts by way of ints. It is for two lanes only: where a kernel is inlined into a large caller, JDK 17
   * may box a vector that is reinterpreted.
   */
  public static DoubleVector swapTwoLanes(DoubleVector z) {
    return z.reinterpretAsInts().rearrange(SWAP_AS_INTS).reinterpretAsDoubles();
  }
}
