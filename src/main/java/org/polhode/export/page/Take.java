package org.polhode.export.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.Quantity;
import org.polhode.dynamics.State;
import org.polhode.math.Unit;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Lesson;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.Suspense;
import org.polhode.scenario.Viewpoint;
import org.polhode.scene.Camera;
import org.polhode.scene.Frame;
import org.polhode.scene.Item;
import org.polhode.scene.Pane;
import org.polhode.scene.Plot;
import org.polhode.scene.Span;
import org.polhode.scene.Theme;
import org.polhode.stage.Run;

/** One run, sampled at evenly spaced keys in both frames of reference. */
final class Take {
  /** The turn between keys, in rad, unless that would be more keys than a screen can show. */
  private static final double TURN = 0.2;

  private static final double FEWEST_A_SECOND = 8;
  private static final double MOST_A_SECOND = 60;

  record Key(String text, int rgb) {}

  record Heading(String title, String note, Camera camera) {}

  /** The words of a frame, which seldom change from key to key. */
  record Dressing(List<Heading> panes, List<Key> legend) {}

  /** Each key is a dressing's number and then, for each pane, the row that lists its items. */
  record Reel(List<List<Integer>> space, List<List<Integer>> body, List<Dressing> dressings) {}

  record Clock(double from, double to, double start, double speed, String unit, double unitSize) {}

  /** What the player is given. {@code answerAt} matters only if the step asks a question. */
  record Clip(
      String value,
      Clock clock,
      double answerAt,
      String sentence,
      String frame,
      Reel reel,
      List<Switches.Switch> layers,
      List<List<Graph>> plots) {}

  private final Scenario scenario;
  private final Run run;
  private final Span range;
  private final double speed;
  private final double answerAt;
  private final int intervals;
  private final String value;

  Take(Scenario scenario, Span asked, double speed, String value, BooleanSupplier cancelled) {
    this.scenario = scenario;
    this.speed = speed;
    this.value = value;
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

  Clip record(Store store, Theme theme, boolean sentence, Runnable afterKey) {
    Switches switches = new Switches(scenario);
    Map<Dressing, Integer> dressings = new LinkedHashMap<>();
    List<List<Integer>> space = new ArrayList<>();
    List<List<Integer>> body = new ArrayList<>();
    List<Scenario> views =
        List.of(
            scenario.with(Keys.FRAME, Viewpoint.SPACE), scenario.with(Keys.FRAME, Viewpoint.BODY));
    for (int key = 0; key < keys(); key++) {
      State state = run.motion().at(time(key));
      for (int view = 0; view < 2; view++) {
        Scenario shown = Suspense.at(views.get(view), run.motion(), time(key));
        Frame frame = run.frame(shown, state, theme);
        List<Integer> row = new ArrayList<>();
        row.add(dressings.computeIfAbsent(dressing(frame), unseen -> dressings.size()));
        row.addAll(panes(frame, switches.of(frame, shown, s -> run.frame(s, state, theme)), store));
        (view == 0 ? space : body).add(row);
      }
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
        new Reel(space, body.equals(space) ? List.of() : body, List.copyOf(dressings.keySet())),
        switches.offered(),
        scenario.charts().stream()
            .filter(c -> !c.isEquations())
            .map(c -> pages(c, theme))
            .toList());
  }

  private static List<Integer> panes(Frame frame, int[] bits, Store store) {
    List<Integer> panes = new ArrayList<>();
    int next = 0;
    for (Pane pane : frame.panes()) {
      IntStream.Builder items = IntStream.builder();
      for (Item item : pane.items()) {
        items.add(store.item(item, bits[next++]));
      }
      panes.add(store.row(items.build().toArray()));
    }
    return panes;
  }

  private static Dressing dressing(Frame frame) {
    return new Dressing(
        frame.panes().stream().map(p -> new Heading(p.title(), p.note(), p.camera())).toList(),
        frame.legend().stream().map(key -> new Key(key.text(), key.colour().rgb())).toList());
  }

  private List<Graph> pages(Chart chart, Theme theme) {
    return IntStream.range(0, intervals)
        .mapToObj(key -> Plot.spanAt(chart, run.motion(), scenario.duration(), time(key)))
        .distinct()
        .map(span -> Graph.of(chart, run.motion(), span, theme))
        .toList();
  }
}
