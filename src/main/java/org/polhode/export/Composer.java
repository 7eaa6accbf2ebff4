package org.polhode.export;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.State;
import org.polhode.math.Unit;
import org.polhode.raster.CpuRenderer;
import org.polhode.raster.Pens;
import org.polhode.raster.PlotPainter;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.Suspense;
import org.polhode.scene.Caption;
import org.polhode.scene.Colour;
import org.polhode.scene.Plot;
import org.polhode.scene.PlotLayout;
import org.polhode.scene.Span;
import org.polhode.scene.Spot;
import org.polhode.scene.Theme;
import org.polhode.scene.Viewport;
import org.polhode.stage.Run;
import org.polhode.typeset.EquationPanel;
import org.polhode.typeset.Phrases;

/**
 * Puts a film's frames together as the window shows them: the 3D view, the caption and sentence
 * beneath it, and the plots beside it. Type and lines grow with the size. For use by one thread.
 */
public final class Composer {
  /** Blur takes an instant for each such angle that the body turns, up to a limit. */
  private static final double BLUR_STEP = Math.toRadians(3);

  private static final int MOST_INSTANTS = 64;

  private final Film film;
  private final Theme theme;
  private final Colour background;
  private final BooleanSupplier cancelled;
  private final CpuRenderer renderer = new CpuRenderer();
  private final Size size;
  private final Viewport view;

  /** The room for all the plots. */
  private final Viewport column;

  /** The caption and the sentence. */
  private final Card footer;

  private final Map<Beat.Words, Card> cards = new HashMap<>();
  private final Optional<Exposure> exposure;
  private Scenario staged;
  private Run run;

  /** The plots of the latest frame, which change only when they turn a page or grow. */
  private final Map<Chart, Page> pages = new HashMap<>();

  /** It serves while {@code shows} stays the same. */
  private record Page(Object shows, BiConsumer<Graphics2D, State> marks, BufferedImage picture) {}

  /** {@code size} is the film's own, or a smaller one for a preview. */
  public Composer(Film film, Size size, BooleanSupplier cancelled) {
    this.film = film;
    this.size = size;
    theme = film.get(Options.THEME);
    background = theme.background().faded(film.get(Options.TRANSPARENT) ? 0 : 1);
    this.cancelled = cancelled;
    List<Beat> beats = film.reel().beats();
    staged = beats.get(0).scenario();
    run = new Run(staged, cancelled);
    // One layout serves every step of a lesson, so that the picture keeps its size.
    boolean lesson = film.get(Options.LESSON);
    boolean plots = beats.stream().anyMatch(beat -> !beat.scenario().charts().isEmpty());
    // A small picture keeps its type larger than in proportion, to stay legible.
    double natural = Math.min(size.width() / (plots ? 1040.0 : 640.0), size.height() / 640.0);
    double full = natural * film.size().height() / size.height();
    double scale = natural * (full < 1 ? Math.min(1.35, Math.pow(full, -0.5)) : 1);
    int plotWidth = plots ? (int) Math.round(Math.max(300 * scale, 0.32 * size.width())) : 0;
    double textWidth = Math.max(1, size.width() - plotWidth - 32 * scale);
    String sentence = film.get(Options.SENTENCE) && !lesson ? run.motion().summary() : "";
    footer =
        new Card(
            List.of(
                Paragraph.of(film.get(Options.CAPTION), 20 * scale, true, textWidth),
                Paragraph.of(Phrases.signed(sentence), 15 * scale, false, textWidth)));
    for (Beat beat : beats) {
      cards.computeIfAbsent(
          beat.words(), words -> Card.of(words, scale, textWidth, 0.36 * size.height()));
    }
    double text =
        footer.height()
            + cards.values().stream().mapToDouble(Card::height).max().orElse(0)
            + (lesson ? 12 * scale : 0);
    int viewHeight = (int) Math.max(size.height() / 3.0, size.height() - text);
    view = new Viewport(size.width() - plotWidth, viewHeight, scale);
    column = new Viewport(plotWidth, size.height(), scale);
    exposure =
        film.get(Options.BLUR)
            ? Optional.of(new Exposure(view.width(), view.height()))
            : Optional.empty();
  }

  public BufferedImage picture(int frame) {
    BufferedImage picture = CpuRenderer.newPicture(size.width(), size.height());
    draw(frame, picture);
    return picture;
  }

  /** Replaces every pixel of a picture. */
  void draw(int frame, BufferedImage picture) {
    Beat beat = film.reel().beatAt(frame);
    if (!beat.scenario().equals(staged)) {
      staged = beat.scenario();
      run = run.serves(staged) ? run : new Run(staged, cancelled);
      pages.clear();
    }
    State state = run.motion().at(film.schedule().time(frame));
    int[] pixels = CpuRenderer.pixels(picture);
    Arrays.fill(pixels, view.height() * size.width(), pixels.length, background.premultiplied());
    drawView(film.scenarioAt(frame), state, beat.schedule().stride(frame - beat.first()), picture);
    double unplotted = film.reel().glided(frame, step -> step.charts().isEmpty() ? 1 : 0);
    int shift = (int) (unplotted * column.width() / 2);
    if (film.get(Options.LESSON)) {
      slide(pixels, shift);
    }
    Graphics2D g = Pens.smooth(picture);
    Card card = Objects.requireNonNull(cards.get(beat.words()));
    double textTop = view.height() + (film.get(Options.LESSON) ? 12 * view.scale() : 0);
    double textCentre = shift + view.width() / 2.0;
    card.paint(g, textCentre, textTop, theme.ink());
    footer.paint(g, textCentre, textTop + card.height(), theme.ink());
    if (film.get(Options.SENTENCE)) {
      paintClock(g, state.time(), shift);
    }
    drawPlots(g, state, pixels);
    g.dispose();
  }

  /** With blur, the shutter is open for the whole {@code stride} up to the next frame. */
  private void drawView(Scenario shown, State state, double stride, BufferedImage picture) {
    renderer.draw(run.frame(shown, state, theme), view, background, picture);
    if (exposure.isEmpty()) {
      return;
    }
    // A part, such as a rotor, may be faster than the main body.
    double fastest =
        stride * Math.max(state.omega().getNorm(), shown.system().pace(shown.settings()));
    int instants = (int) Math.min(MOST_INSTANTS, Math.ceil(fastest / BLUR_STEP));
    exposure.get().add(picture);
    for (int i = 1; i < instants && !cancelled.getAsBoolean(); i++) {
      State later = run.motion().at(state.time() + stride * i / instants);
      renderer.draw(run.frame(shown, later, theme), view, background, picture);
      exposure.get().add(picture);
    }
    exposure.get().develop(picture);
  }

  /** Moves the 3D view to the right, into the room that a step without plots leaves clear. */
  private void slide(int[] pixels, int shift) {
    for (int row = 0; row < view.height() * size.width(); row += size.width()) {
      System.arraycopy(pixels, row, pixels, row + shift, view.width());
      Arrays.fill(pixels, row, row + shift, background.premultiplied());
      Arrays.fill(
          pixels, row + shift + view.width(), row + size.width(), background.premultiplied());
    }
  }

  private Viewport plotSize() {
    return new Viewport(
        column.width(), Math.max(1, column.height() / Chart.rows(staged.charts())), column.scale());
  }

  private void drawPlots(Graphics2D g, State state, int[] pixels) {
    List<Chart> charts = staged.charts();
    g.translate(view.width(), 0);
    int top = 0;
    for (int i = 0; i < charts.size(); i++) {
      Page page =
          charts.get(i).isEquations() ? equations(state.time()) : page(charts.get(i), state.time());
      int height = page.picture.getHeight();
      // The last plot also takes the rows that the division left over.
      int rows = i == charts.size() - 1 ? column.height() - top : height;
      for (int y = 0; y < rows; y++) {
        System.arraycopy(
            CpuRenderer.pixels(page.picture),
            Math.min(y, height - 1) * column.width(),
            pixels,
            (top + y) * size.width() + view.width(),
            column.width());
      }
      page.marks.accept(g, state);
      g.translate(0, height);
      top += height;
    }
  }

  /** It has a fixed number of decimals, so that it does not jitter. */
  private void paintClock(Graphics2D g, double time, int shift) {
    String clock = "t = " + Unit.forTime(staged.duration()).formatFixed(time);
    Spot corner =
        new Spot(shift + view.width() - 16 * view.scale(), view.height() - 16 * view.scale());
    Caption caption =
        new Caption(clock, corner, Caption.Align.RIGHT, 14 * view.scale(), false, theme.muted());
    Pens.underlay(g, caption, background);
    Pens.write(g, caption);
  }

  private Page equations(double time) {
    double since = run.motion().undisturbedSince(time);
    Page page = pages.get(Chart.EQUATIONS);
    if (page == null || !page.shows.equals(since)) {
      int height = plotSize().height() * Chart.rows(List.of(Chart.EQUATIONS));
      EquationPanel panel =
          new EquationPanel(
              staged,
              run.motion(),
              since,
              new Viewport(column.width(), height, column.scale()),
              theme);
      page =
          new Page(since, panel::paintBars, panel.picture(theme.panel().faded(background.alpha())));
      pages.put(Chart.EQUATIONS, page);
    }
    return page;
  }

  private Page page(Chart chart, double time) {
    Span span = Plot.spanAt(chart, run.motion(), staged.duration(), time);
    double until = Suspense.plottedUntil(staged, time);
    List<Object> shows = List.of(span, until);
    Page page = pages.get(chart);
    if (page == null || !page.shows.equals(shows)) {
      Motion motion = run.motion();
      Plot plot = Plot.until(until, chart, motion, span, () -> Plot.states(motion, span));
      PlotPainter painter = new PlotPainter(new PlotLayout(plot, plotSize(), theme));
      page =
          new Page(
              shows, painter::paintMarks, painter.picture(theme.panel().faded(background.alpha())));
      pages.put(chart, page);
    }
    return page;
  }
}
