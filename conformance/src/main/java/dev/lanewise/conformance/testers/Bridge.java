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

/** The C library that exports the symbols of BLAS and CBLAS, and forwards each call to a JVM in its own process. */
final class Bridge {
  private static final List<String> SOURCES = List.of("exports.c", "call.c", "arrays.c", "jvm.c");

  /**
   * The programs run side by side, so each keeps to one thread. The JVM leaves them their signals, and lets Fortran's
   * large arrays onto the stack of the first thread.
   */
  private static final List<String> JVM_OPTIONS =
      List.of("-Dlanewise.threads=1", "-XX:+UseSerialGC", "-Xmn16m", "-XX:-UsePerfData", "-Xrs", "-Xss8m");

  private final Path library;
  private final List<Path> classPath;

  /** Compiles the library in a new folder. It will look for Lanewise on the class path. */
  Bridge(Installation installation, List<Path> classPath, Path folder) throws IOException, InterruptedException {
    this.library = Files.createDirectory(folder).resolve("libbridge.so");
    this.classPath = classPath;
    unpack("bridge.h", folder);
    for (String source : SOURCES) {
      unpack(source, folder);
    }
    Path include = installation.jdk().resolve("include");
    Path server = installation.jdk().resolve("lib/server");
    List<String> command = new ArrayList<>(List.of("gcc", "-O1", "-shared", "-fPIC", "-o", library.toString()));
    command.addAll(SOURCES);
    command.addAll(List.of("-I" + include, "-I" + include.resolve("linux"), "-L" + server, "-Wl,-rpath," + server,
        "-ljvm"));
    Path log = folder.resolve("gcc.txt");
    Process gcc = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true)
        .redirectOutput(log.toFile()).start();
    if (gcc.waitFor() != 0) {
      throw new IOException("gcc cannot build the library that forwards to Java: see " + log);
    }
  }

  /** Puts the library before the BLAS of a program that is started with this environment. */
  void preload(Map<String, String> environment, Program program, Backend backend) {
    List<String> options = new ArrayList<>(JVM_OPTIONS);
    options.addAll(backend.jvmOptions());
    options.add(classPath.stream().map(entry -> entry.toAbsolutePath().toString())
        .collect(Collectors.joining(File.pathSeparator, "-Djava.class.path=", "")));
    // LD_PRELOAD cannot hold a space, as the folder's name may. Each program runs in a folder beside the library's.
    environment.put("LD_PRELOAD", "../" + library.getParent().getFileName() + "/" + library.getFileName());
    environment.put("LANEWISE_JVM_OPTIONS", String.join("\n", options));
    if (program instanceof BlasProgram) {
      environment.put("LANEWISE_WHOLE_SPANS", "true");
    }
  }

  private static void unpack(String name, Path folder) throws IOException {
    try (InputStream source = Bridge.class.getResourceAsStream(name)) {
      Files.copy(source, folder.resolve(name));
    }
  }
}
