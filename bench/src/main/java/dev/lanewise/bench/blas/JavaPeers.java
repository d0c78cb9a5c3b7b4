package dev.lanewise.bench.blas;

import dev.lanewise.bench.Setup;
import dev.ludovic.netlib.blas.BLAS;
import dev.ludovic.netlib.blas.JavaBLAS;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;

/** The libraries written in Java. */
final class JavaPeers {
  static final String NETLIB = "dev.ludovic.netlib";

  /** Held here because a logger that nobody holds forgets its level. */
  private static final Logger NETLIB_LOG = Logger.getLogger(NETLIB);

  private JavaPeers() {}

  /** Returns the Java kernels of dev.ludovic.netlib, which use the Vector API where it is loaded. */
  static BLAS netlib() {
    NETLIB_LOG.setLevel(Level.OFF);
    return JavaBLAS.getInstance();
  }

  /** Tells the user a peer's version and kernels. */
  static void describe(Setup setup, String peer, String kernels) {
    setup.describe(peer, version(peer) + ", " + kernels);
  }

  static void describeNetlib(Setup setup) {
    // One description serves a whole run, which may have JVMs of both kinds.
    boolean hasVectorApi = ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
    describe(setup, NETLIB, netlib().getClass().getSimpleName()
        + (hasVectorApi ? " (plain Java without the flag)" : " (vector kernels with the flag)") + ", 1 thread(s)");
  }

  /** Returns the version of a peer, as the build recorded it. */
  private static String version(String peer) {
    try (InputStream file = JavaPeers.class.getResourceAsStream("versions.properties")) {
      Properties versions = new Properties();
      versions.load(file);
      return versions.getProperty(peer);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
