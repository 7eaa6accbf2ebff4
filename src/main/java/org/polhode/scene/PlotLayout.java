package org.polhode.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Quantity;
import org.polhode.dynamics.Replay;
import org.polhode.dynamics.State;
import org.polhode.math.Numerals;
import org.polhode.math.Unit;
import org.polhode.parameter.Control;

/** Where the parts of a plot go in a picture of its own, and the marks that move with time. */
public record PlotLayout(Plot plot, Viewport viewport, Theme theme) {
  private static final double MARGIN = 12;
  private static final double SWATCH = 16;

  public PlotLayout {
    plot = plot.undistortedIn(dataArea(plot, viewport));
  }

  /** A point on a line at the cursor. */
  public record Dot(Spot at, double radius, Colour colour) {}

  /**
   * What changes from frame to frame.
   *
   * @param cursor the time cursor's x, absent if the time is outside the plot
   */
  public record Marks(OptionalDouble cursor, List<Dot> dots, List<Caption> readings) {}

  /** One end of a marked stretch, and its x. */
  public record Edge(Replay.Stretch stretch, boolean isStart, double x) {
    public Control.Range movedTo(double time) {
      return isStart
          ? new Control.Range(time, stretch.range().most())
          : new Control.Range(stretch.range().least(), time);
    }
  }

  /** Each stretch's start, and then its end. */
  public List<Edge> edges() {
    DoubleUnaryOperator x =
        time -> data().x() + data().width() * Math.max(0, Math.min(1, plot.across().share(time)));
    return plot.stretches().stream()
        .flatMap(
            stretch ->
                Stream.of(
                    new Edge(stretch, true, x.applyAsDouble(stretch.range().least())),
                    new Edge(stretch, false, x.applyAsDouble(stretch.range().most()))))
        .toList();
  }

  /** The edge that is within a pointer's reach. */
  public Optional<Edge> edgeAt(Spot spot) {
    ToDoubleFunction<Edge> distance = edge -> Math.abs(edge.x - spot.x());
    return edges().stream()
        .filter(edge -> spot.y() >= data().y() && distance.applyAsDouble(edge) <= pixels(5))
        .min(Comparator.comparingDouble(distance));
  }

  /** The rectangle in which the lines are drawn. */
  public Area data() {
    return dataArea(plot, viewport);
  }

  private static Area dataArea(Plot plot, Viewport viewport) {
    IntUnaryOperator pixels = logical -> (int) Math.round(logical * viewport.scale());
    int inset = pixels.applyAsInt(50);
    return new Area(
        inset,
        inset,
        Math.max(
            1, viewport.width() - inset - pixels.applyAsInt(plot.scales().size() > 1 ? 50 : 20)),
        Math.max(1, viewport.height() - inset - pixels.applyAsInt(25)));
  }

  private int pixels(double logical) {
    return (int) Math.round(logical * viewport.scale());
  }

  public Colour colour(Plot.Line line) {
    return theme.of(line.quantity().meaning());
  }

  /** The left end of a line's swatch in the legend. */
  public Spot swatch(int index) {
    // Each entry gets room for its name and a reading of about ten characters.
    int[] lengths =
        IntStream.range(0, plot.chart().named())
            .map(i -> plot.lines().get(i).quantity().symbol().length() + (hasReading(i) ? 10 : 5))
            .toArray();
    double before = (double) Arrays.stream(lengths, 0, index).sum() / Arrays.stream(lengths).sum();
    return new Spot(
        pixels(MARGIN) + before * (viewport.width() - 1.5 * pixels(MARGIN)), pixels(36));
  }

  /** A balance has its drift written on it instead, and a survey has no present value. */
  private boolean hasReading(int index) {
    Chart.Style style = plot.chart().style();
    return style != Chart.Style.SURVEY
        && style != Chart.Style.SECTION
        && (index > 0 || style != Chart.Style.BALANCE);
  }

  private boolean isCrowded() {
    return plot.chart().named() > 3;
  }

  public int swatchLength() {
    return pixels(isCrowded() ? 0.6 * SWATCH : SWATCH);
  }

  /** The text that stays put: title, units and drift. */
  public List<Caption> headings() {
    List<Caption> captions = new ArrayList<>();
    String units =
        Stream.concat(
                plot.scales().stream().map(scale -> scale.unit().symbol()), Stream.of(acrossUnit()))
            .filter(symbol -> !symbol.isEmpty())
            .collect(Collectors.joining("  ·  "));
    Spot corner = new Spot(viewport.width() - pixels(30), pixels(16));
    captions.add(title(corner.x() / viewport.scale() - MARGIN - 0.43 * 11 * units.length() - 6));
    captions.add(text(units, corner, Caption.Align.RIGHT, 11, false, theme.muted()));
    plot.landmarks()
        .forEach(
            (name, value) -> {
              Spot at =
                  new Spot(
                      data().x() + plot.across().share(value) * data().width(),
                      y(plot.lines().get(0), 0));
              captions.add(text("●", at, Caption.Align.CENTRE, 8, false, theme.ink()));
              captions.add(
                  text(
                      name,
                      new Spot(at.x(), at.y() + pixels(13)),
                      Caption.Align.CENTRE,
                      12,
                      true,
                      theme.ink()));
            });
    boolean balance = plot.chart().style() == Chart.Style.BALANCE;
    if (balance || plot.chart().style() == Chart.Style.CONSERVED) {
      double taken = Double.NEGATIVE_INFINITY;
      for (Plot.Line line : balance ? plot.lines().subList(0, 1) : plot.lines()) {
        Spot under =
            new Spot(
                data().x() + data().width() - pixels(6),
                Math.min(
                    y(line, line.values().get(0)) + pixels(12),
                    data().y() + data().height() - pixels(10)));
        // Lines coincide for a body at rest, and the second label then goes above them.
        if (Math.abs(under.y() - taken) < pixels(12)) {
          under = new Spot(under.x(), taken - pixels(24));
        }
        taken = under.y();
        String drift =
            line.quantity().symbol()
                + " drift "
                + Numerals.brief(line.drift(), 1).replace('-', '−');
        captions.add(text(drift, under, Caption.Align.RIGHT, 11, false, colour(line)));
      }
    }
    return captions;
  }

  /** In smaller type if it would not fit a width, reckoning with Inter's usual letter. */
  private Caption title(double width) {
    String title = plot.chart().title();
    double size = Math.max(9, Math.min(13, width / (0.53 * title.length())));
    return text(
        title, new Spot(pixels(MARGIN), pixels(16)), Caption.Align.LEFT, size, true, theme.ink());
  }

  private String acrossUnit() {
    if (plot.chart().style() == Chart.Style.SECTION) {
      return plot.across().unit().symbol();
    }
    return plot.chart().isAgainstTime() ? "t in " + plot.across().unit().symbol() : "";
  }

  public Marks marks(State now) {
    State state = plot.readAt(now);
    double share =
        plot.across().share(plot.chart().across().of(plot.chart().isAgainstTime() ? now : state));
    boolean inside = share >= 0 && share <= 1 && plot.chart().style() != Chart.Style.SURVEY;
    double x = data().x() + share * data().width();
    List<Dot> dots = new ArrayList<>();
    List<Caption> readings = new ArrayList<>();
    for (int i = 0; i < plot.chart().named(); i++) {
      Plot.Line line = plot.lines().get(i);
      double value = line.quantity().of(state);
      boolean known = !Double.isNaN(value);
      if (inside && known) {
        // Theory's is smaller, and leaves a ring of the motion's in sight.
        double radius = Dashes.isTheory(line) ? 2 : 3.5;
        dots.add(new Dot(new Spot(x, y(line, value)), radius * viewport.scale(), colour(line)));
      }
      int digits = !isCrowded() ? 3 : plot.scales().get(0).logarithmic() ? 1 : 2;
      String reading =
          reading(plot.isRounding(line, value) ? 0 : value / line.quantity().unit().size(), digits);
      Spot at = new Spot(swatch(i).x() + swatchLength() + pixels(4), swatch(i).y());
      readings.add(
          text(
              line.quantity().symbol()
                  + (hasReading(i) && known ? " " + reading.replace('-', '−') : ""),
              at,
              Caption.Align.LEFT,
              isCrowded() ? 11 : 12,
              false,
              colour(line)));
    }
    return new Marks(
        inside && plot.chart().isAgainstTime() ? OptionalDouble.of(x) : OptionalDouble.empty(),
        dots,
        readings);
  }

  /** With fewer digits where leading zeros or an exponent would run it into the next entry. */
  private String reading(double value, int digits) {
    String text = Numerals.brief(value, digits);
    return text.length() > (isCrowded() ? 6 : 7) && digits > 1 ? reading(value, digits - 1) : text;
  }

  /** The sample that a point of the picture stands for: by its x against time, else the nearest. */
  public State stateAt(Spot spot) {
    Area data = data();
    Plot.Line first = plot.lines().get(0);
    ToDoubleFunction<State> distance =
        state -> {
          double dx =
              data.x()
                  + data.width() * plot.across().share(plot.chart().across().of(state))
                  - spot.x();
          double dy =
              plot.chart().isAgainstTime() ? 0 : y(first, first.quantity().of(state)) - spot.y();
          // Of several passes through one point, the earliest wins.
          return Math.floor(plot.chart().isAgainstTime() ? 100 * Math.abs(dx) : Math.hypot(dx, dy));
        };
    return Collections.min(plot.states(), Comparator.comparingDouble(distance));
  }

  /** Says which instant a pointer is reading, at the top of the plot. */
  public Caption instant(State state) {
    String text = "t = " + Unit.forTime(plot.span().length()).format(state.time(), 4);
    Quantity across = plot.chart().across();
    if (!plot.chart().isAgainstTime()) {
      text = across.symbol() + " = " + across.unit().format(across.of(state), 3) + ",  " + text;
    }
    Spot at = new Spot(data().x() + data().width() - pixels(4), data().y() + pixels(8));
    return text(text, at, Caption.Align.RIGHT, 12, true, theme.ink());
  }

  private double y(Plot.Line line, double value) {
    double share = plot.scales().get(line.scale()).share(value);
    return data().y() + (1 - Math.max(0, Math.min(1, share))) * data().height();
  }

  private Caption text(
      String text, Spot at, Caption.Align align, double size, boolean bold, Colour colour) {
    return new Caption(text, at, align, size * viewport.scale(), bold, colour);
  }
}
