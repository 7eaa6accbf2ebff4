package org.polhode.equation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.polhode.dynamics.State;
import org.polhode.parameter.Meaning;

/** One equation, parted into its terms. */
public record Equation(List<Term> terms) implements Blackboard.Line {
  /**
   * One term.
   *
   * @param sign the +, −, = or ≈ before it, if any
   * @param value in N·m and with its sign, if it is live
   */
  public record Term(
      String sign,
      Symbols symbols,
      Optional<Meaning> meaning,
      Optional<ToDoubleFunction<State>> value) {
    /** Whether it starts a side of the equation other than the first. */
    public boolean startsSide() {
      return sign.equals("=") || sign.equals("≈");
    }
  }

  /**
   * Reads {@link Notation}. A sign between spaces and outside brackets starts a term, and one that
   * ends in {@code @torque} has the colour of that {@link Meaning}.
   */
  public static Equation of(String text) {
    List<Term> terms = new ArrayList<>();
    String sign = "";
    int from = 0;
    int depth = 0;
    for (int i = 1; i < text.length() - 1; i++) {
      depth += "({".indexOf(text.charAt(i - 1)) >= 0 ? 1 : 0;
      depth -= ")}".indexOf(text.charAt(i - 1)) >= 0 ? 1 : 0;
      if (depth == 0 && text.substring(i - 1, i + 2).matches(" [+−=≈] ")) {
        terms.add(term(sign, text.substring(from, i)));
        sign = text.substring(i, i + 1);
        from = i + 1;
      }
    }
    terms.add(term(sign, text.substring(from)));
    if (terms.stream().noneMatch(Term::startsSide)) {
      throw new IllegalArgumentException("\"" + text + "\" has only one side.");
    }
    return new Equation(List.copyOf(terms));
  }

  private static Term term(String sign, String text) {
    String[] parts = text.strip().split(" @", 2);
    Optional<Meaning> meaning =
        parts.length == 1
            ? Optional.empty()
            : Optional.of(Meaning.valueOf(parts[1].toUpperCase(Locale.ROOT)));
    return new Term(sign, Notation.read(parts[0]), meaning, Optional.empty());
  }

  /** With one term on the left, whose value is the sum of the values of those on the right. */
  public static Equation live(String text, List<ToDoubleFunction<State>> right) {
    List<Term> terms = of(text).terms;
    if (terms.size() != right.size() + 1 || !terms.get(1).startsSide()) {
      throw new IllegalArgumentException("\"" + text + "\" needs a value for each term.");
    }
    ToDoubleFunction<State> left =
        state -> right.stream().mapToDouble(term -> term.applyAsDouble(state)).sum();
    return new Equation(
        IntStream.range(0, terms.size())
            .mapToObj(
                i ->
                    new Term(
                        terms.get(i).sign,
                        terms.get(i).symbols,
                        terms.get(i).meaning,
                        Optional.of(i == 0 ? left : right.get(i - 1))))
            .toList());
  }
}
