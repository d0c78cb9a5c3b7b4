package dev.lanewise.clients;

import static java.nio.charset.StandardCharsets.UTF_8;
import static net.bytebuddy.matcher.ElementMatchers.namedOneOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.clients.Launcher.Run;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.dynamic.scaffold.TypeValidation;
import net.bytebuddy.implementation.StubMethod;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.ui.WebUI;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Spark MLlib with and without the jar, in local mode and in a cluster on this machine. */
class SparkTest {
  private static final List<Job> JOBS = Stream
      .of("logistic=1000", "als=4000", "perceptron=500", "linear=1000", "pca=1000")
      .map(job -> Job.parse("spark-" + job)).toList();

  /** For each job, a class that it is the first in its JVM to need, and that is loaded only to do the work of a call. */
  private static final List<String> WITNESSES = Stream.of("blas.internal.level2.DoubleGemv",
      "blas.internal.level2.DoubleSyr", "blas.DoubleLevel3Routines", "lapack.DoubleCholeskyRoutines",
      "lapack.DoubleSingularValueRoutines").map(name -> "dev.lanewise." + name + " ").toList();

  private static final int PERCEPTRON = 2;

  private static List<Outcome> withoutJar;

  @BeforeAll
  static void runWithoutTheJar(@TempDir Path folder) throws IOException {
    withoutJar = new Launcher(folder).run(false, List.of(), List.of(), Duration.ZERO, JOBS).outcomes();
  }

  /** ALS and the linear regression need the same routines, so they run in different JVMs. */
  @ParameterizedTest
  @CsvSource({"0, 3", "3, 5"})
  void everyJobReachesLanewiseAndAgrees(int first, int end, @TempDir Path folder) throws IOException {
    Run run =
        new Launcher(folder).run(true, List.of(), ClientsTest.LOG_CLASSES, Duration.ZERO, JOBS.subList(first, end));

    List<String> logs = List.of(run.output().split(Program.FINISHED + "spark-", -1));
    for (int job = first; job < end; job++) {
      String name = JOBS.get(job).toString();
      assertThat(logs.get(job - first).lines().filter(line -> line.contains("dev.lanewise.")).toList().toString())
          .as(name).contains(WITNESSES.get(job));
      assertThat(run.outcomes().get(job - first).distanceFrom(withoutJar.get(job))).as(name)
          .isLessThan(name.contains("als") ? Benchmark.AGREEMENT : 1e-8);
    }
    ClientsTest.assertNoOtherBlas(run.output());
  }

  /** Does what {@code spark-submit} does, with the settings that the manual gives. */
  @Test
  void theRecipeServesTheDriverAndTheExecutors(@TempDir Path home) throws IOException {
    install(home);
    Path application = home.resolve("application.jar");
    ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, "cf", application.toString(), "-C",
        Launcher.CLASSES.toString(), "dev", "-C", Launcher.CLASSES.resolveSibling("test-classes").toString(), "dev");
    Launcher launcher = new Launcher(home);
    Map<String, String> environment = Map.of("SPARK_HOME", home.toString(), "SPARK_SCALA_VERSION", "2.13", "JAVA_HOME",
        System.getProperty("java.home"));
    List<Job> jobs = List.of(JOBS.get(PERCEPTRON));

    String printed = launcher.execute(List.of(Launcher.JAVA, "-cp", home.resolve("jars") + "/*",
        "org.apache.spark.launcher.Main", "org.apache.spark.deploy.SparkSubmit", "--master", "local-cluster[1,2,1024]",
        "--class", CheckEverywhere.class.getName(), application.toString(), home.toString(), "0",
        jobs.get(0).toString()), environment);
    // After a line with one NUL comes the command, with a NUL after each word.
    String output = launcher.execute(List.of(printed.substring(printed.indexOf("\0\n") + 2).split("\0")), environment);

    assertThat(output).containsSubsequence("driver:", "(Spark, Breeze): Lanewise", "its LAPACK: Lanewise",
        "ARPACK): Lanewise", "-bit vectors", "executor 0:", "(Spark, Breeze): Lanewise", "its LAPACK: Lanewise",
        "ARPACK): Lanewise", "-bit vectors, on at most 1 thread", "by -Dlanewise.threads");
    assertThat(launcher.outcomes(jobs).get(0).distanceFrom(withoutJar.get(PERCEPTRON))).isLessThan(1e-8);
  }

  /** Lays out an installation of Spark, whose folder conf comes before its jars on the class path. */
  private static void install(Path home) throws IOException {
    Files.createSymbolicLink(home.resolve("jars"), Launcher.LIBRARIES);
    Path conf = Files.createDirectory(home.resolve("conf"));
    Files.copy(Launcher.CLASSES.resolve("log4j2.properties"), conf.resolve("log4j2.properties"));
    String manual = Files.readString(Path.of("../docs/drop-in.md"));
    int start = manual.indexOf('\n', manual.indexOf("```properties"));
    Files.writeString(conf.resolve("spark-defaults.conf"), manual.substring(start, manual.indexOf("```", start))
        .replace("/opt/lanewise-netlib-all.jar", Launcher.JAR.toString()));
    // The master and the workers have no setting that keeps their web pages from listening.
    new ByteBuddy().with(TypeValidation.DISABLED).redefine(WebUI.class).method(namedOneOf("bind", "stop"))
        .intercept(StubMethod.INSTANCE).make().saveIn(conf.toFile());
  }

  /** {@link Program}, after Lanewise's own check on the driver and in a task. */
  public static final class CheckEverywhere {
    private CheckEverywhere() {}

    public static void main(String[] arguments) throws Exception {
      JavaSparkContext spark = JavaSparkContext.fromSparkContext(SparkWork.session().sparkContext());
      System.out.println(check() + spark.parallelize(List.of(1), 1).map(one -> check()).first());
      Program.main(arguments);
    }

    private static String check() throws ReflectiveOperationException {
      PrintStream out = System.out;
      ByteArrayOutputStream report = new ByteArrayOutputStream();
      System.setOut(new PrintStream(report, true, UTF_8));
      Class.forName("dev.lanewise.netlib.Check").getMethod("main", String[].class).invoke(null, (Object) new String[0]);
      System.setOut(out);
      String id = SparkEnv.get().executorId();
      return (id.equals("driver") ? id : "executor " + id) + ":\n" + report.toString(UTF_8);
    }
  }
}
