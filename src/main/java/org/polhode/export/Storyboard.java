package org.polhode.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.polhode.dynamics.Motion;
import org.polhode.export.Beat.Words;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Lesson;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.Suspense;
import org.polhode.scene.Span;

/**
 * Times one step of a lesson. It plays while its words are read. A step with a question has three
 * beats: a pause to read and think, the run up to the answer's time, and the answer.
 */
final class Storyboard {
  /** In seconds of film, as are the next two. */
  private static final double SHORTEST_STEP = 8;

  private static final double THINKING = 3;
  private static final double SETTLING = 1.5;

  /** The most of a stated length that the run up to an answer may take. */
  private static final double WATCHED_SHARE = 0.6;

  private final Scenario scenario;
  private final Lesson.Step step;
  private final Motion motion;
  private final double fps;
  private final double start;

  Storyboard(Scenario scenario, double fps) {
    this.scenario = scenario;
    this.fps = fps;
    step = scenario.step().orElseThrow();
    motion = scenario.solve();
    start = reachable(Math.max(scenario.times().least(), scenario.get(Keys.TIME)));
  }

  /** The step's beats, from a frame of the film on. */
  List<Beat> beats(int first) {
    if (step.asks()) {
      return questioning(first);
    }
    Words words = opening();
    int frames =
        frames(step.length().orElse(Math.max(SHORTEST_STEP, SETTLING + words.readingTime())));
    Schedule schedule = scenario.get(Keys.PAUSED) ? held(frames) : played(start, frames);
    return List.of(new Beat(first, schedule, scenario, words));
  }

  /** A warning, if the step states a length in which its words cannot be read. */
  Optional<String> haste() {
    double needed = opening().readingTime() + (step.asks() ? closing().readingTime() : 0);
    return step.length().orElse(needed) < needed
        ? Optional.of(
            "The words of step %s take about %s s to read, which is more than its length."
                .formatted(scenario.get(Keys.STEP), (int) Math.ceil(needed)))
        : Optional.empty();
  }

  private List<Beat> questioning(int first) {
    double due = Math.max(start, Suspense.answerTime(scenario, motion));
    Optional<Schedule> watched = due > start ? Optional.of(watched(due)) : Optional.empty();
    double asking = THINKING + opening().readingTime();
    double telling = THINKING + closing().readingTime();
    int holds =
        step.length().isPresent()
            ? frames(step.length().getAsDouble()) - watched.map(Schedule::frames).orElse(0)
            : frames(asking + telling);
    int pause = (int) Math.max(1, holds * asking / (asking + telling));
    Scenario concealed = scenario.with(Keys.CONCEALED, true);
    List<Beat> beats = new ArrayList<>(List.of(new Beat(first, held(pause), concealed, opening())));
    watched.ifPresent(run -> beats.add(new Beat(first + pause, run, concealed, opening())));
    int answered = beats.get(beats.size() - 1).end();
    beats.add(new Beat(answered, played(due, Math.max(1, holds - pause)), scenario, closing()));
    return beats;
  }

  /** It is played faster if it would crowd the words out of a stated length. */
  private Schedule watched(double due) {
    Span range = new Span(start, due);
    double most = WATCHED_SHARE * step.length().orElse(Double.POSITIVE_INFINITY);
    double fitting = range.length() / most;
    Schedule usual = over(range, Math.max(scenario.speed(), fitting));
    return usual.seconds() > most ? Schedule.over(range, fitting, fps, false, motion) : usual;
  }

  private Schedule over(Span range, double speed) {
    return Schedule.over(range, speed, fps, scenario.get(Keys.SLOW_MOTION), motion);
  }

  private Schedule held(int frames) {
    return new Schedule(new Span(start, start), frames, frames / fps, frame -> start);
  }

  private Schedule played(double from, int frames) {
    double speed = scenario.speed();
    Schedule ample = over(new Span(from, from + (frames + 1) * speed / fps), speed);
    DoubleUnaryOperator time =
        frame -> reachable(ample.time((int) Math.min(frame, ample.frames() - 1)));
    Span range = new Span(from, time.applyAsDouble(frames));
    motion.checkReach(range.to());
    return new Schedule(range, frames, frames / fps, time::applyAsDouble);
  }

  /** A recording stays at its end. */
  private double reachable(double time) {
    return scenario.extent().map(times -> times.clamp(time)).orElse(time);
  }

  private int frames(double seconds) {
    return (int) Math.max(1, Schedule.checked(Math.rint(seconds * fps)));
  }

  private Words opening() {
    return new Words(
        line(step.title()),
        line(step.text()),
        line(step.question()),
        choices(false),
        step.asks() ? "" : line(step.answer()));
  }

  private Words closing() {
    return new Words(
        line(step.title()), "", line(step.question()), choices(true), line(step.answer()));
  }

  private List<String> choices(boolean onlyRight) {
    return IntStream.range(0, step.choices().size())
        .filter(i -> !onlyRight || step.choices().get(i).right())
        .mapToObj(
            i ->
                (onlyRight ? "Answer " : "")
                    + (char) ('A' + i)
                    + ": "
                    + line(step.choices().get(i).text()))
        .toList();
  }

  private static String line(String text) {
    return text.replaceAll("[\\s\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]+", " ").strip();
  }
}
