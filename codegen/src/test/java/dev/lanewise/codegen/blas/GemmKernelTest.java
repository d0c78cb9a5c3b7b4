package dev.lanewise.codegen.blas;

import static dev.lanewise.codegen.blas.GemmKernel.Elements.REAL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.codegen.blas.GemmKernel.Access;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What makes a kernel fast. The library's tests see to it that each is right. */
class GemmKernelTest {
  @Test
  void noBlockLoadsMoreOfBThanTheSpareRegistersHold() {
    assertThat(broadcastsBetweenExits(new GemmKernel(REAL, Access.BY_COLUMNS, 2, false, 6, 16, false))).containsExactly(
        2, 2,
        2);
    assertThat(broadcastsBetweenExits(new GemmKernel(REAL, Access.PACKED, 2, false, 12, 32, false))).containsExactly(6,
        6);
    assertThat(broadcastsBetweenExits(new GemmKernel(REAL, Access.BY_ROWS, 1, false, 6, 16, false))).containsExactly(6);
  }

  @Test
  void onlyTheFullPackedTileOfSixteenRegistersIsUnrolled() {
    assertThat(new GemmKernel(REAL, Access.PACKED, 2, false, 6, 16, false).unrolledForm().body())
        .anyMatch(line -> line.contains("atB += 4"));
    assertThat(new GemmKernel(REAL, Access.PACKED, 2, false, 5, 16, false).unrolledForm()).isNull();
  }

  private static List<Integer> broadcastsBetweenExits(GemmKernel kernel) {
    return List.of(String.join("", kernel.body()).split("if \\(p == \\d+\\) break;", -1)).stream()
        .map(block -> block.split("SPECIES, b\\[", -1).length - 1).toList();
  }
}
