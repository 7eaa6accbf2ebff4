package org.polhode.app.view.sheet;

import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.polhode.app.service.Thumbnails;
import org.polhode.app.view.kit.PictureView;
import org.polhode.app.view.kit.Widgets;
import org.polhode.app.viewmodel.library.Entry;
import org.polhode.scene.Viewport;

/** One scenario of the gallery: its picture, title and sources. */
final class GalleryCard extends Button {
  private static final int WIDTH = 186;
  private static final int HEIGHT = 118;

  private final PictureView picture = new PictureView();
  private final double density;
  private @Nullable PackedPicture packed;

  GalleryCard(Entry entry, double density) {
    this.density = density;
    picture.setFitWidth(WIDTH);
    picture.setFitHeight(HEIGHT);
    StackPane frame = new StackPane(picture);
    frame.getStyleClass().add("frame");
    frame.setMinSize(WIDTH, HEIGHT);
    if (entry.lesson()) {
      Label badge = Widgets.label("Lesson", "badge");
      StackPane.setAlignment(badge, Pos.TOP_LEFT);
      frame.getChildren().add(badge);
    }
    String sources = String.join("; ", entry.sources());
    VBox face =
        new VBox(frame, Widgets.label(entry.title(), "name"), Widgets.label(sources, "source"));
    face.setAlignment(Pos.TOP_CENTER);
    face.setPrefWidth(WIDTH);
    setGraphic(face);
    setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
    getStyleClass().add("thumbnail");
    Widgets.described(this, (entry.description() + "\n" + sources).strip());
    setAccessibleText(entry.title());
    setAccessibleHelp(entry.description());
  }

  static Viewport size(double density) {
    return new Viewport((int) (WIDTH * density), (int) (HEIGHT * density), 0.55 * density);
  }

  void show(Thumbnails.Card drawn) {
    packed = new PackedPicture(drawn.picture());
    picture.clear();
    requestLayout();
  }

  /** JavaFX holds a picture twice over, so only a card that is in sight has one. */
  void setInSight(boolean inSight) {
    if (!inSight) {
      picture.clear();
    } else if (packed != null && picture.getImage() == null) {
      picture.show(packed.unpacked(), density);
    }
  }
}
