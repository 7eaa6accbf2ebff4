package org.polhode.app.view.manual;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import javafx.scene.control.Button;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.kordamp.ikonli.feather.Feather;
import org.polhode.app.view.kit.Widgets;
import org.polhode.manual.Page;

/** Sets a page's blocks: headings, paragraphs, lists, code, equations and the rows of tables. */
final class Blocks {
  /** About how many letters fill a line, and how many a cell's margins or a picture are worth. */
  private static final int LINE = 105;

  private static final int MARGINS = 3;
  private static final int PICTURE = 35;

  private final Prose prose;
  private final Map<Node, double[]> columns = new HashMap<>();

  Blocks(Prose prose) {
    this.prose = prose;
  }

  Region set(Node block) {
    if (block instanceof Heading heading) {
      return prose.flow(heading, "h" + Math.min(3, heading.getLevel()));
    } else if (block instanceof Paragraph) {
      return prose.flow(block, "paragraph");
    } else if (block instanceof TableRow row) {
      return row(row);
    } else if (block instanceof ListBlock list) {
      return list(list);
    } else if (block instanceof FencedCodeBlock code) {
      return listing(code.getLiteral());
    } else if (block instanceof IndentedCodeBlock code) {
      // Commands and files are indented too, but have no mathematical signs.
      String text = code.getLiteral();
      return text.chars().allMatch(c -> c < 128) ? listing(text) : verbatim(text, "equation");
    }
    return stack(block, "aside");
  }

  private VBox stack(Node parent, String styleClass) {
    VBox stack = new VBox(Page.children(parent).map(this::set).toArray(Region[]::new));
    stack.getStyleClass().add(styleClass);
    return stack;
  }

  private static TextFlow verbatim(String text, String styleClass) {
    TextFlow flow = new TextFlow();
    flow.getChildren().addAll(Prose.dotted(text.stripTrailing()));
    flow.getStyleClass().addAll("prose", styleClass);
    return flow;
  }

  private Region listing(String text) {
    Button copy =
        Widgets.button(
            "",
            Feather.COPY,
            "Copy this text",
            () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
    prose.onLink().accept(copy);
    HBox box = beside(verbatim(text, "lines"));
    box.getChildren().add(copy);
    box.getStyleClass().add("listing");
    VBox spaced = new VBox(box);
    spaced.getStyleClass().add("paragraph");
    return spaced;
  }

  private static HBox beside(Region wide) {
    HBox.setHgrow(wide, Priority.ALWAYS);
    return new HBox(wide);
  }

  private Region list(ListBlock list) {
    VBox items = new VBox();
    items.getStyleClass().add("items");
    for (Node item : Page.children(list).toList()) {
      String mark =
          list instanceof OrderedList ordered
              ? (ordered.getMarkerStartNumber() + items.getChildren().size()) + "."
              : "•";
      HBox line = beside(stack(item, "item"));
      line.getChildren().add(0, verbatim(mark, "mark"));
      items.getChildren().add(line);
    }
    return items;
  }

  private Region row(TableRow row) {
    GridPane grid = new GridPane();
    grid.getStyleClass().add(row.getParent() instanceof TableHead ? "head-row" : "body-row");
    if (row.getNext() == null && row.getParent().getNext() == null) {
      grid.getStyleClass().add("last-row");
    }
    double[] widths = columns.computeIfAbsent(row.getParent().getParent(), Blocks::widths);
    List<Node> cells = Page.children(row).toList();
    for (int i = 0; i < cells.size(); i++) {
      ColumnConstraints column = new ColumnConstraints();
      column.setPercentWidth(100 * widths[i] / DoubleStream.of(widths).sum());
      grid.getColumnConstraints().add(column);
      grid.add(prose.flow(cells.get(i), "entry"), i, 0);
    }
    return grid;
  }

  /** Each column gets its longest word, and what is left goes where the text is longest. */
  private static double[] widths(Node table) {
    List<List<Node>> rows =
        Page.within(table, TableRow.class).map(row -> Page.children(row).toList()).toList();
    double[] least = new double[rows.get(0).size()];
    double[] most = new double[least.length];
    for (List<Node> row : rows) {
      for (int i = 0; i < least.length; i++) {
        String text = Page.words(row.get(i));
        boolean pictured = Page.within(row.get(i), Image.class).findAny().isPresent();
        for (String word : text.split(" ", -1)) {
          least[i] = Math.max(least[i], pictured ? PICTURE : 1.1 * word.length() + MARGINS);
        }
        most[i] = Math.max(most[i], Math.max(least[i], text.length() + MARGINS));
      }
    }
    double[] wish = new double[least.length];
    Arrays.setAll(wish, i -> Math.pow(most[i] - least[i], 0.7) + 0.01);
    double share = Math.max(0, LINE - DoubleStream.of(least).sum()) / DoubleStream.of(wish).sum();
    Arrays.setAll(least, i -> least[i] + share * wish[i]);
    return least;
  }
}
