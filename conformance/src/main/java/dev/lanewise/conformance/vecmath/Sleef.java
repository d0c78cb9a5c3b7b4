package dev.lanewise.conformance.vecmath;

import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.lang.reflect.Array;
import java.util.Optional;

/**
 * One of SLEEF's vector functions, in a C loop that is compiled for this machine on first use.
 *
 * @param <A> the type of its arrays
 */
public final class Sleef<A> implements ArrayFunction<A> {
  /** Its name among the peers. */
  public static final String NAME = "SLEEF";

  private static final int ALIGNMENT = 64;
  private static final Optional<NativeLibrary> LIBRARY = load();

  private final MathFunction function;
  private final Format<A> format;
  private final Function kernel;

  private Sleef(MathFunction function, Format<A> format, Function kernel) {
    this.function = function;
    this.format = format;
    this.kernel = kernel;
  }

  /** Tells whether SLEEF and a C compiler are there. */
  public static boolean isInstalled() {
    return LIBRARY.isPresent();
  }

  /** Returns a line that says which kernels run, or what to install. */
  public static String description() {
    return isInstalled()
        ? "SLEEF runs its " + Loops.isa() + " kernels, " + Loops.width() / Double.BYTES + " doubles wide."
        : "SLEEF is left out. To get it: sudo apt-get install libsleef-dev gcc";
  }

  /** Returns SLEEF's 1-ulp version of a function, or failing that a more accurate one. */
  public static <A> Optional<Sleef<A>> function(MathFunction function, Format<A> format) {
    return find(function, format, function.bound() <= 0.5 ? "" : hasOneUlpVersion(function) ? "u10" : "u05");
  }

  /** Returns SLEEF's 3.5-ulp version of a function, if it has one. */
  public static <A> Optional<Sleef<A>> fastFunction(MathFunction function, Format<A> format) {
    return find(function, format, "u35");
  }

  private static <A> Optional<Sleef<A>> find(MathFunction function, Format<A> format, String accuracy) {
    if (!isInstalled() || format == Format.HALF) {
      return Optional.empty();
    }
    String name = function == MathFunction.ABS ? "fabs" : function.toString();
    String vector = format == Format.DOUBLE ? "d" + Loops.width() / Double.BYTES : "f" + Loops.width() / Float.BYTES;
    try {
      return LIBRARY.map(library -> new Sleef<>(function, format,
          library.getFunction("Sleef_" + name + vector + "_" + accuracy + Loops.isa())));
    } catch (UnsatisfiedLinkError none) {
      return Optional.empty();
    }
  }

  /** Tells whether SLEEF has the function in its 1-ulp class. */
  public static boolean hasOneUlpVersion(MathFunction function) {
    return function.bound() > 0.5 && function != MathFunction.HYPOT && function != MathFunction.RSQRT
        && !function.toString().endsWith("pi");
  }

  @Override
  public void apply(A x, A y, A z) {
    Call call = new Call(x, y);
    call.run();
    call.read(y, z);
  }

  /** A call on copies of the arguments in native memory, so that copying need not be timed. */
  public final class Call implements Runnable {
    private final int bytes;
    private final Pointer x;
    private final Pointer y;
    private final Pointer z;

    /** Copies the arguments. */
    public Call(A first, A second) {
      bytes = Array.getLength(first) * (format == Format.DOUBLE ? Double.BYTES : Float.BYTES);
      x = allocate(bytes);
      y = allocate(bytes);
      z = allocate(bytes);
      write(first, x);
      write(second, y);
    }

    /** Runs again, on other first arguments. */
    void apply(A first, A results) {
      write(first, x);
      run();
      Sleef.read(z, results);
    }

    @Override
    public void run() {
      if (function.isBinary()) {
        Loops.binary(kernel, bytes, x, y, z);
      } else if (function.results().size() == 2) {
        Loops.twofold(kernel, bytes, x, y, z);
      } else {
        Loops.unary(kernel, bytes, x, z);
      }
    }

    /** Copies y and z back. */
    public void read(A intoY, A intoZ) {
      Sleef.read(y, intoY);
      Sleef.read(z, intoZ);
    }
  }

  private static Pointer allocate(int bytes) {
    Memory memory = new Memory(bytes + 2L * ALIGNMENT);
    memory.clear();
    return memory.align(ALIGNMENT);
  }

  private static <A> void write(A array, Pointer to) {
    if (array instanceof double[] doubles) {
      to.write(0, doubles, 0, doubles.length);
    } else if (array instanceof float[] floats) {
      to.write(0, floats, 0, floats.length);
    }
  }

  private static <A> void read(Pointer from, A array) {
    if (array instanceof double[] doubles) {
      from.read(0, doubles, 0, doubles.length);
    } else if (array instanceof float[] floats) {
      from.read(0, floats, 0, floats.length);
    }
  }

  private static Optional<NativeLibrary> load() {
    try {
      NativeLibrary sleef = NativeLibrary.getInstance("sleef");
      Optional<NativeLibrary> loops = CSource.load("sleef-loops.c");
      loops.ifPresent(library -> Native.register(Loops.class, library));
      return loops.map(library -> sleef);
    } catch (UnsatisfiedLinkError missing) {
      return Optional.empty();
    }
  }

  private static final class Loops {
    static native int width();

    static native String isa();

    static native void unary(Pointer f, int bytes, Pointer x, Pointer z);

    static native void binary(Pointer f, int bytes, Pointer x, Pointer y, Pointer z);

    static native void twofold(Pointer f, int bytes, Pointer x, Pointer y, Pointer z);
  }
}
