package dev.lanewise.bench.blas;

import com.sun.jna.Native;
import dev.lanewise.bench.Contender;
import dev.lanewise.bench.Setup;
import dev.lanewise.bench.UserLibrary;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The user's own CBLAS libraries. They can do anything to a process, so only one that may die loads them. */
public final class UserBlas {
  private static final Map<UserLibrary, NativeBlas> LOADED = new HashMap<>();

  /** 1 to a library with 32-bit integers, and a negative number to one with 64-bit integers. */
  private static final long ONE_OR_NEGATIVE = -1L << 32 | 1;

  private UserBlas() {}

  /** Tells whether the tables already use this name for something else. */
  public static boolean isTaken(String name) {
    return Contender.isOurs(name) || CallCost.isNet(name) || Stream
        .concat(Stream.of(NativePeer.values()).map(NativePeer::title), Stream.of(Contender.LANEWISE,
            Contender.EMPTY_CALL, JavaPeers.NETLIB, MatrixLibraries.EJML, MatrixLibraries.OJALGO,
            MatrixLibraries.COMMONS_MATH))
        .anyMatch(name::equalsIgnoreCase);
  }

  /**
   * Loads and starts a library. That comes before our peers, which change the environment to choose their kernels.
   *
   * @throws IllegalStateException with the reason, if it is of no use
   */
  public static void load(UserLibrary library) {
    if (library.path().contains(File.separator) && !new File(library.path()).isFile()) {
      throw new IllegalStateException("there is no file " + library.path());
    }
    NativeBlas blas;
    try {
      blas = NativeBlas.load(library.path());
    } catch (UnsatisfiedLinkError refused) {
      // JNA's first line only repeats the path. The system's reason follows.
      throw new IllegalStateException("it does not load: "
          + refused.getMessage().lines().limit(2).reduce((first, second) -> second).orElse(""), refused);
    }
    if (!blas.hasAnyRoutine()) {
      throw new IllegalStateException("it has no CBLAS routines, such as cblas_dgemm");
    }
    if (hasWideIntegers(blas)) {
      throw new IllegalStateException("it is built with 64-bit integers (ILP64), and the benchmarks pass 32-bit ones");
    }
    prepare(blas, 1);
    LOADED.put(library, blas);
  }

  /** Returns a loaded library if it has the routine, and says what it is or that it lacks it. */
  static Optional<NativeBlas> with(String routine, UserLibrary library, Setup setup) {
    NativeBlas blas = LOADED.get(library);
    if (!blas.has(routine)) {
      setup.leaveOut(library.name(), "is left out of " + routine + ": it lacks cblas_" + routine);
      return Optional.empty();
    }
    setup.describe(library.name(), "is " + library.path() + ", " + prepare(blas, setup.threads()));
    return Optional.of(blas);
  }

  /** Sets the thread count if the library is of a family that we know, and returns what it reports of itself. */
  static String prepare(NativeBlas blas, int threads) {
    try {
      if (blas.hasSymbol("openblas_get_config")) {
        return "OpenBLAS " + NativePeer.OPENBLAS.prepare(blas, threads);
      }
      if (blas.hasSymbol("bli_info_get_version_str")) {
        return "BLIS " + NativePeer.BLIS.prepare(blas, threads);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } catch (UnsatisfiedLinkError olderThanWeKnow) {
      return "version, kernels and threads unknown";
    }
    if (blas.hasSymbol("MKL_Set_Num_Threads") && blas.hasSymbol("MKL_Get_Version_String")) {
      blas.function("MKL_Set_Num_Threads").invokeVoid(new Integer[]{threads});
      byte[] version = new byte[256];
      blas.function("MKL_Get_Version_String").invokeVoid(Stream.of(version, version.length - 1).toArray());
      return Native.toString(version).strip() + ", " + threads + " thread(s)";
    }
    if (blas.hasSymbol("omp_set_num_threads")) {
      blas.function("omp_set_num_threads").invokeVoid(new Integer[]{threads});
      return "version and kernels unknown, " + threads + " thread(s) of OpenMP";
    }
    return "version and kernels unknown, with as many threads as it chooses";
  }

  /** Neither kind of library reads more than one element here. */
  private static boolean hasWideIntegers(NativeBlas blas) {
    return blas.has("ddot") && dotOfOnes(blas, 1) == 1 && dotOfOnes(blas, ONE_OR_NEGATIVE) == 0;
  }

  private static double dotOfOnes(NativeBlas blas, long n) {
    double[] one = {1};
    return blas.function("cblas_ddot").invokeDouble(Stream.of(n, one, 0L, one, 0L).toArray());
  }
}
