package org.polhode.scenario;

import java.util.List;
import org.polhode.io.BadInputException;
import org.polhode.io.Spelling;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.internal.TomlLexer;
import org.tomlj.internal.TomlParser;
import org.tomlj.internal.antlr.v4.runtime.BailErrorStrategy;
import org.tomlj.internal.antlr.v4.runtime.CharStreams;
import org.tomlj.internal.antlr.v4.runtime.CommonTokenStream;
import org.tomlj.internal.antlr.v4.runtime.misc.ParseCancellationException;

/** Parses TOML in time that grows only with its length, and explains its first error. */
final class TomlText {
  /** Text this short is quick however many errors it has. */
  private static final int SHORT = 4000;

  private TomlText() {}

  /** Refuses text with an error. */
  static TomlParseResult read(String text, String name) {
    TomlParseResult exact = parse(text, name);
    TomlParseResult toml = exact.hasErrors() ? parse(asCopied(text), name) : exact;
    if (!toml.hasErrors()) {
      return toml;
    }
    TomlParseError error = toml.errors().get(0);
    List<String> lines = text.lines().limit(error.position().line()).map(String::strip).toList();
    List<String> filled = lines.stream().filter(line -> !line.isEmpty()).toList();
    String shown = filled.isEmpty() ? "" : filled.get(filled.size() - 1);
    throw new BadInputException(
        "%s, line %s: %s is not valid TOML. %s"
            .formatted(
                name,
                lines.lastIndexOf(shown) + 1,
                Spelling.quoted(shown),
                TomlSlips.mend(
                    error, shown, filled.size() < 2 ? "" : filled.get(filled.size() - 2))));
  }

  /** Undoes what copying from a web page or a chat adds: no-break spaces and a code fence. */
  private static String asCopied(String text) {
    return text.replace('\u00A0', ' ').replaceAll("(?m)^```\\w*$", "");
  }

  static TomlParseResult parse(String text, String name) {
    try {
      return Toml.parse(text.length() <= SHORT ? text : toFirstError(text));
    } catch (StackOverflowError e) {
      throw new BadInputException(name + ": its brackets are nested too deeply.");
    }
  }

  /**
   * The library recovers from each error at a cost that grows with their number, and has no option
   * to stop. So its grammar is first run alone, to find where the text can be cut off.
   */
  private static String toFirstError(String text) {
    TomlLexer lexer = new TomlLexer(CharStreams.fromString(text));
    TomlParser parser = new TomlParser(new CommonTokenStream(lexer));
    lexer.removeErrorListeners();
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
