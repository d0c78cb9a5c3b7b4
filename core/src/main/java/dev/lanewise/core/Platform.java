package dev.lanewise.core;

import dev.lanewise.core.Settings.VectorMode;
import java.lang.System.Logger.Level;

/** The one look-up of this JVM and the user's settings. The compiler folds these constants into the kernels. */
public final class Platform {
  /** What this JVM can do. */
  public static final Jvm JVM = Jvm.current();

  /** What the user asked for. */
  public static final Settings SETTINGS = Settings.current();

  /** Scalar or vector kernels, and why. */
  public static final KernelChoice KERNELS = KernelChoice.of(JVM, SETTINGS.vector());

  /** Whether vector kernels may run. If not, no class that names the Vector API may be loaded. */
  public static final boolean VECTOR = KERNELS.vector();

  /**
   * The width of the kernels' vectors: 128, 256 or 512. Fallbacks that mirror lanes take it too. The tests set the
   * property to run the widest kernels on any processor, which the Vector API then emulates, slowly.
   */
  public static final int VECTOR_BITS = Settings.TESTS_VECTOR_BITS == null
      ? Math.max(128, JVM.vectorBits())
      : Integer.parseInt(Settings.TESTS_VECTOR_BITS);

  /** How many vector registers the kernels may fill. */
  public static final int VECTOR_REGISTERS = VECTOR_BITS == 512 ? 32 : JVM.vectorRegisters();

  /** Whether {@code Math.fma} is one instruction. */
  public static final boolean FMA = JVM.fma();

  static {
    for (String warning : SETTINGS.warnings()) {
      log(Level.WARNING, warning);
    }
    if (!KERNELS.advice().isEmpty() && SETTINGS.vector() != VectorMode.NEVER) {
      log(Level.INFO,
          "Lanewise runs on " + (VECTOR ? "vector" : "scalar") + " kernels because " + KERNELS.reason() + "."
              + KERNELS.adviceSentence());
    }
  }

  private Platform() {}

  static void log(Level level, String line) {
    try {
      System.getLogger("dev.lanewise").log(level, line);
    } catch (RuntimeException | Error brokenLogging) {
      // A line that is lost is better than a call that fails.
    }
  }
}
