package dev.lanewise.clients;

import dev.lanewise.clients.Workload.Result;
import dev.lanewise.clients.Workload.Work;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.ml.classification.LogisticRegression;
import org.apache.spark.ml.classification.MultilayerPerceptronClassifier;
import org.apache.spark.ml.feature.PCA;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.ml.recommendation.ALS;
import org.apache.spark.ml.regression.LinearRegression;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** Spark MLlib. The size is the number of rows. They are cached first, and the fit is what is timed. */
final class SparkWork {
  static final List<Workload> ALL = List.of(
      new Workload("spark-logistic", 40_000, SparkWork::logisticRegression),
      new Workload("spark-als", 400_000, SparkWork::alternatingLeastSquares),
      new Workload("spark-perceptron", 10_000, SparkWork::perceptron),
      new Workload("spark-linear", 20_000, SparkWork::linearRegression),
      new Workload("spark-pca", 20_000, SparkWork::principalComponents));

  private static final int PARTITIONS = 2;

  private SparkWork() {}

  /** Returns the session: on loopback, without its UI, and on this machine's cores unless a master is set. */
  static SparkSession session() {
    SparkConf conf = new SparkConf().setAppName("clients").setIfMissing("spark.master", "local[*]")
        .set("spark.driver.host", "127.0.0.1").set("spark.driver.bindAddress", "127.0.0.1")
        .set("spark.ui.enabled", "false").set("spark.ui.showConsoleProgress", "false")
        .set("spark.master.rest.enabled", "false").set("spark.sql.shuffle.partitions", "" + PARTITIONS);
    return SparkSession.builder().config(conf).getOrCreate();
  }

  private static Work logisticRegression(int rows) {
    Dataset<Row> data = labelled(rows, 400, 2);
    return () -> {
      var model = new LogisticRegression().setRegParam(0.001).setTol(0).setMaxIter(20).fit(data);
      return () -> result(data, model.coefficients().toArray());
    };
  }

  /** The normal equations are solved by a packed Cholesky factorization. */
  private static Work linearRegression(int rows) {
    Dataset<Row> data = labelled(rows, 400, 10);
    return () -> {
      var model = new LinearRegression().setSolver("normal").setRegParam(0.001).fit(data);
      return () -> result(data, model.coefficients().toArray());
    };
  }

  private static Work perceptron(int rows) {
    Dataset<Row> data = labelled(rows, 200, 10);
    return () -> {
      var model = new MultilayerPerceptronClassifier().setLayers(new int[]{200, 200, 10}).setSeed(1).setMaxIter(10)
          .fit(data);
      return () -> result(data, model.weights().toArray());
    };
  }

  /** The default rank, 10, makes for many short calls. */
  private static Work alternatingLeastSquares(int rows) {
    Dataset<Row> data = table(rows, StructType.fromDDL("user int, item int, rating float"), row -> {
      SplittableRandom random = new SplittableRandom(row);
      int user = random.nextInt(rows / 50);
      int item = random.nextInt(rows / 200);
      return RowFactory.create(user, item, (float) (3 + Math.sin(user) * Math.cos(item) + random.nextDouble()));
    });
    return () -> {
      var model = new ALS().setNumBlocks(PARTITIONS).setSeed(1).setMaxIter(10).fit(data);
      return () -> result(data, model.itemFactors().sort("id").collectAsList().stream()
          .flatMap(row -> row.<Float>getList(1).stream()).mapToDouble(Float::doubleValue).toArray());
    };
  }

  private static Work principalComponents(int rows) {
    Dataset<Row> data = labelled(rows, 400, 2);
    return () -> {
      var model = new PCA().setInputCol("features").setK(10).fit(data);
      // The sign of a component is free.
      return () -> result(data, Arrays.stream(model.pc().toArray()).map(Math::abs).toArray());
    };
  }

  /** The features have unequal scales, and the label follows from the first ones and noise. */
  private static Dataset<Row> labelled(int rows, int features, int classes) {
    return table(rows, StructType.fromDDL("label double").add("features", SQLDataTypes.VectorType()), row -> {
      SplittableRandom random = new SplittableRandom(row);
      double[] x = IntStream.range(0, features).mapToDouble(j -> random.nextDouble(-1, 1) * (1 + 4.0 / (j + 1)))
          .toArray();
      int label = Math.floorMod((int) Math.floor((x[0] + x[1] + random.nextDouble()) * classes / 20), classes);
      return RowFactory.create((double) label, Vectors.dense(x));
    });
  }

  private static Dataset<Row> table(int rows, StructType schema, Function<Integer, Row> row) {
    SparkSession session = session();
    Dataset<Row> data = session.createDataFrame(JavaSparkContext.fromSparkContext(session.sparkContext())
        .parallelize(IntStream.range(0, rows).boxed().toList(), PARTITIONS).map(row), schema).cache();
    data.count();
    return data;
  }

  private static Result result(Dataset<Row> data, double[] values) {
    data.unpersist();
    return new Result(values, 0);
  }
}
