package org.polhode.formula;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.polhode.io.BadInputException;

/** The numbers, names and signs of a formula, in plain spelling, each with its place. */
final class Tokens {
  static final int LONGEST = 400;

  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
  private static final Pattern TOKEN =
      Pattern.compile(
          "(\\d+\\.?\\d*|\\.\\d+)([eE][-+−]?\\d+)?|[A-Za-zω][A-Za-z0-9_₁₂₃]*|\\*\\*|⁻?[⁰¹²³⁴-⁹]+"
              + "|[^\\s\\h]");
  private static final Map<String, String> SPELLINGS = spellings();

  /** {@code at} counts characters from 0. The last token of a formula has no text. */
  record Token(String text, int at) {
    boolean is(String other) {
      return text.equals(other);
    }

    boolean isNumber() {
      return text.matches("-?\\.?\\d.*");
    }

    boolean isName() {
      return text.matches("[A-Za-zω].*");
    }
  }

  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private int next;

  Tokens(String text) {
    this.text = text;
    if (text.length() > LONGEST) {
      throw new BadInputException(
          "A formula has at most %s characters, and this has %s."
              .formatted(LONGEST, text.length()));
    }
    Matcher found = TOKEN.matcher(text);
    while (found.find()) {
      String word = found.group();
      if (RAISED.indexOf(word.charAt(0)) >= 0) {
        tokens.add(new Token("^", found.start()));
        word =
            word.chars()
                .mapToObj(raised -> String.valueOf("0123456789-".charAt(RAISED.indexOf(raised))))
                .collect(Collectors.joining());
      }
      tokens.add(new Token(SPELLINGS.getOrDefault(word, word.replace('−', '-')), found.start()));
    }
    tokens.add(new Token("", text.length()));
  }

  private static Map<String, String> spellings() {
    Map<String, String> plain = new LinkedHashMap<>();
    // In each line the first is the plain spelling of the rest.
    for (String line :
        List.of(
            "* × · ⋅ ∗",
            "/ ÷ ∕",
            "- –",
            "^ **",
            "( [",
            ") ]",
            "pi π Pi PI",
            "log ln",
            "sign sgn signum",
            "sqrt √",
            "asin arcsin",
            "acos arccos",
            "atan arctan",
            "wx ωx ω1 ω₁ w1",
            "wy ωy ω2 ω₂ w2",
            "wz ωz ω3 ω₃ w3")) {
      List<String> words = List.of(line.split(" "));
      words.forEach(word -> plain.put(word, words.get(0)));
    }
    return plain;
  }

  Token peek() {
    return tokens.get(next);
  }

  Token take() {
    Token token = peek();
    next = Math.min(next + 1, tokens.size() - 1);
    return token;
  }

  /** Takes the next token if it is this one. */
  boolean skip(String sign) {
    return peek().is(sign) && take().is(sign);
  }

  /** A refusal that quotes the formula about a token, with a mark before that. */
  BadInputException mistake(Token token, String words) {
    int from = Math.max(0, token.at - 20);
    int to = Math.min(text.length(), token.at + 20);
    String marked =
        (from > 0 ? "…" : "")
            + text.substring(from, token.at)
            + "▸"
            + text.substring(token.at, to)
            + (to < text.length() ? "…" : "");
    return new BadInputException(
        "At character %s of \"%s\": %s"
            .formatted(token.at + 1, marked.replaceAll("\\p{Cc}", " "), words));
  }
}
