package org.polhode.typeset;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.State;
import org.polhode.equation.Blackboard;
import org.polhode.math.Numerals;
import org.polhode.parameter.Meaning;
import org.polhode.raster.Pens;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Caption;
import org.polhode.scene.Colour;
import org.polhode.scene.Plot;
import org.polhode.scene.Spot;
import org.polhode.scene.Theme;
import org.polhode.scene.Viewport;

/** A run's equations in a picture of their own, laid out once, and the bars that move with time. */
public final class EquationPanel {
  private static final int SAMPLES = 400;

  /** A torque this much smaller than the energy is rounding error. */
  private static final double ROUNDING = 1e-14;

  /** A live term's present value: a bar from the middle of its track, and a reading beside it. */
  public record Bar(Rectangle2D area, Colour colour, Caption reading) {}

  /** A term that stands for something with a colour. */
  public record Target(Rectangle2D area, Meaning meaning) {}

  private final Blackboard board;
  private final Page page;
  private final Viewport viewport;
  private final Theme theme;
  private final boolean concealed;
  private final List<ToDoubleFunction<State>> values;

  /** The value that fills half a track: one for all, so that bars can be compared. */
  private final double greatest;

  /** It serves from {@code since}, the start or a kick, until the next kick. */
  public EquationPanel(
      Scenario scenario, Motion motion, double since, Viewport viewport, Theme theme) {
    this.viewport = viewport;
    this.theme = theme;
    board = Blackboard.of(scenario.system(), motion, since);
    page = Page.fitted(board, viewport);
    concealed = scenario.get(Keys.CONCEALED);
    values = board.values();
    double plotted =
        Plot.spanAt(scenario.system().charts().get(0), motion, scenario.duration(), since).length();
    double span = Math.min(plotted, motion.period().orElse(plotted));
    greatest =
        IntStream.range(0, values.isEmpty() ? 0 : SAMPLES)
            .mapToDouble(i -> largest(motion.at(since + span * i / SAMPLES)))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
  }

  private double largest(State state) {
    return values.stream().mapToDouble(term -> Math.abs(term.applyAsDouble(state))).max().orElse(0);
  }

  public String title() {
    return board.title();
  }

  /** Everything but the bars, on a background. */
  public BufferedImage picture(Colour background) {
    return Pens.picture(viewport, background, this::paint);
  }

  /** Everything but the bars. */
  public void paint(Graphics2D g) {
    double scale = viewport.scale();
    double left = Page.MARGIN * scale;
    Spot corner = new Spot(viewport.width() - 30 * scale, 16 * scale);
    Pens.write(g, line(board.title(), new Spot(left, corner.y()), 13 * scale, true));
    if (!values.isEmpty()) {
      Pens.write(
          g, new Caption("N·m", corner, Caption.Align.RIGHT, 11 * scale, false, theme.muted()));
    }
    page.words().stream()
        .filter(words -> !(concealed && words.isVerdict()))
        .map(
            words -> line(words.text(), new Spot(left, words.y()), words.size(), words.isVerdict()))
        .forEach(caption -> Pens.write(g, caption));
    for (Page.Placed placed : page.terms()) {
      g.setPaint(Pens.paint(theme.ink()));
      g.fill(placed.relation());
      g.setPaint(Pens.paint(colour(placed)));
      g.fill(placed.ink());
      if (placed.term().value().isPresent()) {
        paintTrack(g, placed.track());
      }
    }
  }

  private void paintTrack(Graphics2D g, Rectangle2D track) {
    double scale = viewport.scale();
    g.setPaint(Pens.paint(theme.muted().faded(0.13)));
    g.fill(
        new RoundRectangle2D.Double(
            track.getX(), track.getY(), track.getWidth(), track.getHeight(), 5 * scale, 5 * scale));
    g.setPaint(Pens.paint(theme.muted()));
    g.fill(
        new Rectangle2D.Double(
            track.getCenterX() - scale / 2, track.getY(), scale, track.getHeight()));
  }

  private Caption line(String text, Spot at, double size, boolean bold) {
    return new Caption(
        text, at, Caption.Align.LEFT, size, bold, bold ? theme.ink() : theme.muted());
  }

  private Colour colour(Page.Placed placed) {
    return placed.term().meaning().map(theme::of).orElse(theme.ink());
  }

  public List<Bar> bars(State state) {
    double full = Math.max(greatest, largest(state));
    List<Bar> bars = new ArrayList<>();
    for (Page.Placed placed : page.terms()) {
      placed
          .term()
          .value()
          .map(term -> term.applyAsDouble(state))
          .map(value -> Math.abs(value) > ROUNDING * Math.abs(state.energy()) ? value : 0)
          .ifPresent(value -> bars.add(bar(placed, value, value == 0 ? 0 : value / full)));
    }
    return bars;
  }

  /** The reading takes the half of the track that the bar leaves empty. */
  private Bar bar(Page.Placed placed, double value, double share) {
    Rectangle2D track = placed.track();
    double length = share * track.getWidth() / 2;
    String figure = Numerals.brief(Math.abs(value), 2);
    String brief = figure.length() > 6 ? Numerals.brief(Math.abs(value), 1) : figure;
    return new Bar(
        new Rectangle2D.Double(
            track.getCenterX() + Math.min(0, length),
            track.getY(),
            Math.abs(length),
            track.getHeight()),
        colour(placed),
        new Caption(
            (value < 0 ? "−" : value > 0 ? "+" : "") + brief.replace('-', '−'),
            new Spot(
                track.getCenterX() + (value < 0 ? 0.2 : -0.2) * track.getHeight(),
                track.getCenterY()),
            value < 0 ? Caption.Align.LEFT : Caption.Align.RIGHT,
            0.76 * track.getHeight(),
            false,
            theme.ink()));
  }

  public void paintBars(Graphics2D g, State state) {
    for (Bar bar : bars(state)) {
      g.setPaint(Pens.paint(bar.colour));
      g.fill(bar.area);
      Pens.write(g, bar.reading);
    }
  }

  /** The coloured term at a point of the picture. */
  public Optional<Target> targetAt(Spot spot) {
    return page.terms().stream()
        .filter(placed -> placed.area().contains(spot.x(), spot.y()))
        .flatMap(placed -> placed.term().meaning().map(m -> new Target(placed.area(), m)).stream())
        .findFirst();
  }
}
