package dev.lanewise.conformance.testers;

import java.util.List;
import java.util.Locale;

/** The library under a test program. */
public enum Backend {
  /** Netlib's own. */
  REFERENCE,
  /** Lanewise, with its vector kernels from the first call. */
  VECTOR,
  /** Lanewise in a JVM without the Vector API. */
  SCALAR;

  List<String> jvmOptions() {
    return this == VECTOR ? List.of("--add-modules=jdk.incubator.vector", "-Dlanewise.vector=always")
        : List.of("-Dlanewise.vector=never");
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
