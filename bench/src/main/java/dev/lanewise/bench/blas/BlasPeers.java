package dev.lanewise.bench.blas;

import com.sun.jna.NativeLibrary;
import dev.lanewise.bench.Setup;
import dev.lanewise.bench.Timing;
import java.util.List;
import java.util.Optional;

/** The peers of the BLAS benchmarks that have LAPACK's methods too. */
public final class BlasPeers {
  /** Its name in the tables. */
  public static final String OPENBLAS = NativePeer.OPENBLAS.title();

  /** Its name in the tables. */
  public static final String EJML = MatrixLibraries.EJML;

  /** Its name in the tables. */
  public static final String OJALGO = MatrixLibraries.OJALGO;

  private BlasPeers() {}

  /** Returns OpenBLAS on its best kernels and the run's threads, if it is wanted and installed. */
  public static Optional<NativeLibrary> openBlas(Setup setup) {
    return NativePeer.OPENBLAS.in(setup).map(NativeBlas::library);
  }

  /** Tells the user a Java peer's version and methods. */
  public static void describe(Setup setup, String peer, String methods) {
    JavaPeers.describe(setup, peer, methods);
  }

  /** Replaces the timing of an empty call by OpenBLAS's net timing, as {@link CallCost} describes. */
  public static List<Timing> withNetTimings(Setup setup, List<Timing> timings) {
    return CallCost.withNetTimings(setup, timings);
  }
}
