package org.polhode.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.polhode.dynamics.Motion;
import org.polhode.export.page.WebPage;
import org.polhode.io.BadInputException;
import org.polhode.math.Numerals;
import org.polhode.math.Unit;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.raster.MissingFonts;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Lesson;
import org.polhode.scenario.LessonEdits;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Span;

/**
 * An export, fully decided: what is shown, at what size, and at which instants. Making one is
 * quick, and refuses anything past the limits.
 */
public final class Film {
  static final int MOST_FRAMES = 216_000;

  private static final int SHORTEST_SIDE = 16;
  private static final Size LARGEST_PICTURE = new Size(7680, 4320);

  /** The most that OpenH264 encodes. */
  private static final Size LARGEST_VIDEO = new Size(4096, 2304);

  /** Browsers slow down any GIF frame shorter than two hundredths of a second. */
  private static final double FASTEST_GIF = 50;

  private static final double ORBIT_RATE = Math.toRadians(10);

  private final Scenario scenario;
  private final Format format;
  private final Settings options;
  private final List<String> notices = new ArrayList<>();
  private final Size size;
  private final double fps;
  private final Schedule schedule;
  private final Reel reel;
  private final Optional<String> strobing;

  public Film(Scenario scenario, Format format, Settings chosen) {
    this.scenario = scenario;
    this.format = format;
    options = (format == Format.GIF ? Preset.SMALL_GIF : Preset.SLIDE).options().overlaidBy(chosen);
    size = Options.SIZE.blamed(() -> fitted(options.get(Options.SIZE), format, notices));
    fps =
        format == Format.GIF
            ? Math.min(FASTEST_GIF, options.get(Options.FPS))
            : options.get(Options.FPS);
    if (fps < options.get(Options.FPS)) {
      notices.add("A GIF plays at most 50 frames a second, so it is written at 50.");
    }
    if (Options.appliesTo(Options.SIZE, format)) {
      MissingFonts.in("the caption", options.get(Options.CAPTION)).ifPresent(notices::add);
      MissingFonts.in(scenario).ifPresent(notices::add);
    }
    if (format == Format.SVG && scenario.charts().isEmpty()) {
      throw new BadInputException("An SVG holds the plots, and none is chosen.");
    }
    if (!get(Options.VARY).isBlank()) {
      Options.VARY.blamed(() -> WebPage.variation(scenario, get(Options.VARY)));
    }

    if (get(Options.LESSON)) {
      Lesson lesson =
          LessonEdits.updated(scenario)
              .lesson()
              .orElseThrow(
                  () ->
                      new BadInputException(Options.LESSON.key(), "This scenario has no lesson."));
      if (!scenario.lesson().equals(Optional.of(lesson))) {
        notices.add("Your changes are to step " + scenario.get(Keys.STEP) + " alone.");
      }
      reel = Reel.of(lesson, fps, notices::add);
      schedule = reel.schedule();
    } else {
      schedule = plainSchedule();
      reel = Reel.of(scenario, schedule, fps);
    }
    strobing = mayStrobe() ? new Strobing(() -> false).atOpenings(reel) : Optional.empty();
    strobing.ifPresent(notices::add);
  }

  private Schedule plainSchedule() {
    Motion motion = scenario.solve();
    Schedule plain =
        format.hasRange()
            ? Schedule.over(
                range(motion, options, scenario),
                options.find(Options.SPEED).orElse(scenario.speed()),
                fps,
                scenario.get(Keys.SLOW_MOTION),
                motion)
            : Schedule.at(options.find(Options.AT).orElse(scenario.stillTime()));
    motion.checkReach(plain.time(0));
    motion.checkReach(plain.time(plain.frames() - 1));
    return plain;
  }

  private boolean mayStrobe() {
    return Options.appliesTo(Options.BLUR, format) && !get(Options.BLUR);
  }

  /** A warning of a spin that becomes too fast only later: the notices tell of any other. */
  Optional<String> laterStrobing(BooleanSupplier cancelled) {
    return mayStrobe() && strobing.isEmpty()
        ? new Strobing(cancelled).throughout(reel)
        : Optional.empty();
  }

  /** What the file will be, in a line. */
  public String summary() {
    String seconds = Numerals.brief(schedule.seconds(), 3) + " s";
    boolean lesson = scenario.lesson().isPresent();
    return switch (format) {
      case MP4, WEBM, GIF, PNG_SEQUENCE -> schedule.frames() + " frames, " + seconds + ".";
      case PNG, SVG -> "One instant.";
      case CSV -> "A table of " + (schedule.frames() + 1) + " rows.";
      case GLB ->
          "A 3D model%s that moves for %s, for slides or Blender. It has no text or plots."
              .formatted(lesson ? " of this step alone" : "", seconds);
      case HTML ->
          "One web page that plays %s, with no network. Students can scrub and orbit it."
              .formatted(lesson ? "every step of the lesson" : seconds);
    };
  }

  Reel reel() {
    return reel;
  }

  private static Size fitted(Size asked, Format format, List<String> notices) {
    Size limit = format.isVideo() ? LARGEST_VIDEO : LARGEST_PICTURE;
    if (Math.min(asked.width(), asked.height()) < SHORTEST_SIDE || !asked.fitsIn(limit)) {
      throw new BadInputException(
          "%s is out of range: %s can be from 16x16 to %s."
              .formatted(asked, format.isVideo() ? "a video" : "a picture", limit));
    }
    Size even = new Size(asked.width() & ~1, asked.height() & ~1);
    if (format != Format.MP4 || even.equals(asked)) {
      return asked;
    }
    notices.add("MP4 needs even sides, so " + asked + " is written as " + even + ".");
    return even;
  }

  private static Span range(Motion motion, Settings options, Scenario scenario) {
    double from = options.has(Options.FROM) ? options.get(Options.FROM) : scenario.times().least();
    double to = options.find(Options.TO).orElse(scenario.times().most());
    if (options.has(Options.PERIODS)) {
      double period =
          motion
              .period()
              .orElseThrow(
                  () ->
                      new BadInputException(
                          Options.PERIODS.key(), "This motion has no period. Give an end time."));
      to = from + options.get(Options.PERIODS) * period;
    }
    if (!(to > from)) {
      throw new BadInputException(
          Options.TO.key(),
          "The end, %s, must come after the start, %s."
              .formatted(Unit.SECOND.format(to, 6), Unit.SECOND.format(from, 6)));
    }
    return new Span(from, to);
  }

  public Scenario scenario() {
    return scenario;
  }

  public Format format() {
    return format;
  }

  public Size size() {
    return size;
  }

  double fps() {
    return fps;
  }

  public Schedule schedule() {
    return schedule;
  }

  WebPage page() {
    return new WebPage(
        scenario,
        schedule.range(),
        options.find(Options.SPEED).orElse(scenario.speed()),
        get(Options.THEME),
        get(Options.CAPTION),
        get(Options.SENTENCE),
        get(Options.VARY));
  }

  /** What was adjusted to suit the format. */
  public List<String> notices() {
    return List.copyOf(notices);
  }

  /** An option's value, or its default if it does not apply to this format. */
  <T> T get(Parameter<T> option) {
    return (Options.appliesTo(option, format, options) ? options : Settings.EMPTY).get(option);
  }

  /** The scenario at a frame. In a loop, an orbiting camera makes a whole number of turns. */
  Scenario scenarioAt(int frame) {
    Scenario shown = reel.scenarioAt(frame);
    if (!get(Options.ORBIT)) {
      return shown;
    }
    double sweep = ORBIT_RATE * schedule.seconds();
    if (options.has(Options.PERIODS) && !get(Options.LESSON)) {
      sweep = 2 * Math.PI * Math.max(1, Math.rint(sweep / (2 * Math.PI)));
    }
    return shown.with(Keys.AZIMUTH, shown.get(Keys.AZIMUTH) + sweep * frame / schedule.frames());
  }
}
