package org.polhode.formula;

import java.util.List;
import java.util.Set;

/** A formula that has been checked. It is a value, which a {@link Calculator} works out. */
public final class Arithmetic {
  /** The name of the variable that rates are taken with respect to. */
  public static final String TIME = "t";

  public static final Arithmetic ZERO = of(0);

  private final String text;
  private final Set<String> used;

  private Arithmetic(String text, Set<String> used) {
    this.text = text;
    this.used = used;
  }

  public static Arithmetic of(double number) {
    return new Arithmetic(Double.toString(number).replaceFirst("\\.0$", ""), Set.of());
  }

  /** Reads a formula in some variables. A refusal points at the mistake. */
  public static Arithmetic parse(String text, List<String> variables) {
    Translation translation = new Translation(text.strip(), variables, 0);
    return new Arithmetic(text.strip(), translation.used());
  }

  /** As it was typed. */
  public String text() {
    return text;
  }

  public boolean uses(String variable) {
    return used.contains(variable);
  }

  /** Whether it is written as nothing but zero. */
  public boolean isZero() {
    return text.matches("[-+]?[0.]+");
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Arithmetic formula && text.equals(formula.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
