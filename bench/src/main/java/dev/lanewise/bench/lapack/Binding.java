package dev.lanewise.bench.lapack;

import java.util.List;
import java.util.stream.IntStream;

/** A {@link Call} in one library, on arrays of its own. */
interface Binding {
  /** Copies the input back over what the last call has written, and calls the routine. */
  void run();

  /** Returns the info of the last call. */
  int info();

  /** Returns the results of the last call, in the order of the arguments and as the call has them compared. */
  List<Operand> results();

  /** Tells whether the last call has succeeded, with results as expected. NaN and infinity agree with nothing. */
  default boolean agreesWith(List<Operand> expected, double tolerance) {
    List<Operand> results = results();
    return info() == 0 && !results.isEmpty()
        && IntStream.range(0, results.size()).allMatch(i -> expected.get(i).agreesWith(results.get(i), tolerance));
  }
}
