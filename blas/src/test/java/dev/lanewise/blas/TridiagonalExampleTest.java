package dev.lanewise.blas;

import static dev.lanewise.blas.Diag.NON_UNIT;
import static dev.lanewise.blas.Diag.UNIT;
import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Uplo.LOWER;
import static dev.lanewise.blas.Uplo.UPPER;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Runs the example of docs/band-and-packed.md. */
class TridiagonalExampleTest {
  @Test
  void theExampleGivesWhatThePageSays() {
    Blas blas = Blas.getInstance();
    int n = 4;
    double[] dense = {2, 4, 0, 0, 1, 5, 9, 0, 0, 2, 10, 4, 0, 0, 3, 8}; // column after column
    double[] band = Storage.denseToBand(COL_MAJOR, n, n, 1, 1, dense);
    assertThat(band).containsExactly(0, 2, 4, 1, 5, 9, 2, 10, 4, 3, 8, 0);

    double[] x = {1, 2, 3, 4};
    double[] y = new double[n];
    blas.dgbmv(COL_MAJOR, NO_TRANS, n, n, 1, 1, 1.0, band, 3, x, 1, 0.0, y, 1);
    assertThat(y).containsExactly(4, 20, 60, 44);

    for (int j = 0; j < n - 1; j++) {
      band[3 * j + 2] /= band[3 * j + 1]; // L(j + 1, j)
      band[3 * j + 4] -= band[3 * j + 2] * band[3 * j + 3]; // U(j + 1, j + 1)
    }
    assertThat(band).containsExactly(0, 2, 2, 1, 3, 3, 2, 4, 1, 3, 5, 0);

    blas.dtbsv(COL_MAJOR, LOWER, NO_TRANS, UNIT, n, 1, band, 1, 3, y, 0, 1);
    assertThat(y).containsExactly(4, 12, 24, 20);
    blas.dtbsv(COL_MAJOR, UPPER, NO_TRANS, NON_UNIT, n, 1, band, 0, 3, y, 0, 1);
    assertThat(y).containsExactly(1, 2, 3, 4);
  }

  @Test
  void thePageShowsThisCodeAndTheseResults() throws IOException {
    String test = Files.readString(Path.of("src/test/java/dev/lanewise/blas/TridiagonalExampleTest.java"))
        .replaceAll("assertThat\\((\\w+)\\)\\.containsExactly\\((.*)\\);", "// $1 = {$2}");
    String page = Files.readString(Path.of("../docs/band-and-packed.md"));
    String example = page.substring(page.indexOf("## A tridiagonal example"));

    assertThat(Pattern.compile("(?s)```java\\s(.*?)```").matcher(example).results()).hasSize(4)
        .allSatisfy(block -> assertThat(test).containsIgnoringWhitespaces(block.group(1)));
  }
}
