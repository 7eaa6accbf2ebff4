package org.polhode.scenario;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.polhode.io.BadInputException;
import org.polhode.io.Spelling;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.internal.TomlLexer;
import org.tomlj.internal.TomlParser;
import org.tomlj.internal.antlr.v4.runtime.BailErrorStrategy;
import org.tomlj.internal.antlr.v4.runtime.CharStreams;
import org.tomlj.internal.antlr.v4.runtime.CommonTokenStream;
import org.tomlj.internal.antlr.v4.runtime.Token;
import org.tomlj.internal.antlr.v4.runtime.misc.ParseCancellationException;

/**
 * Parsed TOML. The library's cost grows much faster than the number of errors, or of empty lines in
 * a row, so it is given neither: only the lines that have something in them, up to the first error.
 *
 * @param kept the number in the user's text of each line that was parsed
 */
record TomlText(TomlParseResult toml, List<Integer> kept) {
  /** Text this short is quick however many errors it has. */
  private static final int SHORT = 4000;

  /** The user's number for a line that the library names. */
  int line(int parsed) {
    return kept.isEmpty() ? 1 : kept.get(Math.min(parsed, kept.size()) - 1);
  }

  /** Refuses text with an error. */
  static TomlText read(String text, String name) {
    TomlText exact = parse(text, name);
    TomlText parsed = exact.toml.hasErrors() ? parse(asCopied(text), name) : exact;
    if (!parsed.toml.hasErrors()) {
      return parsed;
    }
    TomlParseError error = parsed.toml.errors().get(0);
    int at = Math.min(error.position().line(), parsed.kept.size());
    List<String> lines = text.lines().limit(parsed.line(at)).map(String::strip).toList();
    String shown = lines.get(lines.size() - 1);
    String before = at < 2 ? "" : lines.get(parsed.line(at - 1) - 1);
    throw new BadInputException(
        "%s, line %s: %s is not valid TOML. %s"
            .formatted(
                name,
                lines.size(),
                Spelling.quoted(shown),
                TomlSlips.mend(error, shown, before, parsed::line)));
  }

  /** Undoes what copying from a web page or a chat adds: no-break spaces and a code fence. */
  private static String asCopied(String text) {
    return text.replace('\u00A0', ' ').replaceAll("(?m)^```\\w*$", "");
  }

  static TomlText parse(String text, String name) {
    List<String> lines = text.lines().toList();
    List<Integer> kept = filledLines(String.join("\n", lines) + "\n", lines.size());
    String dense =
        kept.stream().map(line -> lines.get(line - 1) + "\n").collect(Collectors.joining());
    try {
      return new TomlText(
          Toml.parse(
              dense.length() <= SHORT ? dense : toFirstError(dense), TomlParseOptions.sourceless()),
          kept);
    } catch (StackOverflowError e) {
      throw new BadInputException(name + ": its brackets are nested too deeply.");
    }
  }

  private static TomlLexer lexer(String text) {
    TomlLexer lexer = new TomlLexer(CharStreams.fromString(text));
    lexer.removeErrorListeners();
    return lexer;
  }

  /** The lexer tells a blank line or a comment from a line within a text. */
  private static List<Integer> filledLines(String text, int count) {
    boolean[] empty = new boolean[count + 2];
    TomlLexer lexer = lexer(text);
    boolean filled = false;
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      if (token.getType() == TomlLexer.NewLine) {
        empty[token.getLine()] = !filled;
        filled = false;
      } else {
        filled |= token.getType() != TomlLexer.Comment && token.getType() != TomlLexer.WS;
      }
    }
    return IntStream.rangeClosed(1, count).filter(line -> !empty[line]).boxed().toList();
  }

  /** The library has no option to stop at an error, so its grammar is first run alone. */
  private static String toFirstError(String text) {
    TomlLexer lexer = lexer(text);
    TomlParser parser = new TomlParser(new CommonTokenStream(lexer));
    parser.removeErrorListeners();
    parser.setErrorHandler(new BailErrorStrategy());
    parser.setBuildParseTree(false);
    try {
      parser.toml();
      return text;
    } catch (ParseCancellationException error) {
      int read = text.offsetByCodePoints(0, lexer.getInputStream().index());
      String start = text.substring(0, Math.min(text.length(), read + 200));
      return Toml.parse(start).hasErrors() ? start : text;
    }
  }
}
