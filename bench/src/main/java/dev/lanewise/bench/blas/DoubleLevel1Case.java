package dev.lanewise.bench.blas;

import com.sun.jna.Pointer;
import dev.lanewise.bench.Setup;
import dev.lanewise.bench.Suite;
import dev.lanewise.bench.Unit;
import dev.lanewise.blas.Blas;
import dev.lanewise.blas.Complex;
import dev.ludovic.netlib.blas.BLAS;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.function.Consumer;

/** The operands of a Level 1 case, under short names for the tables of calls. */
final class DoubleLevel1Case {
  /** What a routine does with its vectors. */
  enum Access {
    READS_X(1, 1), READS_BOTH(2, 2), UPDATES_X(1, 2), WRITES_Y(2, 2), UPDATES_Y(2, 3), UPDATES_BOTH(2, 4);

    private final int vectors;

    /** Loads and stores for each i. */
    private final int transfers;

    Access(int vectors, int transfers) {
      this.vectors = vectors;
      this.transfers = transfers;
    }
  }

  final int n;
  final int incX;
  final int offY;
  final int incY;
  final double[] x;
  final double[] y;
  final long nativeX;
  final long nativeY;

  /** Where a native library stores a complex result. */
  final long nativeSum;

  private final Setup setup;
  private final DoubleLineup lineup;
  private final Level1Shape shape;
  private final double[] result;
  private final ByteBuffer nativeResult;

  private DoubleLevel1Case(Setup setup, DoubleLineup lineup, Level1Shape shape, Access access, int parts) {
    this.setup = setup;
    this.lineup = lineup;
    this.shape = shape;
    n = shape.n();
    incX = shape.incX();
    offY = shape.offY();
    incY = shape.incY();
    boolean reduces = access == Access.READS_X || access == Access.READS_BOTH;
    boolean writesX = access == Access.UPDATES_X || access == Access.UPDATES_BOTH;
    DoubleOperand first = operand(parts * shape.cellsOfX(), writesX);
    DoubleOperand second = access.vectors == 1 ? first : operand(parts * shape.cellsOfY(), !reduces);
    DoubleOperand returned = lineup.output(new double[parts]);
    nativeSum = returned.address;
    result = returned.array;
    nativeResult = new Pointer(returned.address).getByteBuffer(0, Double.BYTES).order(ByteOrder.nativeOrder());
    x = first.array;
    y = second.array;
    nativeX = first.address;
    nativeY = second.address + (long) offY * parts * Double.BYTES;
  }

  /** Makes the suite of a routine, whose calls {@code calls} adds to each case. */
  static Suite suite(String routine, Access access, Consumer<DoubleLevel1Case> calls) {
    return suite(routine, access, calls, Level1Shape.all(Double.BYTES), 1);
  }

  /** The same for a routine on complex vectors. */
  static Suite complexSuite(String routine, Access access, Consumer<DoubleLevel1Case> calls) {
    return suite(routine, access, calls, Level1Shape.complex(2 * Double.BYTES), 2);
  }

  private static Suite suite(String routine, Access access, Consumer<DoubleLevel1Case> calls, List<Level1Shape> shapes,
      int parts) {
    String kind = parts == 1 ? "" : "complex ";
    return new Suite(routine, setup -> shapes.stream()
        .map(shape -> DoubleLineup.of(setup, routine, kind + shape.group(), shape.label(access.vectors), Unit.GIGABYTES,
            (long) shape.calls() * shape.n() * access.transfers * parts * Double.BYTES,
            lineup -> calls.accept(new DoubleLevel1Case(setup, lineup, shape, access, parts))))
        .toList());
  }

  DoubleLevel1Case lanewise(Consumer<Blas> call) {
    lineup.lanewise(timed(call, Blas.getInstance().withThreads(setup.threads())));
    return this;
  }

  DoubleLevel1Case cblas(Consumer<Cblas> call) {
    if (shape.hasNativePeer()) {
      lineup.cblas(call, NativePeer.OPENBLAS);
    }
    return this;
  }

  DoubleLevel1Case netlib(Consumer<BLAS> call) {
    if (shape.hasJavaPeer() && setup.wants(JavaPeers.NETLIB)) {
      lineup.netlib(timed(call, JavaPeers.netlib()));
    }
    return this;
  }

  /** Returns the address of a small input. */
  long nativeCopy(double[] values) {
    return lineup.input(values).address;
  }

  /** Returns the address of a scalar. */
  long nativeCopy(Complex z) {
    return nativeCopy(new double[]{z.re(), z.im()});
  }

  /** Keeps what Lanewise returned. */
  void keep(Complex z) {
    result[0] = z.re();
    result[1] = z.im();
  }

  /** Keeps what a Java library returned. */
  void keep(double value) {
    result[0] = value;
  }

  /** Keeps what a native library returned. */
  void keepNative(double value) {
    nativeResult.putDouble(0, value);
  }

  /** Returns what is timed: {@link Level1Shape#calls} calls, warmed up. */
  private <T> Consumer<T> timed(Consumer<T> call, T library) {
    // C2 takes a method only after some hundred calls, and until then the compilers look as idle as if they were done.
    repeat(Math.min(2_000, 20_000_000 / n), call, library);
    int calls = shape.calls();
    return calls == 1 ? call : blas -> repeat(calls, call, blas);
  }

  private static <T> void repeat(int times, Consumer<T> call, T library) {
    for (int i = 0; i < times; i++) {
      call.accept(library);
    }
  }

  private DoubleOperand operand(int cells, boolean written) {
    return written ? lineup.output(lineup.random(cells)) : lineup.input(lineup.random(cells));
  }
}
