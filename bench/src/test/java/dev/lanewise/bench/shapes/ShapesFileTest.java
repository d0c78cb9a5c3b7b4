package dev.lanewise.bench.shapes;

import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Transpose.TRANS;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShapesFileTest {
  private static final String CLEAN = "workload,m,n,k\ncafé,32,12544,27\nllm,4096,1,11\n";
  private static final List<String> SHAPES = List.of("café 32 12544 27", "llm 4096 1 11");

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsUnicodeWithAMark(String encoding) {
    assertThat(read(("\uFEFF" + CLEAN).getBytes(Charset.forName(encoding)))).isEqualTo(SHAPES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsUnicodeWithoutAMark(String encoding) {
    assertThat(read(CLEAN.getBytes(Charset.forName(encoding)))).isEqualTo(SHAPES);
  }

  @ParameterizedTest
  @ValueSource(strings = {
      "workload;m;n;k\r\ncafé;32;12544;27\r\nllm;4096;1;11",
      "workload\tm\tn\tk\rcafé\t32\t12544\t27\rllm\t4096\t1\t11\r",
      "K,N,Workload,M\n27,12544,café,32\n11,1,llm,4096\n",
      "\n\nworkload,m,n,k,,\n\ncafé,32,12544,27,,\n,,,,,\n  \nllm,4096,1,11\n\n",
      "sep=;\n\"Layers, by m; n and k\n;;;\nworkload;m;n;k\ncafé;32,0;12 544;27\nllm;4096;1;11\n",
      " \"workload\" , m , n , k\n\"café\", 32 ,\"1.2544E+4\",27.00\nllm\u00A0,4'096,+1,011\n",
      "# name,m,n,k\ncafe\u0301,32,\"12,544.00\",27\n# a comment, of two cells\n\uFEFFname,m,n,k\nllm,4096,1,11\n",
      "Shapes by layer, M, N, K\nworkload;m;n;k\n# sizes; m; n; k\ncafé;32;12544;27\nllm;4096;1;11\n",
      "# columns: workload, m, n, k\nworkload,m,n,k\ncafé,32,12544,27\nllm,4096,1,11\n",
      "m,n,k,name\n#9,9,9,a\n32,12544,27,café\n# 1,2,3 and 4, \"big\" ones\n\"# a, b\",,,\n4096,1,11,llm\n",
      "name,m,n,k\ncafé,32,12544,27\n# old,9,9,9\nllm,4096,1,11\n",
      "```csv\n" + CLEAN + "```\n",
      ",workload,m,n,k\n0,café,32,12544,27\n1,llm,4096,1,11\n"})
  void readsTheFileAsPeopleSaveIt(String text) {
    assertThat(read(text.getBytes(UTF_8))).isEqualTo(SHAPES);
  }

  @Test
  void readsTransposesAndNamesTheColumnsThatItIgnores() {
    ShapesFile file = ShapesFile.parse("m,n,k,Trans_A,transb,Notes\n1,2,3,t,,x\n".getBytes(UTF_8));
    assertThat(file.shapes()).containsExactly(new Shape(2, "shapes", TRANS, NO_TRANS, 1, 2, 3));
    assertThat(file.ignoredColumns()).containsExactly("notes");
  }

  @Test
  void aQuotedLabelMayLookLikeAComment() {
    assertThat(read("name,m,n,k\n\"#1\",1,2,3\n".getBytes(UTF_8))).containsExactly("#1 1 2 3");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
      title//m;n;k/1;1.024;3    | line 4, column 2 (n): '1.024' could have thousands or decimals
      m,n,k/"1,000",2,3         | line 2, column 1 (m): '1,000' could have thousands or decimals
      m,n,k/1,024,2,3           | line 2, column 4: '3' stands beyond the header's 3 columns
      m,n,k,note/1,024,2,3      | line 2, column 2 (n): '024' could be the end of 1,024
      name,m,n,k/#b,1,2,3       | line 2, column 1: # could start a comment or a label
      m,n,k,/1,024,2,3          | line 2, column 4: '3' stands beyond
      name,m,n,k/"a/b",1,2,3/c,1,2 | line 4, column 4 (k): the size is missing
      m,n,k/1,2,3//1,x,3        | line 4, column 2 (n): 'x' is not a number
      m,n,k/1,x,3/m,n,k/1,2,3   | line 2, column 2 (n): 'x' is not a number
      m,n,k/1,2.5,3             | line 2, column 2 (n): '2.5' is not a whole number
      m,n,k/0,2,3               | line 2, column 1 (m): '0' is not between 1 and
      m,n,k/1,2,-3              | line 2, column 3 (k): '-3' is not between 1 and
      m,n,k/1,2,4294967297      | line 2, column 3 (k): '4294967297' is not between 1 and
      m,n,k,transa/1,2,3,X      | line 2, column 4 (transa): 'X' is not N, T or C
      m,n,k/1,2,3/1,"2,3/4,5,6  | line 3, column 2: a quote is not closed
      name,m,n,k/a,1,2,3/b,4,5,6/Total,5,7,9 | line 4: 'Total' holds the sums
      m,n,k,M/1,2,3,4           | line 1, column 4: m is also the name of column 1
      title/workload,m,n/a,1,2  | line 2: the header has no column k
      1,2,3                     | line 1: there is no header
      ``                        | line 1: there is no header
      m,n,k//                   | line 1: no shape follows the header
      """)
  void aWrongFileGetsTheLineTheColumnAndTheCause(String lines, String message) {
    assertThatThrownBy(() -> read(lines.replace('/', '\n').getBytes(UTF_8))).isInstanceOf(BadShapes.class)
        .hasMessageStartingWith(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"summarizer,64,128,32", "summarizer,64,64,64", "consumer,64,64,64", "totally new,64,64,64",
      "sum pool,64,128,32", "total,64,64,65"})
  void aRowOfTotalsNeedsTheWordAndAllThreeSums(String row) {
    assertThat(read(("name,m,n,k\nencoder,64,64,64\n" + row).getBytes(UTF_8))).hasSize(2);
  }

  static Stream<Arguments> beyondALimit() {
    return Stream.of(arguments("\r".repeat(200_001), "it has 200001 lines, and the limit is 200000"),
        arguments("\r".repeat(199_000) + CLEAN, "there is no header such as workload,m,n,k within the limit of 10000"),
        arguments("m,n,k\n1,2," + "7".repeat(200_000), "line 2: it has 200004 characters, and the limit is 50000"),
        arguments("m,n,k\n1,2,1" + " 000".repeat(12_000), "line 2, column 3 (k): '1 000"),
        arguments("m,n,k\n1,2," + "0".repeat(100) + "7", "line 2, column 3 (k): '" + "0".repeat(40) + "...' has more"),
        arguments("m,n,k\n1,\"" + ",".repeat(100_000), "line 2: it has 100003 characters"),
        arguments("m,n,k\n1,\"" + ",".repeat(49_000), "line 2, column 2: a quote is not closed"),
        arguments("m\tn\tk\n\t \"" + "\"\"".repeat(20_000) + "\" \t\"a\"b", "line 2, column 3: a quote is not closed"),
        arguments("name,m,n,k\na" + "\u0301\u0316".repeat(16) + ",1,2,3", "line 2: a letter has more accents"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource
  void beyondALimit(String text, String message) {
    assertThatThrownBy(() -> read(text.getBytes(UTF_8))).isInstanceOf(BadShapes.class).hasMessageStartingWith(message);
  }

  @Test
  void largeFilesWithinTheLimitsAreRead() {
    String paddedBySpreadsheet = CLEAN.replace("\n", ",".repeat(16_380) + "\n");
    assertThat(read(paddedBySpreadsheet.getBytes(UTF_8))).isEqualTo(SHAPES);
    assertThat(read(("log\n".repeat(9_999) + CLEAN).getBytes(UTF_8))).isEqualTo(SHAPES);
    assertThat(read((CLEAN + "\r".repeat(199_000)).getBytes(UTF_8))).isEqualTo(SHAPES);
  }

  @Test
  void doesNotGuessACodePage() {
    assertThatThrownBy(() -> read(CLEAN.getBytes(ISO_8859_1)))
        .hasMessageStartingWith("line 2, character 4: the byte 0xE9 is not UTF-8");
    assertThatThrownBy(() -> read(new byte[]{'P', 'K', 3, 4})).hasMessageContaining("save it as CSV");
  }

  @Test
  void aShapeMustFitInArraysInTheHeapAndInTheMachine() {
    Room room = new Room(1_000_000_000, 4_000_000_000L);
    room.require("sgemm", square(5000));
    assertThatThrownBy(() -> room.require("dgemm", square(5000))).hasMessageMatching(
        "line 7: dgemm on 5000x5000x5000 needs .* MB of heap, and the JVM has 1,000 MB; try JAVA_OPTS=-Xmx3g");
    assertThatThrownBy(() -> room.require("zgemm", square(5000))).hasMessageContaining("the machine has 4,000 MB");
    assertThatThrownBy(() -> room.require("sgemm", square(65_536))).hasMessageContaining("an array of 4294967296");
  }

  private static Shape square(int n) {
    return new Shape(7, "label", NO_TRANS, NO_TRANS, n, n, n);
  }

  private static List<String> read(byte[] bytes) {
    return ShapesFile.parse(bytes).shapes().stream()
        .map(shape -> shape.label() + " " + shape.m() + " " + shape.n() + " " + shape.k()).toList();
  }
}
