package dev.lanewise.conformance.testers;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A C library that exports the symbols of our routines, and forwards each call to a JVM in its own process. */
final class Bridge {
  /** The routines that a bridge exports. A program takes all others from the reference. */
  enum Api {
    BLAS, LAPACK;

    static Api under(Program program) {
      return program instanceof RoutinesProgram ? LAPACK : BLAS;
    }
  }

  private static final List<String> HEADERS = List.of("bridge.h", "lapack.h");
  private static final List<String> SHARED_SOURCES = List.of("call.c", "arrays.c", "jvm.c");

  /** The JVM leaves the programs their signals, and lets Fortran's large arrays onto the stack of the first thread. */
  private static final List<String> JVM_OPTIONS =
      List.of("-XX:+UseSerialGC", "-Xmn16m", "-XX:-UsePerfData", "-Xrs", "-Xss8m");

  private final Path library;
  private final List<Path> classPath;

  /** Compiles the library in a new folder below {@code parent}. It will look for Lanewise on the class path. */
  Bridge(Api api, Installation installation, List<Path> classPath, Path parent)
      throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory(parent, "bridge-");
    this.library = folder.resolve("libbridge.so");
    this.classPath = classPath;
    List<String> sources = new ArrayList<>(SHARED_SOURCES);
    sources.addAll(api == Api.BLAS ? List.of("blas-exports.c") : List.of("lapack-exports.c", "lapack.c"));
    for (String name : Stream.concat(HEADERS.stream(), sources.stream()).toList()) {
      unpack(name, folder);
    }
    Path include = installation.jdk().resolve("include");
    Path server = installation.jdk().resolve("lib/server");
    List<String> command = new ArrayList<>(List.of("gcc", "-O1", "-shared", "-fPIC", "-o", library.toString()));
    command.addAll(sources);
    command.addAll(List.of("-I" + include, "-I" + include.resolve("linux"), "-L" + server, "-Wl,-rpath," + server,
        "-ljvm", "-ldl", "-lm"));
    Path log = folder.resolve("gcc.txt");
    Process gcc = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true)
        .redirectOutput(log.toFile()).start();
    if (gcc.waitFor() != 0) {
      throw new IOException("gcc cannot build the library that forwards to Java: see " + log);
    }
  }

  /** Puts the library before the reference in a program that is started with this environment. */
  void preload(Map<String, String> environment, Program program, Backend backend) {
    List<String> options = new ArrayList<>(JVM_OPTIONS);
    options.addAll(backend.jvmOptions());
    // The programs run side by side, so each keeps to one thread. Only shrunk blocks are many enough to share.
    options.addAll(program instanceof RoutinesProgram ours && ours.isShrunk()
        ? List.of("-Dlanewise.test.tuning=shrunk", "-Dlanewise.threads=2") : List.of("-Dlanewise.threads=1"));
    options.add(classPath.stream().map(entry -> entry.toAbsolutePath().toString())
        .collect(Collectors.joining(File.pathSeparator, "-Djava.class.path=", "")));
    // LD_PRELOAD cannot hold a space, as the folder's name may. Each program runs in a folder beside the library's.
    environment.put("LD_PRELOAD", "../" + library.getParent().getFileName() + "/" + library.getFileName());
    environment.put("LANEWISE_JVM_OPTIONS", String.join("\n", options));
    if (!(program instanceof LapackProgram)) {
      environment.put("LANEWISE_WHOLE_SPANS", "true");
    }
  }

  private static void unpack(String name, Path folder) throws IOException {
    try (InputStream source = Bridge.class.getResourceAsStream(name)) {
      Files.copy(source, folder.resolve(name));
    }
  }
}
