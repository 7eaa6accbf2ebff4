package org.polhode.equation;

import java.util.List;

/** A piece of mathematics, by how it is set rather than by what it means. */
public sealed interface Symbols {
  /** Quantities are italic, vectors bold, and numbers, signs and functions upright. */
  enum Face {
    UPRIGHT,
    ITALIC,
    BOLD
  }

  /** Characters, under as many dots as they have derivatives in time. */
  record Letters(String text, Face face, int dots) implements Symbols {}

  /** A subscript, or if it is raised a power, of what comes before it. */
  record Script(Symbols symbols, boolean raised) implements Symbols {}

  record Fraction(Symbols over, Symbols under) implements Symbols {}

  /** In round brackets, which grow with it. */
  record Bracketed(Symbols symbols) implements Symbols {}

  record Row(List<Symbols> parts) implements Symbols {}
}
