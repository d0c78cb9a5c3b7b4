package dev.ludovic.netlib.lapack;

import dev.lanewise.netlib.internal.HandBack;
import dev.lanewise.netlib.internal.Originals;
import dev.lanewise.netlib.internal.StandIn;
import java.util.logging.Logger;

/** Takes the place of the class that the three {@code getInstance} methods ask: the library has no plug-in point. */
@StandIn
final class InstanceBuilder {
  private static final JavaLAPACK JAVA =
      HandBack.LAPACK ? Originals.call(InstanceBuilder.class, "javaLapack", JavaLAPACK.class) : lanewise();
  private static final LAPACK BEST =
      HandBack.LAPACK ? Originals.call(InstanceBuilder.class, "lapack", LAPACK.class) : JAVA;

  private InstanceBuilder() {}

  static LAPACK lapack() {
    return BEST;
  }

  static JavaLAPACK javaLapack() {
    return JAVA;
  }

  /** Whoever asks for the native library by name gets it. The original throws if there is none. */
  static NativeLAPACK nativeLapack() {
    return Originals.call(InstanceBuilder.class, "nativeLapack", NativeLAPACK.class);
  }

  private static JavaLAPACK lanewise() {
    // Users look for this line under this logger, where the original writes it.
    Logger.getLogger(InstanceBuilder.class.getName()).info("Using " + LanewiseLAPACK.class.getName());
    return new LanewiseLAPACK();
  }
}
