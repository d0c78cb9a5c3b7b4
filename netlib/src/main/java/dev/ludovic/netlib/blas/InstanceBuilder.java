package dev.ludovic.netlib.blas;

import dev.lanewise.netlib.internal.HandBack;
import dev.lanewise.netlib.internal.Originals;
import dev.lanewise.netlib.internal.StandIn;
import java.util.logging.Logger;

/** Takes the place of the class that the three {@code getInstance} methods ask: the library has no plug-in point. */
@StandIn
final class InstanceBuilder {
  private static final LanewiseBLAS LANEWISE = new LanewiseBLAS();

  // Breeze asks anew for every call, so these two are kept.
  private static final BLAS BEST = HandBack.ON ? original("blas", BLAS.class) : LANEWISE;
  private static final JavaBLAS JAVA = HandBack.ON ? original("javaBlas", JavaBLAS.class) : LANEWISE;

  static {
    if (!HandBack.ON) {
      // Users look for this line under this logger, where the original writes it.
      Logger.getLogger(InstanceBuilder.class.getName()).info("Using " + LanewiseBLAS.class.getName());
    }
  }

  private InstanceBuilder() {}

  static BLAS blas() {
    return BEST;
  }

  static JavaBLAS javaBlas() {
    return JAVA;
  }

  /** The original throws if it has no native library. */
  static NativeBLAS nativeBlas() {
    return BEST instanceof NativeBLAS best ? best : original("nativeBlas", NativeBLAS.class);
  }

  private static <T> T original(String method, Class<T> result) {
    return Originals.call(InstanceBuilder.class, method, result);
  }
}
