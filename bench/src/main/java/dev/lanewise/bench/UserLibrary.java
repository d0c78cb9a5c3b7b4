package dev.lanewise.bench;

import java.io.Serializable;

/**
 * A CBLAS library that the user adds to the comparison.
 *
 * @param name what the tables call it
 * @param path its file, or a name that the system's loader finds
 */
public record UserLibrary(String name, String path) implements Serializable {}
