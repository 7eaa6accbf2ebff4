package org.polhode.system;

import java.util.Optional;
import org.polhode.math.Unit;

/** Puts a {@link SpinAnalysis} into one plain sentence. */
final class SpinSentence {
  private SpinSentence() {}

  static String of(SpinAnalysis analysis) {
    return switch (analysis.regime()) {
      case REST -> "At rest: with no torque, it stays that way.";
      case STEADY ->
          analysis.circledAxis().isEmpty()
              ? "All three moments are equal, so it spins steadily about any axis."
              : "Steady spin about "
                  + axis(analysis)
                  + ": stable, so a nudge only makes it wobble.";
      case BALANCED ->
          "Balanced exactly on the middle axis: unstable, so the least tilt would flip it.";
      case NEUTRAL ->
          "Steady spin about one of two equal axes: a nudge would make it roll slowly round.";
      case PRECESSION ->
          "%s precession: the axis circles L in %s, and ω the axis in %s."
              .formatted(
                  analysis.rank(analysis.circledAxis().orElseThrow()).equals("least")
                      ? "Direct"
                      : "Retrograde",
                  Unit.time(2 * Math.PI / analysis.precessionRate()),
                  period(analysis, 1));
      case WOBBLE ->
          "Circling %s: stable, with a wobble every %s."
              .formatted(axis(analysis), period(analysis, 1));
      case FLIPPING ->
          "Unstable, passing near the middle axis: first flip at %s, then every %s."
              .formatted(firstFlip(analysis).orElse("no finite time"), period(analysis, 0.5));
      case SEPARATRIX ->
          firstFlip(analysis)
              .map(
                  t ->
                      "On the separatrix: it flips once, at "
                          + t
                          + ", then nears the middle axis for ever.")
              .orElse("On the separatrix: it nears the middle axis for ever, and never flips.");
    };
  }

  private static String axis(SpinAnalysis analysis) {
    int axis = analysis.circledAxis().orElseThrow();
    return "axis " + (axis + 1) + ", of " + analysis.rank(axis) + " moment";
  }

  private static Optional<String> firstFlip(SpinAnalysis analysis) {
    return analysis.middleAxisZerosAfter(0).mapToObj(Unit::time).findFirst();
  }

  private static String period(SpinAnalysis analysis, double share) {
    return Unit.time(share * analysis.period().orElse(Double.POSITIVE_INFINITY));
  }
}
