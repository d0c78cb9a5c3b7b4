package dev.lanewise.conformance.vecmath;

import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The small C files among this package's resources. */
final class CSource {
  private CSource() {}

  /** Compiles one for this machine and loads it, if there is a C compiler that can. */
  static Optional<NativeLibrary> load(String name) {
    try {
      Path folder = Files.createTempDirectory("lanewise");
      Path library = folder.resolve(name + ".so");
      try {
        compile(name, library);
        return Optional.of(NativeLibrary.getInstance(library.toString()));
      } finally {
        Files.deleteIfExists(library);
        Files.delete(folder);
      }
    } catch (IOException | UnsatisfiedLinkError impossible) {
      return Optional.empty();
    }
  }

  private static void compile(String name, Path library) throws IOException {
    Process compiler =
        new ProcessBuilder("cc", "-O2", "-march=native", "-shared", "-fPIC", "-o", library.toString(), "-xc", "-",
            "-lm")
            .redirectError(Redirect.INHERIT).start();
    try (InputStream source = CSource.class.getResourceAsStream(name);
        OutputStream input = compiler.getOutputStream()) {
      source.transferTo(input);
    }
    if (compiler.onExit().join().exitValue() != 0) {
      throw new IOException("cc failed");
    }
  }
}
