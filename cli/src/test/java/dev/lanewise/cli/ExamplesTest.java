package dev.lanewise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExamplesTest {
  @Test
  void softmaxTakesScoresWhoseExponentialsLeaveTheRangeOfFloat(@TempDir Path classes) throws Exception {
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", "-encoding", "UTF-8", "-cp",
        System.getProperty("java.class.path"), "-d", classes.toString(),
        "../examples/src/main/java/org/example/Softmax.java")).isZero();
    float[] high = {100, 90, 1};
    float[] low = {-200, -200, Float.NEGATIVE_INFINITY};

    try (URLClassLoader loader = new URLClassLoader(new URL[]{classes.toUri().toURL()})) {
      Method softmax = loader.loadClass("org.example.Softmax").getDeclaredMethod("softmax", float[].class);
      softmax.setAccessible(true);
      softmax.invoke(null, (Object) high);
      softmax.invoke(null, (Object) low);
    }

    assertThat(high).containsExactly(new float[]{0.9999546f, 4.54e-5f, 0}, within(2e-7f));
    assertThat(low).containsExactly(0.5f, 0.5f, 0);
  }
}
