package org.polhode.typeset;

import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.polhode.equation.Blackboard;
import org.polhode.equation.Equation;
import org.polhode.raster.Pens;
import org.polhode.scene.Viewport;

/** Where a blackboard's lines go below its title, in the largest type at which they fit. */
final class Page {
  static final double MARGIN = 12;
  private static final double TITLE = 30;
  private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

  /** The least width, and the height, of the track of a live term's bar, in ems. */
  private static final double TRACK = 4.7;

  private static final double THICK = 0.8;

  /** A term in its place. Its bar's track is the foot of its area. */
  record Placed(
      Equation.Term term, Shape relation, Shape ink, Rectangle2D area, Rectangle2D track) {}

  /** A line of words, whose middle is at height y. */
  record Words(String text, double y, double size, boolean isVerdict) {}

  /** A term in type. A relation stands apart from it, but a + or − is part of its value. */
  private record Cell(Equation.Term term, Box relation, Box box) {
    static Cell of(Equation.Term term) {
      Box sign = Box.upright(term.sign().isEmpty() ? "" : term.sign() + " ");
      Box box = Box.of(term.symbols());
      return term.startsSide()
          ? new Cell(term, sign, box)
          : new Cell(term, Box.upright(""), sign.then(box));
    }

    double body(double track) {
      return Math.max(box.width(), term.value().isPresent() ? track : 0);
    }

    double width(double track) {
      return relation.width() + body(track) + 0.28;
    }
  }

  private final Viewport viewport;
  private final Map<Equation.Term, Cell> cells;
  private final double em;
  private final double width;
  private final double spare;
  private final double track;
  private final List<Placed> terms = new ArrayList<>();
  private final List<Words> words = new ArrayList<>();
  private double y;
  private boolean tooWide;

  /** The largest type in which the breaks that it has are worth making. */
  private double worthBreaking = Double.POSITIVE_INFINITY;

  /** {@code spare} pixels are added above each line. */
  private Page(
      Blackboard board,
      Viewport viewport,
      Map<Equation.Term, Cell> cells,
      double em,
      double spare) {
    this.viewport = viewport;
    this.cells = cells;
    this.em = em;
    this.spare = spare;
    width = viewport.width() - 2 * MARGIN * viewport.scale();
    y = TITLE * viewport.scale();
    int most = board.lines().stream().mapToInt(Page::liveTerms).reduce(1, Math::max);
    track = Math.max(TRACK, (width / em - 2) / most);
    for (Blackboard.Line line : board.lines()) {
      if (line instanceof Equation equation) {
        set(equation);
      } else if (line instanceof Blackboard.Note note) {
        write(note.text(), false);
      } else if (line instanceof Blackboard.Verdict verdict) {
        write(verdict.text(), true);
      }
    }
  }

  private static int liveTerms(Blackboard.Line line) {
    return line instanceof Equation equation && equation.terms().get(0).value().isPresent()
        ? equation.terms().size()
        : 0;
  }

  /** An equation is broken between terms only if it would otherwise be small. */
  static Page fitted(Blackboard board, Viewport viewport) {
    Map<Equation.Term, Cell> cells = new HashMap<>();
    Page page = new Page(board, viewport, cells, 26 * viewport.scale(), 0);
    while (page.size() > 4 && (!page.fits() || page.size() > page.worthBreaking)) {
      page = new Page(board, viewport, cells, 0.96 * page.em, 0);
    }
    double spare = (viewport.height() - page.y) / (board.lines().size() + 2);
    return new Page(board, viewport, cells, page.em, Math.max(0, Math.min(0.7 * page.em, spare)));
  }

  private boolean fits() {
    return !tooWide && y + 6 * viewport.scale() <= viewport.height();
  }

  /** The size of the equations' type, in logical pixels. */
  double size() {
    return em / viewport.scale();
  }

  List<Placed> terms() {
    return terms;
  }

  List<Words> words() {
    return words;
  }

  private void set(Equation equation) {
    y += spare;
    List<Cell> row = new ArrayList<>();
    for (Equation.Term term : equation.terms()) {
      Cell cell = cells.computeIfAbsent(term, Cell::of);
      if (!row.isEmpty() && length(row) + em * cell.width(track) > width) {
        place(row);
        row.clear();
        int live = liveTerms(equation);
        worthBreaking = Math.min(worthBreaking, live == 0 ? 20 : live == 2 ? 15 : 24);
      }
      row.add(cell);
    }
    place(row);
  }

  private double length(List<Cell> row) {
    return em * (row.stream().mapToDouble(cell -> cell.width(track)).sum() - 0.28);
  }

  private void place(List<Cell> row) {
    tooWide |= length(row) > width;
    double top = y + 0.15 * em;
    double baseline =
        top + em * (0.1 + row.stream().mapToDouble(cell -> cell.box.ascent()).max().orElse(0));
    double foot =
        baseline
            + em * (0.14 + row.stream().mapToDouble(cell -> cell.box.descent()).max().orElse(0));
    y = foot + (row.get(0).term.value().isPresent() ? (THICK + 0.1) * em : 0);
    double x = (viewport.width() - length(row)) / 2;
    for (Cell cell : row) {
      double left = x + em * cell.relation.width();
      double middle = left + em * cell.body(track) / 2;
      terms.add(
          new Placed(
              cell.term,
              cell.relation.placed(x, baseline, em),
              cell.box.placed(middle - em * cell.box.width() / 2, baseline, em),
              new Rectangle2D.Double(
                  left - 0.12 * em, top, em * (cell.body(track) + 0.24), y - top),
              new Rectangle2D.Double(middle - em * track / 2, foot, em * track, em * THICK)));
      x += em * cell.width(track);
    }
  }

  private void write(String text, boolean isVerdict) {
    double size = Math.min((isVerdict ? 0.8 : 0.7) * em, (isVerdict ? 16 : 14) * viewport.scale());
    y += spare + 0.25 * em;
    List<String> lines = new ArrayList<>();
    for (String word : Phrases.unbroken(text).split(" ", -1)) {
      int last = lines.size() - 1;
      String longer = last < 0 ? word : lines.get(last) + " " + word;
      if (last < 0
          || Pens.font(longer, size, isVerdict).getStringBounds(longer, EXACT).getWidth() > width) {
        lines.add(word);
      } else {
        lines.set(last, longer);
      }
    }
    for (String line : lines) {
      words.add(new Words(line, y + 0.65 * size, size, isVerdict));
      y += 1.3 * size;
    }
  }
}
