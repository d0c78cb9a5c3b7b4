package dev.lanewise.bench;

import java.util.List;
import java.util.function.Function;

/**
 * One row of a table.
 *
 * @param group the cases with which it shares a mean and a floor
 * @param label its flags and sizes. The charts take their axes from it: {@code n=9}, {@code 9x9} or {@code 9x9x9}, which
 *     for a band is diagonals x order; then {@code inc} or {@code stride} if it has one
 * @param unit what Lanewise's own speed is shown in
 * @param work how much of the unit's work one call does
 * @param measure sets the data up and times the libraries, Lanewise first
 */
public record Case(String group, String label, Unit unit, double work, Function<Stopwatch, List<Timing>> measure) {}
