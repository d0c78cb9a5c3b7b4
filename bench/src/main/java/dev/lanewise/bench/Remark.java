package dev.lanewise.bench;

import java.io.Serializable;

/**
 * Something that the user should know about a run.
 *
 * @param kind what it tells
 * @param library whom it is about; empty for a note
 * @param text the rest of the line
 */
public record Remark(Kind kind, String library, String text) implements Serializable {
  /** What a remark tells. */
  public enum Kind {
    /** A library's version, kernels and threads. */
    DESCRIPTION,
    /** Where a library is left out, and why. */
    ABSENCE,
    /** Anything else. */
    NOTE
  }

  /** Returns it as one line. */
  public String line() {
    return (library + " " + text).strip();
  }
}
