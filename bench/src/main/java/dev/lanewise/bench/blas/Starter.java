package dev.lanewise.bench.blas;

import dev.lanewise.bench.Contender;
import dev.lanewise.bench.NewJvm;
import dev.lanewise.bench.Setup;
import dev.lanewise.bench.Stopwatch;
import dev.lanewise.bench.UserLibrary;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A library that starts in a new JVM.
 *
 * @param library what the tables call it
 * @param flags for that JVM
 * @param choice what makes a {@link Multiplier} take it
 */
record Starter(String library, List<String> flags, List<String> choice) {
  static final Starter OURS = of(Contender.LANEWISE, Multiplier.OURS);

  private static Starter of(String library, String... choice) {
    return new Starter(library, List.of(), List.of(choice));
  }

  /** Returns OpenBLAS and the user's libraries, if they are wanted and work. */
  static Stream<Starter> natives(Setup setup) {
    List<Starter> starters = new ArrayList<>();
    NativePeer peer = NativePeer.OPENBLAS;
    if (peer.in(setup).isPresent()) {
      starters.add(of(peer.title(), Multiplier.PEER, peer.name()));
    }
    for (UserLibrary library : setup.options().libraries()) {
      if (UserBlas.with("dgemm", library, setup).isPresent()) {
        starters.add(of(library.name(), Multiplier.USERS, library.path()));
      }
    }
    return starters.stream();
  }

  /** Returns dev.ludovic.netlib, if it is wanted. */
  static Stream<Starter> netlib(Setup setup) {
    if (!setup.wants(JavaPeers.NETLIB)) {
      return Stream.empty();
    }
    JavaPeers.describeNetlib(setup);
    return Stream.of(of(JavaPeers.NETLIB, Multiplier.NETLIB));
  }

  /** Returns EJML, if it is wanted. */
  static Stream<Starter> ejml(Setup setup) {
    if (!setup.wants(MatrixLibraries.EJML)) {
      return Stream.empty();
    }
    JavaPeers.describe(setup, MatrixLibraries.EJML, MatrixLibraries.ejmlKernels(setup));
    return Stream.of(of(MatrixLibraries.EJML, Multiplier.EJML));
  }

  /** Returns this library in a JVM without the Vector API, under the given name. */
  Starter withoutVectorApi(String name) {
    return new Starter(name, List.of(NewJvm.WITHOUT_VECTOR_API), choice);
  }

  /** Returns the arguments of a {@link Multiplier}. */
  Stream<String> arguments(int n, int threads) {
    return Stream.concat(Stream.of("" + n, "" + threads), choice.stream());
  }

  /** Runs {@link RepeatedCalls} up to so many calls or seconds, and returns its output. */
  String repeat(Stopwatch stopwatch, int calls, int seconds, int n, int threads) {
    return stopwatch.outputOfNewJvm(library, flags, RepeatedCalls.class,
        Stream.concat(Stream.of("" + calls, "" + seconds), arguments(n, threads)).toArray(String[]::new));
  }
}
