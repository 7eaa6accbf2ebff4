package org.polhode.app.view.sheet;

import java.util.LinkedHashMap;
import java.util.Map;
import javafx.beans.binding.Bindings;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.polhode.app.view.kit.PictureView;
import org.polhode.app.view.kit.Widgets;
import org.polhode.app.viewmodel.GalleryViewModel;
import org.polhode.app.viewmodel.MainViewModel;
import org.polhode.scenario.Catalogue;
import org.polhode.scene.Viewport;

/** The built-in scenarios as thumbnails, by topic. */
final class Gallery extends ScrollPane {
  private static final int WIDTH = 180;
  private static final int HEIGHT = 118;

  private final GalleryViewModel model;
  private final Map<String, Button> cards = new LinkedHashMap<>();

  Gallery(MainViewModel main) {
    model = main.gallery();
    getStyleClass().add("gallery");
    FlowPane topics = new FlowPane();
    topics.getStyleClass().add("topics");
    for (Catalogue.Topic topic : model.topics()) {
      FlowPane row = new FlowPane();
      row.getStyleClass().add("cards");
      row.prefWrapLengthProperty()
          .bind(Bindings.min(widthProperty().subtract(60), (WIDTH + 16) * topic.names().size()));
      topic.names().forEach(name -> row.getChildren().add(card(name)));
      topics.getChildren().add(new VBox(6, Widgets.label(topic.title(), "topic-title"), row));
    }
    setContent(topics);
    setFitToWidth(true);
    setHbarPolicy(ScrollBarPolicy.NEVER);
    // Thumbnails are drawn again for a new theme, but only while they can be seen.
    main.shell().theme().when(sceneProperty().isNotNull()).subscribe(theme -> draw());
  }

  private Button card(String name) {
    StackPane frame = new StackPane(new PictureView());
    frame.setMinSize(WIDTH, HEIGHT);
    Button card = new Button(name, frame);
    card.getStyleClass().addAll("thumbnail", "first");
    card.setContentDisplay(ContentDisplay.TOP);
    card.setPrefWidth(WIDTH + 8);
    card.setOnAction(event -> model.choose(name));
    card.focusedProperty().addListener((property, was, is) -> reveal(card));
    cards.put(name, card);
    return card;
  }

  private void reveal(Node card) {
    Bounds content = getContent().getLayoutBounds();
    double top = getContent().sceneToLocal(card.localToScene(0, 0)).getY();
    double hidden = content.getHeight() - getViewportBounds().getHeight();
    double shown = getVvalue() * hidden;
    if (card.isFocusVisible()
        && hidden > 0
        && (top < shown || top + 2 * HEIGHT > shown + getViewportBounds().getHeight())) {
      setVvalue(Math.max(0, Math.min(1, (top - HEIGHT / 2.0) / hidden)));
    }
  }

  private void draw() {
    double density = javafx.stage.Screen.getPrimary().getOutputScaleX();
    Viewport size = new Viewport((int) (WIDTH * density), (int) (HEIGHT * density), 0.55 * density);
    cards.forEach(
        (name, card) ->
            model.draw(
                name,
                size,
                drawn -> {
                  ((PictureView) ((StackPane) card.getGraphic()).getChildren().get(0))
                      .show(drawn.picture(), density);
                  card.setText(drawn.title());
                  card.setTooltip(Widgets.paragraph(drawn.description()));
                  card.setAccessibleHelp(drawn.description());
                }));
  }
}
