package org.polhode.export.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.Quantity;
import org.polhode.math.Unit;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Lesson;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.Suspense;
import org.polhode.scenario.Viewpoint;
import org.polhode.scene.Camera;
import org.polhode.scene.Frame;
import org.polhode.scene.Pane;
import org.polhode.scene.Plot;
import org.polhode.scene.Span;
import org.polhode.scene.Theme;
import org.polhode.stage.Run;

/** One run, sampled at evenly spaced keys in each look and frame of reference. */
final class Take {
  /** The turn between keys, in rad, unless that would be more keys than a screen can show. */
  private static final double TURN = 0.2;

  private static final double FEWEST_A_SECOND = 8;
  private static final double MOST_A_SECOND = 60;

  private static final List<Viewpoint> VIEWPOINTS =
      List.of(Viewpoint.SPACE, Viewpoint.BODY, Viewpoint.BOTH);

  record Key(String text, int rgb, Switches.Need need) {}

  record Heading(String title, String note, Camera camera) {}

  /** The words of a frame, which seldom change from key to key. */
  record Dressing(List<Heading> panes, List<Key> legend) {}

  /**
   * A track for each frame of reference. Each key of it is a dressing's number and then, for each
   * pane, the row that lists its items. That of both frames is empty if it is just the other two.
   */
  record Reel(Looks.Look look, List<List<List<Integer>>> tracks) {}

  record Clock(double from, double to, double start, double speed, String unit, double unitSize) {}

  /** What the player is given. {@code answerAt} matters only if the step asks a question. */
  record Clip(
      String value,
      Clock clock,
      double answerAt,
      String sentence,
      String frame,
      List<Reel> reels,
      List<Dressing> dressings,
      int shown,
      List<Switches.Switch> layers,
      List<List<Graph>> plots) {}

  private final Scenario scenario;
  private final Run run;
  private final Span range;
  private final double speed;
  private final double answerAt;
  private final int intervals;
  private final String value;
  private final Switches switches;
  private final Map<Dressing, Integer> dressings = new LinkedHashMap<>();

  /** The layers that have been seen to matter. */
  private int used;

  Take(Scenario scenario, Span asked, double speed, String value, BooleanSupplier cancelled) {
    this.scenario = scenario;
    this.speed = speed;
    this.value = value;
    switches = new Switches(scenario);
    run = new Run(scenario, cancelled);
    Motion motion = run.motion();
    boolean asks = scenario.step().filter(Lesson.Step::asks).isPresent();
    answerAt = asks ? Suspense.answerTime(scenario, motion) : asked.from();
    range = new Span(asked.from(), Math.max(asked.to(), answerAt));
    motion.checkReach(range.to());
    double rate =
        IntStream.rangeClosed(0, 32)
            .mapToDouble(i -> motion.at(range.from() + range.length() * i / 32).omega().getNorm())
            .reduce(motion.rateOf(Quantity.OMEGA.get(0)), Math::max);
    double each = Math.max(FEWEST_A_SECOND, Math.min(MOST_A_SECOND, rate * speed / TURN));
    intervals = (int) Math.max(1, Math.min(1e9, Math.ceil(each * range.length() / speed)));
  }

  int keys() {
    return intervals + 1;
  }

  double time(int key) {
    return key == intervals ? range.to() : range.from() + range.length() * key / intervals;
  }

  /** {@code allowance} is the numbers that other layers than the scenario's may add at each key. */
  Clip record(Store store, Theme theme, boolean sentence, long allowance, Runnable afterKey) {
    List<Looks.Look> looks = looks(theme, allowance);
    List<Reel> reels = new ArrayList<>();
    List<Runnable> recorders = new ArrayList<>();
    for (Looks.Look look : looks) {
      List<List<List<Integer>>> tracks = new ArrayList<>();
      for (Viewpoint viewpoint : VIEWPOINTS) {
        List<List<Integer>> track = new ArrayList<>();
        IntFunction<List<Integer>> keys = track(look, viewpoint, store, theme);
        if (viewpoint != Viewpoint.BOTH || !bothIsThePair(look, theme)) {
          recorders.add(() -> track.add(keys.apply(track.size())));
        }
        tracks.add(track);
      }
      reels.add(new Reel(look, tracks));
      used |= look.fixed() ^ looks.get(0).fixed();
    }
    for (int key = 0; key < keys(); key++) {
      recorders.forEach(Runnable::run);
      afterKey.run();
    }
    Unit unit = Unit.forTime(range.length());
    double start = Math.max(range.from(), Math.min(range.to(), scenario.get(Keys.TIME)));
    return new Clip(
        value,
        new Clock(range.from(), range.to(), start, speed, unit.symbol(), unit.size()),
        answerAt,
        sentence ? run.motion().summary() : "",
        scenario.get(Keys.FRAME).label(),
        reels,
        List.copyOf(dressings.keySet()),
        switches.exported(),
        switches.among(used),
        scenario.charts().stream()
            .filter(c -> !c.isEquations())
            .map(c -> pages(c, theme))
            .toList());
  }

  List<Looks.Look> looks(Theme theme, long allowance) {
    return new Looks(switches, set -> probe(set, theme), set -> cost(set, theme)).within(allowance);
  }

  private Scenario view(int layers, Viewpoint viewpoint) {
    return switches.showing(scenario, layers).with(Keys.FRAME, viewpoint);
  }

  private Frame frame(Scenario view, int key, Theme theme) {
    return run.frame(Suspense.at(view, run.motion(), time(key)), run.motion().at(time(key)), theme);
  }

  private boolean bothIsThePair(Looks.Look look, Theme theme) {
    List<List<Marks>> panes =
        VIEWPOINTS.stream()
            .map(viewpoint -> frame(view(look.all(), viewpoint), intervals, theme).panes())
            .map(
                all ->
                    all.stream()
                        .map(p -> Marks.of(new Frame(theme, List.of(p), List.of())))
                        .toList())
            .toList();
    return Stream.concat(panes.get(0).stream(), panes.get(1).stream())
        .toList()
        .equals(panes.get(2));
  }

  private List<Marks> probe(int layers, Theme theme) {
    return Stream.of(Viewpoint.SPACE, Viewpoint.BODY)
        .map(viewpoint -> view(layers, viewpoint))
        .flatMap(view -> Stream.of(0, intervals).map(key -> Marks.of(frame(view, key, theme))))
        .toList();
  }

  /** The numbers that the last key adds to the one before. */
  private long cost(int layers, Theme theme) {
    Store trial = new Store();
    long before = 0;
    for (int key = intervals - 1; key <= intervals; key++) {
      before = trial.numbers();
      for (Viewpoint viewpoint : List.of(Viewpoint.SPACE, Viewpoint.BODY)) {
        for (Pane pane : frame(view(layers, viewpoint), key, theme).panes()) {
          trial.pane(pane, Stream.generate(() -> new Switches.Need(0, 0)).iterator());
        }
      }
    }
    return trial.numbers() - before;
  }

  /** Stores any key of one track. Frames of the same make-up share their needs. */
  private IntFunction<List<Integer>> track(
      Looks.Look look, Viewpoint viewpoint, Store store, Theme theme) {
    Scenario view = view(look.all(), viewpoint);
    Map<List<?>, List<Switches.Need>> known = new HashMap<>();
    return key -> {
      Frame frame = frame(view, key, theme);
      List<Switches.Need> needs =
          known.computeIfAbsent(
              Marks.of(frame).makeUp(),
              unseen -> switches.needs(look, view, other -> frame(other, key, theme)));
      needs.forEach(need -> used |= need.all() | need.any());
      Iterator<Switches.Need> next = needs.iterator();
      List<Integer> row = new ArrayList<>();
      frame.panes().forEach(pane -> row.add(store.pane(pane, next)));
      row.add(0, dressings.computeIfAbsent(dressing(frame, next), unseen -> dressings.size()));
      return row;
    };
  }

  private static Dressing dressing(Frame frame, Iterator<Switches.Need> needs) {
    return new Dressing(
        frame.panes().stream().map(p -> new Heading(p.title(), p.note(), p.camera())).toList(),
        frame.legend().stream()
            .map(key -> new Key(key.text(), key.colour().rgb(), needs.next()))
            .toList());
  }

  private List<Graph> pages(Chart chart, Theme theme) {
    return IntStream.range(0, intervals)
        .mapToObj(key -> Plot.spanAt(chart, run.motion(), scenario.duration(), time(key)))
        .distinct()
        .map(span -> Graph.of(chart, run.motion(), span, theme))
        .toList();
  }
}
