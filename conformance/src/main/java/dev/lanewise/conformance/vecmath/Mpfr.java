package dev.lanewise.conformance.vecmath;

import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** GNU MPFR 4.2 or later, whose functions are correctly rounded at any precision and have C23's special values. */
final class Mpfr extends Reference {
  /** One limb, which is MPFR's fastest. With the direction of the rounding it gives 1/4096 ulp. */
  private static final long PRECISION = 64;

  /** A number is an mpfr_t, followed by its limb. */
  private static final int LIMB_OFFSET = 32;
  private static final int NUMBER_BYTES = LIMB_OFFSET + Long.BYTES;

  private static final int TOWARD_ZERO = 1;

  /** Any exponent beyond this overflows or underflows just the same. */
  private static final int FAR_EXPONENT = 2000;

  private static final Optional<NativeLibrary> LIBRARY = load();

  private final Map<MathFunction, Function> functions = new EnumMap<>(MathFunction.class);

  /** Holds three numbers, in memory that the collector frees. The result comes first. */
  private final Memory memory = new Memory(3 * NUMBER_BYTES);
  private final ByteBuffer bytes = memory.getByteBuffer(0, NUMBER_BYTES);
  private final long result = number(0);
  private final long first = number(1);
  private final long second = number(2);

  static boolean isInstalled() {
    return LIBRARY.isPresent();
  }

  @Override
  public int usualSamples() {
    return 200_000;
  }

  @Override
  public String description() {
    return "The reference is MPFR " + Calls.mpfr_get_version() + ".";
  }

  @Override
  Optional<Exact> value(MathFunction function, double x, double y) {
    if (function == MathFunction.RSQRT && x == 0) {
      return Optional.of(Exact.special(1 / x)); // MPFR drops the sign of -0 here, and C23 keeps it.
    }
    Function call = functions.computeIfAbsent(function, key -> LIBRARY.orElseThrow().getFunction(symbol(key)));
    Calls.mpfr_set_d(first, x, TOWARD_ZERO);
    Calls.mpfr_set_d(second, y, TOWARD_ZERO);
    boolean inexact = 0 != call.invokeInt(function.isBinary()
        ? new Object[]{result, first, second, TOWARD_ZERO}
        : new Object[]{result, first, TOWARD_ZERO});
    int kind = Calls.mpfr_custom_get_kind(result);
    return Optional.of(switch (Math.abs(kind)) {
      case 0 -> Exact.special(Double.NaN);
      case 1 -> Exact.special(kind * Double.POSITIVE_INFINITY);
      case 2 -> Exact.special(kind * 0.0);
      default -> regular(Integer.signum(kind), inexact);
    });
  }

  private Exact regular(int sign, boolean inexact) {
    long limb = bytes.getLong(LIMB_OFFSET);
    // An inexact value lies within the next unit of the 64th bit: take the middle.
    double rest = (double) (limb & 0x7ff) + (inexact ? 0.5 : 0);
    long exponent = Math.max(-FAR_EXPONENT, Math.min(Calls.mpfr_custom_get_exp(result), FAR_EXPONENT));
    return new Exact(sign * (double) (limb >>> 11) * 0x1p-53, sign * rest * 0x1p-64, (int) exponent);
  }

  private static String symbol(MathFunction function) {
    return "mpfr_" + switch (function) {
      case RSQRT -> "rec_sqrt";
      case RINT -> "rint_roundeven";
      case CEIL, FLOOR, TRUNC, ROUND -> "rint_" + function;
      default -> function.toString();
    };
  }

  private long number(int index) {
    long address = Pointer.nativeValue(memory) + (long) index * NUMBER_BYTES;
    Calls.mpfr_custom_init_set(address, 0, 0, PRECISION, address + LIMB_OFFSET);
    return address;
  }

  private static Optional<NativeLibrary> load() {
    if (Native.LONG_SIZE != Long.BYTES) {
      return Optional.empty();
    }
    try {
      NativeLibrary library = NativeLibrary.getInstance(Platform.isLinux() ? "libmpfr.so.6" : "mpfr");
      library.getFunction("mpfr_sinpi"); // new in 4.2
      Native.register(Calls.class, library);
      return Optional.of(library);
    } catch (UnsatisfiedLinkError missing) {
      return Optional.empty();
    }
  }

  /** Pointers go as longs, which JNA passes fastest. */
  private static final class Calls {
    static native String mpfr_get_version();

    static native void mpfr_custom_init_set(long number, int kind, long exponent, long precision, long significand);

    /** Returns 0 for NaN, and otherwise the sign times 1 for an infinity, 2 for a zero and 3 for the rest. */
    static native int mpfr_custom_get_kind(long number);

    static native long mpfr_custom_get_exp(long number);

    static native int mpfr_set_d(long number, double x, int rounding);
  }
}
