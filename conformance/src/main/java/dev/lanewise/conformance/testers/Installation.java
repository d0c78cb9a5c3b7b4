package dev.lanewise.conformance.testers;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Where a machine keeps what the test programs need.
 *
 * @param root the root of its file system
 * @param searchPath the folders of its commands, as in {@code PATH}
 * @param jdk the JDK whose JVM runs inside the programs
 */
public record Installation(Path root, String searchPath, Path jdk) {
  /** Returns this machine's, with the running JDK. */
  public static Installation current() {
    return new Installation(Path.of("/"), Objects.requireNonNullElse(System.getenv("PATH"), ""),
        Path.of(System.getProperty("java.home")));
  }

  /** Returns the folder of Debian's reference BLAS and its testers. The library path may lead to another BLAS. */
  public Path blas() {
    return libraries().resolve("blas");
  }

  Path lapack() {
    return libraries().resolve("lapack");
  }

  /** Returns the Debian packages that the testers of BLAS and CBLAS lack, and those of LAPACK if it is wanted. */
  public List<String> missingPackages(boolean withLapack) {
    List<String> missing = new ArrayList<>();
    if (Stream.of(searchPath.split(File.pathSeparator)).noneMatch(folder -> Files.exists(Path.of(folder, "gcc")))) {
      missing.add("gcc");
    }
    if (!Files.exists(root.resolve("usr/include/stdio.h"))) {
      missing.add("libc6-dev");
    }
    if (!Files.exists(jdk.resolve("include/jni.h"))) {
      missing.add("openjdk-" + Runtime.version().feature() + "-jdk-headless");
    }
    // The testers are content with any BLAS, so their packages need not bring the reference along.
    if (!Files.exists(blas().resolve("libblas.so.3"))) {
      missing.add("libblas3");
    }
    if (!Files.exists(blas().resolve("xblat1d"))) {
      missing.add("libblas-test");
    }
    if (withLapack && !Files.exists(lapack().resolve("liblapack.so.3"))) {
      missing.add("liblapack3");
    }
    if (withLapack && !Files.exists(lapack().resolve("xlintstd"))) {
      missing.add("liblapack-test");
    }
    return missing;
  }

  private Path libraries() {
    String processor = System.getProperty("os.arch").replace("amd64", "x86_64").replace("ppc", "powerpc");
    return root.resolve("usr/lib/" + processor + "-linux-gnu");
  }
}
