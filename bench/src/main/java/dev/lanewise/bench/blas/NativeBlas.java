package dev.lanewise.bench.blas;

import com.sun.jna.Function;
import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A loaded CBLAS library. */
final class NativeBlas {
  private static final int RTLD_NOW = 2;
  private static final int RTLD_LOCAL_ON_MAC = 4;
  private static final int LOAD_WITH_ALTERED_SEARCH_PATH = 8;

  /** A function of the C library that does next to nothing, whatever its arguments. */
  private static final String NOTHING = "abs";

  /** Every routine bound to that function: what a call through JNA costs by itself. */
  static final Cblas EMPTY = load(Platform.C_LIBRARY_NAME).cblas();

  private final NativeLibrary library;
  private Cblas cblas;

  private NativeBlas(NativeLibrary library) {
    this.library = library;
  }

  /** Loads a library, or throws {@link UnsatisfiedLinkError}. */
  static NativeBlas load(String path) {
    // Binding fails on a missing function, so it gets a stand-in, and has() keeps callers off it.
    FunctionMapper orStandIn = (library, method) -> has(library, method.getName())
        ? method.getName()
        : anyRoutine(library).orElse(NOTHING);
    return new NativeBlas(NativeLibrary.getInstance(path,
        Map.of(Library.OPTION_OPEN_FLAGS, openFlags(Platform.getOSType()), Library.OPTION_FUNCTION_MAPPER, orStandIn)));
  }

  /**
   * The libraries have the same symbols, and each must call its own. Linux and Windows keep symbols private unless told
   * otherwise, and macOS must be asked. On Windows the flag lets a library find the ones that lie beside it.
   */
  static int openFlags(int system) {
    return switch (system) {
      case Platform.WINDOWS -> LOAD_WITH_ALTERED_SEARCH_PATH;
      case Platform.MAC -> RTLD_NOW | RTLD_LOCAL_ON_MAC;
      default -> RTLD_NOW;
    };
  }

  /** Returns its routines. */
  Cblas cblas() {
    if (cblas == null) {
      try {
        Class<? extends Cblas> binding = new BindingLoader().copyOfBinding();
        Native.register(binding, library);
        cblas = binding.getConstructor().newInstance();
      } catch (IOException | ReflectiveOperationException failure) {
        throw new LinkageError("cannot bind " + library.getName(), failure);
      }
    }
    return cblas;
  }

  NativeLibrary library() {
    return library;
  }

  boolean hasAnyRoutine() {
    return anyRoutine(library).isPresent();
  }

  boolean hasSymbol(String symbol) {
    return has(library, symbol);
  }

  boolean has(String routine) {
    return has(library, "cblas_" + routine) || has(library, "cblas_" + routine + "_sub");
  }

  Function function(String name) {
    return library.getFunction(name);
  }

  private static Optional<String> anyRoutine(NativeLibrary library) {
    return Stream.of(DirectCblas.class.getDeclaredMethods()).map(Method::getName)
        .filter(name -> name.startsWith("cblas_") && has(library, name)).findFirst();
  }

  private static boolean has(NativeLibrary library, String symbol) {
    try {
      return library.getFunction(symbol) != null;
    } catch (UnsatisfiedLinkError missing) {
      return false;
    }
  }

  /** A class's native methods bind to one library, so each library gets a copy of the class. */
  private static final class BindingLoader extends ClassLoader {
    BindingLoader() {
      super(Cblas.class.getClassLoader());
    }

    Class<? extends Cblas> copyOfBinding() throws IOException {
      try (InputStream file = DirectCblas.class.getResourceAsStream("DirectCblas.class")) {
        byte[] code = file.readAllBytes();
        return defineClass(DirectCblas.class.getName(), code, 0, code.length).asSubclass(Cblas.class);
      }
    }
  }
}
