package dev.lanewise.bench.blas;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Transpose.NO_TRANS;

import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import dev.lanewise.blas.Blas;
import dev.ludovic.netlib.blas.JavaBLAS;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Stream;
import org.ejml.concurrency.EjmlConcurrency;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.CommonOps_MT_DDRM;

/**
 * One library's dgemm in a new JVM. The first call loads the library. Nothing here uses lambdas or streams before a
 * Java library's first call, since their classes are the library's to load.
 */
abstract class Multiplier {
  static final String OURS = "ours";
  static final String NETLIB = "netlib";
  static final String EJML = "ejml";
  static final String PEER = "peer";
  static final String USERS = "user's";

  final int n;
  final int threads;
  final double[] a;
  final double[] b;
  final double[] c;

  private Multiplier(int n, int threads) {
    this.n = n;
    this.threads = threads;
    a = new double[n * n];
    c = new double[n * n];
    Arrays.fill(a, 1);
    Arrays.fill(c, 2);
    b = a.clone();
  }

  /** Takes n, the threads, the kind of library and, for a native one, which. */
  static Multiplier of(String[] arguments) throws IOException {
    int n = Integer.parseInt(arguments[0]);
    int threads = Integer.parseInt(arguments[1]);
    return switch (arguments[2]) {
      case OURS -> new Ours(n, threads);
      case NETLIB -> new Netlib(n);
      case EJML -> new Ejml(n, threads);
      case PEER -> new Native(n, threads, NativePeer.valueOf(arguments[3]).locate());
      default -> new Native(n, threads, arguments[3]);
    };
  }

  /** C ← A B. */
  abstract void multiply();

  /** Throws unless C is the product. */
  void check() {
    for (double element : c) {
      if (element != n) {
        throw new IllegalStateException("its result is wrong");
      }
    }
  }

  private static final class Ours extends Multiplier {
    Ours(int n, int threads) {
      super(n, threads);
    }

    @Override
    void multiply() {
      Blas.getInstance().withThreads(threads).dgemm(COL_MAJOR, NO_TRANS, NO_TRANS, n, n, n, 1, a, n, b, n, 0, c, n);
    }
  }

  private static final class Netlib extends Multiplier {
    Netlib(int n) {
      super(n, 1);
    }

    @Override
    void multiply() {
      JavaBLAS.getInstance().dgemm("N", "N", n, n, n, 1, a, n, b, n, 0, c, n);
    }
  }

  private static final class Ejml extends Multiplier {
    private boolean hasPool;

    Ejml(int n, int threads) {
      super(n, threads);
    }

    @Override
    void multiply() {
      if (threads == 1) {
        CommonOps_DDRM.mult(DMatrixRMaj.wrap(n, n, a), DMatrixRMaj.wrap(n, n, b), DMatrixRMaj.wrap(n, n, c));
        return;
      }
      if (!hasPool) {
        EjmlConcurrency.setMaxThreads(threads);
        hasPool = true;
      }
      CommonOps_MT_DDRM.mult(DMatrixRMaj.wrap(n, n, a), DMatrixRMaj.wrap(n, n, b), DMatrixRMaj.wrap(n, n, c));
    }
  }

  /** JNA starts before the first call, as its time would not count for a C program. */
  private static final class Native extends Multiplier {
    private static final int CBLAS_COL_MAJOR = 102;
    private static final int CBLAS_NO_TRANS = 111;

    private final String path;
    private final DoubleOperand left = new DoubleOperand(a, false);
    private final DoubleOperand right = new DoubleOperand(b, false);
    private final DoubleOperand product = new DoubleOperand(c, false);
    private final Object[] arguments = Stream.of(CBLAS_COL_MAJOR, CBLAS_NO_TRANS, CBLAS_NO_TRANS, n, n, n, 1.0,
        left.address, n, right.address, n, 0.0, product.address, n).toArray();
    private NativeBlas blas;

    Native(int n, int threads, String path) {
      super(n, threads);
      this.path = path;
      NativeBlas.load(Platform.C_LIBRARY_NAME);
    }

    @Override
    void multiply() {
      if (blas == null) {
        blas = NativeBlas.load(path);
        UserBlas.prepare(blas, threads);
      }
      blas.function("cblas_dgemm").invokeVoid(arguments);
    }

    @Override
    void check() {
      new Pointer(product.address).read(0, c, 0, c.length);
      Stream.of(left, right, product).forEach(DoubleOperand::free);
      super.check();
    }
  }
}
