package org.polhode.export;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Lesson;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Span;

/** A film's beats, step by step. A film that is not a lesson has one step of one beat. */
record Reel(List<List<Beat>> steps, double fps) {
  /** The seconds in which the camera goes from one step's view to the next. */
  private static final double GLIDE = 1.2;

  /** From one frame up to another. */
  record Chapter(String title, int first, int end) {}

  static Reel of(Scenario scenario, Schedule schedule, double fps) {
    return new Reel(List.of(List.of(new Beat(0, schedule, scenario, Beat.Words.NONE))), fps);
  }

  static Reel of(Lesson lesson, double fps, Consumer<String> warn) {
    List<List<Beat>> steps = new ArrayList<>();
    int frames = 0;
    for (int number = 1; number <= lesson.steps().size(); number++) {
      Storyboard board = new Storyboard(lesson.at(number), fps);
      steps.add(board.beats(frames));
      board.haste().ifPresent(warn);
      frames = (int) Schedule.checked(end(steps.get(number - 1)));
    }
    return new Reel(steps, fps);
  }

  private static int end(List<Beat> step) {
    return step.get(step.size() - 1).end();
  }

  List<Beat> beats() {
    return steps.stream().flatMap(List::stream).toList();
  }

  /** The beats end to end. Time starts afresh at each step. */
  Schedule schedule() {
    int frames = end(steps.get(steps.size() - 1));
    List<Span> ranges = beats().stream().map(beat -> beat.schedule().range()).toList();
    return new Schedule(
        new Span(
            ranges.stream().mapToDouble(Span::from).min().orElseThrow(),
            ranges.stream().mapToDouble(Span::to).max().orElseThrow()),
        frames,
        frames / fps,
        frame -> beatAt(frame).schedule().time(frame - beatAt(frame).first()));
  }

  private int stepAt(int frame) {
    int index = 0;
    while (index < steps.size() - 1 && end(steps.get(index)) <= frame) {
      index++;
    }
    return index;
  }

  Beat beatAt(int frame) {
    return steps.get(stepAt(frame)).stream()
        .filter(beat -> beat.first() <= frame)
        .reduce((earlier, later) -> later)
        .orElseThrow();
  }

  /** The beat's scenario, with the camera on its way from the step before, by the shorter turn. */
  Scenario scenarioAt(int frame) {
    Scenario now = beatAt(frame).scenario();
    if (remaining(frame) == 0) {
      return now;
    }
    double azimuth = now.get(Keys.AZIMUTH);
    double turn =
        glided(frame, step -> Math.IEEEremainder(step.get(Keys.AZIMUTH) - azimuth, 2 * Math.PI));
    return now.with(Keys.AZIMUTH, azimuth + turn)
        .with(Keys.ELEVATION, glided(frame, step -> step.get(Keys.ELEVATION)))
        .with(Keys.ZOOM, glided(frame, step -> step.get(Keys.ZOOM)));
  }

  /** A measure of a step, eased from that of the step before. */
  double glided(int frame, ToDoubleFunction<Scenario> measure) {
    int index = stepAt(frame);
    double now = measure.applyAsDouble(steps.get(index).get(0).scenario());
    double before = measure.applyAsDouble(steps.get(Math.max(0, index - 1)).get(0).scenario());
    return now + (before - now) * remaining(frame);
  }

  /** The share of the glide that is still to come. */
  private double remaining(int frame) {
    int index = stepAt(frame);
    int first = steps.get(index).get(0).first();
    double frames = Math.min(GLIDE * fps, end(steps.get(index)) - first);
    double done = index == 0 ? 1 : Math.min(1, (frame - first) / frames);
    return 1 - done * done * (3 - 2 * done);
  }

  List<Chapter> chapters() {
    List<Chapter> chapters = new ArrayList<>();
    for (List<Beat> step : steps) {
      String title = step.get(0).words().title();
      chapters.add(
          new Chapter(
              title.isEmpty() ? "Step " + (chapters.size() + 1) : title,
              step.get(0).first(),
              end(step)));
    }
    return chapters;
  }

  /** The words as WebVTT, with a cue for each beat. */
  byte[] subtitles() {
    StringBuilder file = new StringBuilder("WEBVTT\n");
    for (Beat beat : beats()) {
      String words = String.join("\n", beat.words().lines());
      if (!words.isEmpty()) {
        file.append('\n')
            .append(stamp(beat.first()))
            .append(" --> ")
            .append(stamp(beat.end()))
            .append('\n')
            .append(words.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"))
            .append('\n');
      }
    }
    return file.toString().getBytes(StandardCharsets.UTF_8);
  }

  private String stamp(int frame) {
    long ms = Math.round(1000 * (frame / fps));
    return String.format(
        Locale.ROOT,
        "%02d:%02d:%02d.%03d",
        ms / 3_600_000,
        ms / 60_000 % 60,
        ms / 1000 % 60,
        ms % 1000);
  }
}
