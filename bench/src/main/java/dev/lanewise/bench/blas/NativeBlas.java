package dev.lanewise.bench.blas;

import com.sun.jna.Function;
import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;

/**
 * A loaded CBLAS library.
 *
 * @param library its symbols
 * @param cblas its routines
 */
record NativeBlas(NativeLibrary library, Cblas cblas) {
  /** RTLD_NOW, without RTLD_GLOBAL: the libraries have the same symbols, and each must call its own. */
  private static final int PRIVATE_SYMBOLS = 2;

  /** A function of the C library that does next to nothing, whatever its arguments. */
  private static final String STAND_IN = "abs";

  /** Every routine bound to the stand-in: what a call through JNA costs by itself. */
  static final Cblas EMPTY = load("c").cblas();

  /** Loads a library, or throws {@link UnsatisfiedLinkError}. */
  static NativeBlas load(String path) {
    // Binding fails on a missing function, so it gets the stand-in, and has() keeps callers off it.
    FunctionMapper orStandIn = (library, method) -> has(library, method.getName()) ? method.getName() : STAND_IN;
    NativeLibrary library = NativeLibrary.getInstance(path,
        Map.of(Library.OPTION_OPEN_FLAGS, PRIVATE_SYMBOLS, Library.OPTION_FUNCTION_MAPPER, orStandIn));
    try {
      Class<? extends Cblas> binding = new BindingLoader().copyOfBinding();
      Native.register(binding, library);
      return new NativeBlas(library, binding.getConstructor().newInstance());
    } catch (IOException | ReflectiveOperationException failure) {
      throw new LinkageError("cannot bind " + path, failure);
    }
  }

  boolean has(String routine) {
    return has(library, "cblas_" + routine) || has(library, "cblas_" + routine + "_sub");
  }

  Function function(String name) {
    return library.getFunction(name);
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
