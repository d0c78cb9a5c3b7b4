package dev.lanewise.bench.lapack;

import com.sun.jna.Library;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.SymbolProvider;
import dev.lanewise.bench.lapack.Argument.Use;
import dev.lanewise.bench.lapack.Operand.Kind;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * A call in a native LAPACK, through Fortran's interface, which neither copies nor searches for NaN as LAPACKE does.
 * Every argument there is an address, so one native method serves all routines. It serves one at a time: a new binding
 * ends the last.
 */
final class NativeBinding implements Binding, AutoCloseable {
  private static final int CACHE_LINE = 64;

  /** So many has heevr, with the lengths of its letters. */
  private static final int ARGUMENTS = 26;

  /** The functions that JNA binds. The C calling convention lets a function ignore arguments at the end. */
  private static final class Functions {
    static native void routine(long a0, long a1, long a2, long a3, long a4, long a5, long a6, long a7, long a8, long a9,
        long a10, long a11, long a12, long a13, long a14, long a15, long a16, long a17, long a18, long a19,
        long a20, long a21, long a22, long a23, long a24, long a25);

    static native void nothing(long a0, long a1, long a2, long a3, long a4, long a5, long a6, long a7, long a8, long a9,
        long a10, long a11, long a12, long a13, long a14, long a15, long a16, long a17, long a18, long a19,
        long a20, long a21, long a22, long a23, long a24, long a25);
  }

  private record Written(Argument.Array array, ByteBuffer initial, ByteBuffer cells) {}

  private final Call call;
  private final Precision precision;
  private final List<Memory> memories = new ArrayList<>();
  private final List<Written> written = new ArrayList<>();
  private final long[] addresses = new long[ARGUMENTS];
  private final ByteBuffer info;
  private int count;

  NativeBinding(Call call, NativeLibrary library) {
    this.call = call;
    precision = call.precision;
    // The length of each letter follows the addresses, and is 1.
    Arrays.fill(addresses, 1);
    call.arguments.forEach(this::bind);
    info = pass(Integer.BYTES);

    long routine = Pointer.nativeValue(library.getFunction(call.routine() + "_"));
    SymbolProvider symbols =
        (handle, name, libc) -> name.equals("routine") ? routine : libc.getSymbolAddress(handle, "abs", null);
    Native.register(Functions.class, NativeLibrary.getInstance("c", Map.of(Library.OPTION_SYMBOL_PROVIDER, symbols)));
  }

  @Override
  public void run() {
    for (int i = 0; i < written.size(); i++) {
      Written array = written.get(i);
      array.cells().put(0, array.initial(), 0, array.initial().capacity());
    }
    long[] a = addresses;
    Functions.routine(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11], a[12], a[13], a[14],
        a[15], a[16], a[17], a[18], a[19], a[20], a[21], a[22], a[23], a[24], a[25]);
  }

  /** Passes the same arguments to a function that does next to nothing. */
  void emptyCall() {
    long[] a = addresses;
    Functions.nothing(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11], a[12], a[13], a[14],
        a[15], a[16], a[17], a[18], a[19], a[20], a[21], a[22], a[23], a[24], a[25]);
  }

  @Override
  public int info() {
    return info.getInt(0);
  }

  @Override
  public List<Operand> results() {
    return call.comparable(written.stream().filter(array -> array.array().use() == Use.RESULT)
        .map(array -> HeapArray.read(typed(array.cells(), array.array().operand()), array.array().operand())).toList());
  }

  @Override
  public void close() {
    memories.forEach(Memory::close);
  }

  private void bind(Argument argument) {
    if (argument instanceof Argument.Size size) {
      passInt(size.value());
    } else if (argument instanceof Argument.Flag flag) {
      pass(1).put(0, (byte) flag.letter().charAt(0));
    } else if (argument instanceof Argument.Array array) {
      passArray(array);
    } else if (argument instanceof Argument.Real real) {
      passArray(new Argument.Array(Operand.vector(1, i -> real.value()), Use.INPUT));
    } else if (argument instanceof Argument.Count) {
      passInt(0);
    } else if (argument instanceof Argument.Workspace work) {
      pass(work.elements() * precision.parts() * Double.BYTES);
      if (work.isMeasured()) {
        passInt(work.elements());
      }
    }
  }

  private void passArray(Argument.Array array) {
    Operand operand = array.operand();
    int bytes = operand.cells.length * (operand.kind == Kind.PIVOTS || precision.isFloat() ? 4 : 8);
    ByteBuffer cells = pass(bytes);
    HeapArray.write(operand, typed(cells, operand));
    if (array.use() != Use.INPUT) {
      written.add(new Written(array, allocate(bytes).getByteBuffer(0, bytes).put(0, cells, 0, bytes), cells));
    }
    if (operand.kind == Kind.MATRIX) {
      passInt(operand.rows);
    }
  }

  private void passInt(int value) {
    pass(Integer.BYTES).putInt(0, value);
  }

  /** Makes new memory the next argument. */
  private ByteBuffer pass(int bytes) {
    Pointer memory = allocate(bytes);
    addresses[count++] = Pointer.nativeValue(memory);
    return memory.getByteBuffer(0, bytes);
  }

  /** Returns memory that starts a cache line, as native libraries like best. */
  private Pointer allocate(int bytes) {
    Memory memory = new Memory((long) bytes + CACHE_LINE);
    memories.add(memory);
    return new Pointer((Pointer.nativeValue(memory) + CACHE_LINE - 1) & -CACHE_LINE);
  }

  private Buffer typed(ByteBuffer bytes, Operand operand) {
    return operand.kind == Kind.PIVOTS ? bytes.asIntBuffer()
        : precision.isFloat() ? bytes.asFloatBuffer() : bytes.asDoubleBuffer();
  }
}
