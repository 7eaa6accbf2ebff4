package org.polhode.formula;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.polhode.formula.Tokens.Token;
import org.polhode.io.BadInputException;
import org.polhode.io.Spelling;

/**
 * Checks a formula, and spells it and its rate of change out for exp4j, which by itself can neither
 * say where a mistake is nor where a formula jumps. Nothing that was typed is passed on as it
 * stands: variable i becomes {@code v(i)}, and the side that switch i is held on {@code side(i)}.
 */
final class Translation {
  private static final int DEEPEST = 24;
  private static final int MOST_SWITCHES = 24;
  private static final String NIL = "0";

  /** The smooth functions, with their derivatives at #. */
  private static final Map<String, String> SMOOTH =
      Map.ofEntries(
          Map.entry("sin", "cos(#)"),
          Map.entry("cos", "(0-sin(#))"),
          Map.entry("tan", "(1+tan(#)^2)"),
          Map.entry("asin", "(1/sqrt(1-#^2))"),
          Map.entry("acos", "(0-1/sqrt(1-#^2))"),
          Map.entry("atan", "(1/(1+#^2))"),
          Map.entry("sinh", "cosh(#)"),
          Map.entry("cosh", "sinh(#)"),
          Map.entry("tanh", "(1-tanh(#)^2)"),
          Map.entry("exp", "exp(#)"),
          Map.entry("log", "(1/#)"),
          Map.entry("log10", "(1/(#*log(10)))"),
          Map.entry("sqrt", "(0.5/sqrt(#))"));

  private static final List<String> FUNCTIONS =
      Stream.concat(SMOOTH.keySet().stream(), Stream.of("step", "sign", "abs", "min", "max"))
          .sorted()
          .toList();

  /** A value, and its rate of change with t alone. Each can stand as an operand. */
  record Term(String value, String rate) {}

  /** Where {@code guard} changes sign the formula jumps, or else only has a corner. */
  record Switch(String guard, boolean jumps) {}

  private final Tokens tokens;
  private final List<String> variables;
  private final int firstSwitch;
  private final Set<String> used = new HashSet<>();
  private final List<Switch> switches = new ArrayList<>();
  private final List<String> frequencies = new ArrayList<>();
  private final Term whole;
  private int depth;

  Translation(String text, List<String> variables, int firstSwitch) {
    tokens = new Tokens(text);
    this.variables = variables;
    this.firstSwitch = firstSwitch;
    if (text.isEmpty()) {
      throw new BadInputException("The formula is empty. Write 0 for nothing.");
    }
    whole = sum();
    if (!tokens.peek().is("")) {
      throw stray(tokens.peek());
    }
  }

  Term whole() {
    return whole;
  }

  Set<String> used() {
    return Set.copyOf(used);
  }

  /** Those within another come before it. */
  List<Switch> switches() {
    return switches;
  }

  /** The rates of the angles of its sines and cosines. */
  List<String> frequencies() {
    return frequencies;
  }

  private static String join(String left, String sign, String right) {
    return "(" + left + sign + right + ")";
  }

  private static String times(String rate, String factor) {
    return rate.equals(NIL) ? NIL : join(rate, "*", factor);
  }

  private static String add(String left, String sign, String right) {
    return right.equals(NIL) ? left : join(left, sign, right);
  }

  private Term sum() {
    Term sum = product();
    while (tokens.peek().is("+") || tokens.peek().is("-")) {
      String sign = tokens.take().text();
      Term next = product();
      sum = new Term(join(sum.value, sign, next.value), add(sum.rate, sign, next.rate));
    }
    return sum;
  }

  private Term product() {
    Term left = signed();
    while (true) {
      if (tokens.skip("/")) {
        Term right = signed();
        String value = join(left.value, "/", right.value);
        String above = add(left.rate, "-", times(right.rate, value));
        left = new Term(value, times(above, join("1", "/", right.value)));
      } else if (tokens.skip("*") || tokens.peek().isName() || tokens.peek().is("(")) {
        Term right = signed();
        left =
            new Term(
                join(left.value, "*", right.value),
                add(times(left.rate, right.value), "+", times(right.rate, left.value)));
      } else {
        return left;
      }
    }
  }

  private Term signed() {
    if (++depth > DEEPEST) {
      throw tokens.mistake(tokens.peek(), "a formula is nested at most " + DEEPEST + " deep.");
    }
    Term term;
    if (tokens.skip("-")) {
      Term inner = signed();
      term = new Term(join(NIL, "-", inner.value), add(NIL, "-", inner.rate));
    } else {
      term = tokens.skip("+") ? signed() : power();
    }
    depth--;
    return term;
  }

  private Term power() {
    Term base = atom();
    if (!tokens.skip("^")) {
      return base;
    }
    Term exponent = signed();
    String value = join(base.value, "^", exponent.value);
    String lowered = join(base.value, "^", join(exponent.value, "-", "1"));
    return new Term(
        value,
        add(
            times(base.rate, join(exponent.value, "*", lowered)),
            "+",
            times(exponent.rate, join(value, "*", "log(" + base.value + ")"))));
  }

  private Term atom() {
    Token token = tokens.take();
    if (token.isNumber()) {
      double number = Double.parseDouble(token.text());
      if (Double.isInfinite(number)) {
        throw tokens.mistake(token, "this number is too large.");
      }
      return constant(tokens.skip("°") ? Math.toRadians(number) : number);
    }
    if (token.is("(")) {
      Term inner = sum();
      close(token);
      return inner;
    }
    if (token.isName()) {
      return FUNCTIONS.contains(token.text()) ? call(token) : named(token);
    }
    throw token.is("") || "*/^),".contains(token.text())
        ? tokens.mistake(token, "a number or a name is missing here.")
        : stray(token);
  }

  private static Term constant(double number) {
    return new Term("(" + number + ")", NIL);
  }

  private void close(Token opening) {
    if (tokens.peek().is("")) {
      throw tokens.mistake(opening, "this bracket is never closed. Add a ).");
    }
    if (!tokens.skip(")")) {
      throw stray(tokens.peek());
    }
  }

  private Term named(Token name) {
    if (name.is("pi") || name.is("e")) {
      return constant(name.is("pi") ? Math.PI : Math.E);
    }
    if (!variables.contains(name.text())) {
      throw tokens.mistake(name, name.text() + " is not known here. " + mend(name.text()));
    }
    used.add(name.text());
    return new Term(
        "v(" + variables.indexOf(name.text()) + ")", name.is(Arithmetic.TIME) ? "1" : NIL);
  }

  private String mend(String name) {
    boolean called = tokens.peek().is("(");
    List<String> values = Stream.concat(variables.stream(), Stream.of("pi")).toList();
    List<String> known = called ? FUNCTIONS : values;
    String likely = Spelling.nearest(name.toLowerCase(Locale.ROOT), known);
    for (int cut = 1; cut < name.length(); cut++) {
      String head = name.substring(0, cut);
      String tail = name.substring(cut);
      if (FUNCTIONS.contains(head) && values.contains(tail)) {
        likely = head + "(" + tail + ")";
      } else if (values.contains(head) && known.contains(tail)) {
        likely = head + "*" + tail;
      }
    }
    return "Did you mean %s? The %s are %s."
        .formatted(likely, called ? "functions" : "names", String.join(", ", known));
  }

  private Term call(Token name) {
    Token opening = tokens.take();
    if (!opening.is("(")) {
      throw tokens.mistake(
          name,
          "%s needs brackets, as in %s(%s)%s."
              .formatted(
                  name.text(),
                  name.text(),
                  opening.isName() || opening.isNumber() ? opening.text() : "t",
                  opening.is("^") ? "^2" : ""));
    }
    Term x = sum();
    if (name.is("min") || name.is("max")) {
      if (!tokens.skip(",")) {
        throw tokens.mistake(name, "it takes two values, as in " + name.text() + "(t, 1).");
      }
      Term y = sum();
      close(opening);
      String side =
          side(name, name.is("max") ? join(x.value, "-", y.value) : join(y.value, "-", x.value));
      return new Term(
          "%s(%s,%s)".formatted(name.text(), x.value, y.value),
          "pick(%s,%s,%s)".formatted(side, x.rate, y.rate));
    }
    close(opening);
    if (name.is("sin") || name.is("cos")) {
      frequencies.add(x.rate);
    }
    String plain = name.text() + "(" + x.value + ")";
    String derivative = SMOOTH.get(name.text());
    if (derivative != null) {
      return new Term(plain, times(x.rate, derivative.replace("#", x.value)));
    }
    String side = side(name, x.value);
    return name.is("abs")
        ? new Term(plain, times(x.rate, side))
        : new Term(
            "held(%s,%s)".formatted(name.is("step") ? "pick(" + side + ",1,0)" : side, x.value),
            NIL);
  }

  private String side(Token name, String guard) {
    if (switches.size() == MOST_SWITCHES) {
      throw tokens.mistake(
          name, "a formula has at most " + MOST_SWITCHES + " of step, sign, abs, min and max.");
    }
    switches.add(new Switch(guard, name.is("step") || name.is("sign")));
    return "side(" + (firstSwitch + switches.size() - 1) + ")";
  }

  private BadInputException stray(Token token) {
    return tokens.mistake(
        token,
        switch (token.text()) {
          case ")" -> "this bracket closes nothing. Remove it, or add a ( before it.";
          case "," ->
              "a comma belongs only in min and max. Write decimals with a point, as in 0.5.";
          case "<", ">", "≤", "≥", "?" -> "there are no comparisons. For t > 1, write step(t - 1).";
          case "=" -> "write only what comes after the equals sign.";
          case "|" -> "write abs(x) for |x|.";
          default ->
              token.isNumber()
                  ? "a sign is missing before this number, such as * or +."
                  : "this sign has no meaning in a formula. The signs are + - * / ^ and brackets.";
        });
  }
}
