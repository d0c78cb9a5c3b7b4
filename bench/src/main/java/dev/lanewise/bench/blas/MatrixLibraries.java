package dev.lanewise.bench.blas;

import dev.lanewise.bench.Setup;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.ejml.concurrency.EjmlConcurrency;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.FMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.CommonOps_FDRM;
import org.ejml.dense.row.CommonOps_MT_DDRM;
import org.ejml.dense.row.CommonOps_MT_FDRM;
import org.ojalgo.OjAlgoUtils;
import org.ojalgo.matrix.store.R032Store;
import org.ojalgo.matrix.store.R064Store;

/**
 * C ← A B in the Java libraries that have matrix types of their own, which are filled before the timing. The row-major
 * ones compute Cᵀ = Bᵀ Aᵀ, which has the same arrays.
 */
final class MatrixLibraries {
  static final String EJML = "EJML";
  static final String OJALGO = "ojAlgo";
  static final String COMMONS_MATH = "Commons Math";

  private MatrixLibraries() {}

  static void add(DoubleLineup lineup, Setup setup, GemmShape shape, double[] a, double[] b) {
    if (setup.wants(EJML)) {
      DMatrixRMaj left = DMatrixRMaj.wrap(shape.n(), shape.k(), b);
      DMatrixRMaj right = DMatrixRMaj.wrap(shape.k(), shape.m(), a);
      DMatrixRMaj product = new DMatrixRMaj(shape.n(), shape.m());
      lineup.java(EJML, prepareEjml(setup), setup.threads() == 1
          ? () -> CommonOps_DDRM.mult(left, right, product)
          : () -> CommonOps_MT_DDRM.mult(left, right, product), product::getData);
    }
    if (setup.wants(OJALGO)) {
      String kernels = prepareOjAlgo(setup);
      R064Store left = R064Store.wrap(a, shape.m());
      R064Store right = R064Store.wrap(b, shape.k());
      R064Store product = R064Store.FACTORY.make(shape.m(), shape.n());
      lineup.java(OJALGO, kernels, () -> product.fillByMultiplying(left, right), () -> product.data);
    }
    if (setup.wants(COMMONS_MATH)) {
      BlockRealMatrix left = new BlockRealMatrix(DMatrixRMaj.wrap(shape.n(), shape.k(), b).get2DData());
      BlockRealMatrix right = new BlockRealMatrix(DMatrixRMaj.wrap(shape.k(), shape.m(), a).get2DData());
      AtomicReference<BlockRealMatrix> product = new AtomicReference<>();
      lineup.java(COMMONS_MATH, "BlockRealMatrix, 1 thread(s)", () -> product.setPlain(left.multiply(right)),
          () -> Stream.of(product.get().getData()).flatMapToDouble(Arrays::stream).toArray());
    }
  }

  /** Commons Math has no float matrices. */
  static void add(FloatLineup lineup, Setup setup, GemmShape shape, float[] a, float[] b) {
    if (setup.wants(EJML)) {
      FMatrixRMaj left = FMatrixRMaj.wrap(shape.n(), shape.k(), b);
      FMatrixRMaj right = FMatrixRMaj.wrap(shape.k(), shape.m(), a);
      FMatrixRMaj product = new FMatrixRMaj(shape.n(), shape.m());
      lineup.java(EJML, prepareEjml(setup), setup.threads() == 1
          ? () -> CommonOps_FDRM.mult(left, right, product)
          : () -> CommonOps_MT_FDRM.mult(left, right, product), product::getData);
    }
    if (setup.wants(OJALGO)) {
      String kernels = prepareOjAlgo(setup);
      R032Store left = ojAlgo(shape.m(), shape.k(), a);
      R032Store right = ojAlgo(shape.k(), shape.n(), b);
      R032Store product = R032Store.FACTORY.make(shape.m(), shape.n());
      lineup.java(OJALGO, kernels, () -> product.fillByMultiplying(left, right), () -> product.data);
    }
  }

  private static R032Store ojAlgo(int rows, int columns, float[] values) {
    R032Store matrix = R032Store.FACTORY.make(rows, columns);
    System.arraycopy(values, 0, matrix.data, 0, values.length);
    return matrix;
  }

  private static String prepareEjml(Setup setup) {
    EjmlConcurrency.setMaxThreads(setup.threads());
    return ejmlKernels(setup);
  }

  static String ejmlKernels(Setup setup) {
    return "CommonOps.mult, " + setup.threads() + " thread(s)";
  }

  private static String prepareOjAlgo(Setup setup) {
    System.setProperty("shut.up.ojAlgo", "true"); // Its own switch for the notice about unknown hardware.
    OjAlgoUtils.limitThreadsTo(setup.threads());
    return "fillByMultiplying, " + OjAlgoUtils.ENVIRONMENT.threads + " thread(s)";
  }
}
