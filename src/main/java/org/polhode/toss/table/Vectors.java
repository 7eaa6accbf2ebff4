package org.polhode.toss.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the headings that are a vector's components. */
final class Vectors {
  /** Three headings that differ only in an x, y and z, and what they have in common. */
  record Triple(List<Integer> indices, Heading stem) {}

  private Vectors() {}

  static boolean areIn(List<Heading> headings) {
    return !in(headings).isEmpty();
  }

  static List<Triple> in(List<Heading> headings) {
    Map<String, List<Integer>> places =
        IntStream.range(0, headings.size())
            .boxed()
            .collect(Collectors.groupingBy(i -> headings.get(i).name()));
    List<Triple> triples = new ArrayList<>();
    for (String letters : List.of("xyz", "123", "012")) {
      for (int x = 0; x < headings.size(); x++) {
        Heading heading = headings.get(x);
        for (int at = heading.name().indexOf(letters.charAt(0));
            at >= 0;
            at = heading.name().indexOf(letters.charAt(0), at + 1)) {
          int y = nearest(places, heading.with(at, letters.substring(1, 2)), x);
          int z = nearest(places, heading.with(at, letters.substring(2)), x);
          if (y >= 0 && z >= 0 && !heading.name().matches("\\d+")) {
            triples.add(new Triple(List.of(x, y, z), heading.stem(at)));
          }
        }
      }
    }
    return triples;
  }

  private static int nearest(Map<String, List<Integer>> places, Heading wanted, int to) {
    return places.getOrDefault(wanted.name(), List.of()).stream()
        .min(Comparator.comparingInt(i -> Math.abs(i - to - 1)))
        .orElse(-1);
  }
}
