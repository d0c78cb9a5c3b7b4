package dev.lanewise.conformance.vecmath;

import com.sun.jna.NativeLibrary;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Estimates that are some ten times as quick as the reference. They settle the results that are clearly the nearest
 * number, and in the fast tier those that are clearly within its bound. Every other result is judged by the reference.
 */
public final class Screen {
  /** Leaves every result to the reference. */
  public static final Screen NONE = new Screen(Optional.empty());

  private final Optional<NativeLibrary> library;

  private Screen(Optional<NativeLibrary> library) {
    this.library = library;
  }

  /** Returns the C library's long double functions, if there is a compiler and they have 64 bits or more. */
  public static Screen best() {
    return new Screen(
        CSource.load("screen.c").filter(c -> c.getFunction("significand_bits").invokeInt(new Object[0]) >= 64));
  }

  /** How many ulps an estimate may be off, with room to spare. The hardest arguments are always in doubt. */
  static double doubt(Format<?> format) {
    return format == Format.DOUBLE ? 0.01 : Tally.HARD_ULPS;
  }

  /** Tells whether it settles anything. */
  public boolean isActive() {
    return library.isPresent();
  }

  /** There is no estimate of a zero, an infinity or a NaN. */
  List<Optional<Exact>> estimates(MathFunction function, double[] x, double[] y) {
    double[] parts = new double[3 * x.length];
    library.ifPresent(c -> c.getFunction("screen_" + function).invokeVoid(new Object[]{x.length, x, y, parts}));
    return IntStream.range(0, x.length)
        .mapToObj(i -> Optional.of(new Exact(parts[3 * i], parts[3 * i + 1], (int) parts[3 * i + 2]))
            .filter(estimate -> estimate.head() != 0 && Double.isFinite(estimate.head())))
        .toList();
  }
}
