package org.polhode.equation;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.polhode.dynamics.DynamicalSystem;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.State;
import org.polhode.io.Resources;

/** A system's equations, and the few words that go with them. */
public record Blackboard(String title, List<Line> lines) {
  /** An equation, or words. */
  public sealed interface Line permits Equation, Note, Verdict {}

  /** Says what the equations below it are, or what their letters stand for. */
  public record Note(String text) implements Line {}

  /** Says what will happen, and so is withheld while a prediction is awaited. */
  public record Verdict(String text) implements Line {}

  /** A motion or a mechanism that writes its own equations, with live terms. */
  public interface Live {
    /** For as long as it is left alone after a state. */
    Blackboard blackboard(State start);
  }

  /** Those of a run from a time on: its own, or else its system's in {@code assets/equations}. */
  public static Blackboard of(DynamicalSystem system, Motion motion, double since) {
    Object source = motion instanceof MechanismMotion solved ? solved.mechanism() : motion;
    return source instanceof Live live
        ? live.blackboard(motion.at(since))
        : read(
            new String(
                Resources.asset("equations/" + system.name() + ".txt"), StandardCharsets.UTF_8));
  }

  /** The first line is the title. Each other is an {@link Equation}, or after "# " a note. */
  static Blackboard read(String text) {
    List<String> lines = text.lines().toList();
    return new Blackboard(
        lines.get(0),
        lines.stream()
            .skip(1)
            .<Line>map(
                line -> line.startsWith("# ") ? new Note(line.substring(2)) : Equation.of(line))
            .toList());
  }

  /** The value of every live term. */
  public List<ToDoubleFunction<State>> values() {
    return lines.stream()
        .filter(Equation.class::isInstance)
        .flatMap(line -> ((Equation) line).terms().stream())
        .flatMap(term -> term.value().stream())
        .toList();
  }
}
