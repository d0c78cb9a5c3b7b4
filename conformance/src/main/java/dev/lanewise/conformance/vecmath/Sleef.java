package dev.lanewise.conformance.vecmath;

import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.util.Optional;

/** One of SLEEF's vector functions, in a C loop that is compiled for this machine on first use. */
public final class Sleef implements ArrayFunction {
  /** Its name among the peers. */
  public static final String NAME = "SLEEF";

  private static final int ALIGNMENT = 64;
  private static final Optional<NativeLibrary> LIBRARY = load();

  private final MathFunction function;
  private final Function kernel;

  private Sleef(MathFunction function, Function kernel) {
    this.function = function;
    this.kernel = kernel;
  }

  /** Tells whether SLEEF and a C compiler are there. */
  public static boolean isInstalled() {
    return LIBRARY.isPresent();
  }

  /** Returns a line that says which kernels run, or what to install. */
  public static String description() {
    return isInstalled()
        ? "SLEEF runs its " + Loops.isa() + " kernels, " + Loops.lanes() + " doubles wide."
        : "SLEEF is left out. To get it: sudo apt-get install libsleef-dev gcc";
  }

  /** Returns SLEEF's 1-ulp version of a function, or failing that a more accurate one. */
  public static Optional<Sleef> function(MathFunction function) {
    String name = function == MathFunction.ABS ? "fabs" : function.toString();
    String accuracy = function.bound() <= 0.5 ? "" : hasOneUlpVersion(function) ? "u10" : "u05";
    try {
      return LIBRARY.map(library -> new Sleef(function,
          library.getFunction("Sleef_" + name + "d" + Loops.lanes() + "_" + accuracy + Loops.isa())));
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
  public void apply(double[] x, double[] y, double[] z) {
    Call call = new Call(x, y);
    call.run();
    call.read(y, z);
  }

  /** A call on copies of the arguments in native memory, so that copying need not be timed. */
  public final class Call implements Runnable {
    private final int n;
    private final Pointer x;
    private final Pointer y;
    private final Pointer z;

    /** Copies the arguments. */
    public Call(double[] first, double[] second) {
      n = first.length;
      x = copy(first);
      y = copy(second);
      z = copy(first);
    }

    @Override
    public void run() {
      if (function.isBinary()) {
        Loops.binary(kernel, n, x, y, z);
      } else if (function.results().size() == 2) {
        Loops.twofold(kernel, n, x, y, z);
      } else {
        Loops.unary(kernel, n, x, z);
      }
    }

    /** Copies y and z back. */
    public void read(double[] intoY, double[] intoZ) {
      y.read(0, intoY, 0, n);
      z.read(0, intoZ, 0, n);
    }
  }

  private static Pointer copy(double[] array) {
    Memory memory = new Memory((long) Double.BYTES * array.length + 2 * ALIGNMENT);
    memory.clear();
    Pointer aligned = memory.align(ALIGNMENT);
    aligned.write(0, array, 0, array.length);
    return aligned;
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
    static native int lanes();

    static native String isa();

    static native void unary(Pointer f, int n, Pointer x, Pointer z);

    static native void binary(Pointer f, int n, Pointer x, Pointer y, Pointer z);

    static native void twofold(Pointer f, int n, Pointer x, Pointer y, Pointer z);
  }
}
