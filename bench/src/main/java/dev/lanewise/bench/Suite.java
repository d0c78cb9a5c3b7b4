package dev.lanewise.bench;

import java.util.List;
import java.util.function.Function;

/**
 * The benchmark of one routine or function.
 *
 * @param name what {@code ./lanewise bench} calls it
 * @param cases makes its cases, which set up no data until they are measured
 */
public record Suite(String name, Function<Setup, List<Case>> cases) {}
