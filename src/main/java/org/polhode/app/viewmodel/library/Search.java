package org.polhode.app.viewmodel.library;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the entries that have every word of a query, whatever their case and accents. */
final class Search {
  private static final Pattern WORD = Pattern.compile("\\d+(\\.\\d+)+|[\\p{L}\\p{N}]+");
  private static final Pattern IGNORED = Pattern.compile("\\p{M}|\\b(section|chapter) +(?=\\d)");

  /** An entry's words with those of one source, so that a number is sought in the book named. */
  private record Wording(Entry entry, List<String> words) {}

  private final List<Wording> wordings;

  Search(List<Entry> entries) {
    wordings = entries.stream().flatMap(Search::wordings).toList();
  }

  private static Stream<Wording> wordings(Entry entry) {
    // A figure in the description, such as 5.41 days, is no section.
    List<String> own =
        words(String.join(" ", entry.name(), entry.topic(), entry.title(), entry.description()))
            .filter(word -> !word.contains("."))
            .toList();
    return Stream.concat(Stream.of(""), entry.sources().stream())
        .map(source -> new Wording(entry, Stream.concat(own.stream(), words(source)).toList()));
  }

  private static Stream<String> words(String text) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    return WORD.matcher(IGNORED.matcher(plain).replaceAll("")).results().map(MatchResult::group);
  }

  /** By the starts of words, so "top" does not find "stops"; failing that, by any part of them. */
  List<Entry> find(String query) {
    List<String> terms = words(query).toList();
    List<Entry> found = having(terms, String::startsWith);
    return found.isEmpty() ? having(terms, String::contains) : found;
  }

  private List<Entry> having(List<String> terms, BiPredicate<String, String> fits) {
    return wordings.stream()
        .filter(
            wording ->
                terms.stream()
                    .allMatch(term -> wording.words.stream().anyMatch(w -> fits.test(w, term))))
        .map(Wording::entry)
        .distinct()
        .toList();
  }
}
