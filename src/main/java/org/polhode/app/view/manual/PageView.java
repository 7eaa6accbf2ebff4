package org.polhode.app.view.manual;

import java.util.List;
import javafx.animation.AnimationTimer;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.polhode.app.view.kit.Scroller;
import org.polhode.app.viewmodel.library.ManualViewModel;

/**
 * One page. It is set a few blocks to a frame, so that a long one never holds up the window: first
 * from the place asked for to the end, then back to the start, with the view held still.
 */
final class PageView extends StackPane {
  private static final int BLOCKS_PER_FRAME = 8;
  private static final double LINE = 44;

  private final VBox column = new VBox();
  private final Scroller scroller;
  private final List<org.commonmark.node.Node> source;
  private final Blocks blocks;
  private final AnimationTimer setter =
      new AnimationTimer() {
        @Override
        public void handle(long now) {
          grow();
        }
      };

  /** The index of the first block that is set. */
  private int first;

  private final int asked;

  /** How far the view's top is below the block asked for. Only the reader's scrolling moves it. */
  private double above;

  private double held;

  PageView(ManualViewModel model, ManualViewModel.Reading reading) {
    StackPane sheet = new StackPane(column);
    sheet.setAlignment(Pos.TOP_CENTER);
    column.getStyleClass().add("page");
    scroller = new Scroller(sheet);
    scroller.setFocusTraversable(true);
    scroller.setAccessibleText(reading.page().title());
    source = reading.page().blocks();
    blocks = new Blocks(new Prose(model, reading, scroller::follow));
    asked = reading.block();
    first = asked;
    getChildren().add(scroller);
    scroller.vvalueProperty().subscribe(() -> model.scrolledTo(top()));
    sceneProperty()
        .subscribe(
            scene -> {
              if (scene != null) {
                setter.start();
              }
            });
    addEventFilter(KeyEvent.KEY_PRESSED, this::scroll);
  }

  @Override
  public void requestFocus() {
    scroller.requestFocus();
  }

  private boolean isWhole() {
    return column.getChildren().size() == source.size();
  }

  private Node anchor() {
    return column.getChildren().get(asked - first);
  }

  private int top() {
    return first + (int) column.getChildren().stream().takeWhile(b -> !scroller.shows(b)).count();
  }

  private void grow() {
    List<Node> set = column.getChildren();
    if (getScene() == null) {
      setter.stop();
      return;
    }
    if (isWhole()) {
      // One frame more lets the last pictures settle.
      setter.stop();
    }
    if (scroller.getVvalue() != held) {
      above = scroller.offset() - anchor().getLayoutY();
    }
    for (int i = 0; i < BLOCKS_PER_FRAME && !isWhole(); i++) {
      if (first + set.size() < source.size()) {
        set.add(blocks.set(source.get(first + set.size())));
      } else {
        set.add(0, blocks.set(source.get(--first)));
      }
    }
    Scene scene = getScene();
    scene.addPostLayoutPulseListener(
        new Runnable() {
          @Override
          public void run() {
            scene.removePostLayoutPulseListener(this);
            // Pictures take their size from the pass before.
            layout();
            scroller.scrollTo(above + anchor().getLayoutY());
            held = scroller.getVvalue();
            layout();
          }
        });
  }

  void scroll(KeyEvent event) {
    double step =
        switch (event.getCode()) {
          case DOWN -> LINE;
          case UP -> -LINE;
          case PAGE_DOWN -> scroller.room() - LINE;
          case PAGE_UP -> LINE - scroller.room();
          case END -> column.getHeight();
          case HOME -> -column.getHeight();
          default -> 0;
        };
    if (step != 0) {
      scroller.scrollTo(scroller.offset() + step);
      event.consume();
    }
  }
}
