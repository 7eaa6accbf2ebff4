package org.polhode.app.view.sheet;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import org.polhode.app.view.kit.Scroller;
import org.polhode.app.view.kit.Widgets;
import org.polhode.app.viewmodel.GalleryViewModel;
import org.polhode.app.viewmodel.MainViewModel;
import org.polhode.app.viewmodel.ShellViewModel;
import org.polhode.app.viewmodel.library.Entry;

/** The built-in scenarios as thumbnails, by topic, with a search. */
final class Gallery extends BorderPane {
  private final GalleryViewModel model;
  private final ShellViewModel shell;
  private final Map<String, GalleryCard> cards = new HashMap<>();
  private final TextField query = new TextField();
  private final VBox jumps = new VBox();
  private final VBox shelves = new VBox();
  private final Scroller scroller = new Scroller(shelves);
  private final Scroller side = new Scroller(jumps);
  private final Label apology = Widgets.label("", "apology");

  /** Whether a key has been pressed in the field since the gallery opened. */
  private boolean pressed;

  Gallery(MainViewModel main) {
    model = main.gallery();
    shell = main.shell();
    getStyleClass().add("gallery");
    shelves.getStyleClass().add("topics");
    apology.textProperty().bind(model.search().apology());
    apology.setWrapText(true);
    VBox left =
        new VBox(
            6,
            Widgets.label("Search by word or textbook section", "control-meaning"),
            searchField(),
            side);
    left.getStyleClass().add("contents");
    setLeft(left);
    setCenter(scroller);
    addEventFilter(KeyEvent.KEY_PRESSED, this::press);
    model.pictures().onDrawn(drawn -> Objects.requireNonNull(cards.get(drawn.name())).show(drawn));
    model.search().found().subscribe(this::show);
    model.search().load();
    shell.theme().subscribe(this::wantPictures);
    scroller.vvalueProperty().subscribe(this::wantPictures);
    Runnable sighting = this::showPicturesInSight;
    sceneProperty()
        .subscribe(
            (before, scene) -> {
              pressed = false;
              if (before != null) {
                before.removePostLayoutPulseListener(sighting);
              }
              if (scene != null) {
                scene.addPostLayoutPulseListener(sighting);
              }
              sighting.run();
              wantPictures();
            });
  }

  private Node searchField() {
    query.setPromptText("top, or Thomson 5.11");
    query.getStyleClass().add("first");
    query.textProperty().bindBidirectional(model.search().query());
    // A quick typist presses Enter before the entries are read, and may then shut the gallery.
    query.setOnAction(
        event ->
            model
                .search()
                .onceRead(
                    () -> first().filter(card -> getScene() != null).ifPresent(Button::fire)));
    query.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          pressed = true;
          if (event.getCode() == KeyCode.DOWN) {
            first().ifPresent(Node::requestFocus);
            event.consume();
          } else if (event.getCode() == KeyCode.ESCAPE) {
            event.consume();
            escape();
          }
        });
    // The letter that opened the gallery is typed only after the focus has come here.
    query.addEventFilter(
        KeyEvent.KEY_TYPED,
        event -> {
          if (!pressed) {
            event.consume();
          }
        });
    return Widgets.described(query, "Search by title, text, name or textbook section");
  }

  private void escape() {
    if (query.getText().isEmpty()) {
      shell.escape();
    }
    query.clear();
  }

  private Optional<GalleryCard> first() {
    return model.search().best().map(this::card);
  }

  private void press(KeyEvent event) {
    if (event.getCode() == KeyCode.F && event.isShortcutDown()) {
      query.requestFocus();
      event.consume();
    } else if (event.getCode() == KeyCode.PAGE_DOWN || event.getCode() == KeyCode.PAGE_UP) {
      List<Node> all = shelves.getChildren();
      int here = all.indexOf(all.stream().filter(Node::isFocusWithin).findAny().orElse(this));
      int next = Math.max(0, here + (event.getCode() == KeyCode.PAGE_DOWN ? 1 : -1));
      jumps.getChildren().stream().skip(next).findFirst().ifPresent(to -> ((Button) to).fire());
      event.consume();
    }
  }

  private void show(List<Entry> found) {
    shelves.getChildren().clear();
    jumps.getChildren().clear();
    found.stream()
        .collect(Collectors.groupingBy(Entry::topic, LinkedHashMap::new, Collectors.toList()))
        .forEach(this::addShelf);
    if (found.isEmpty()) {
      shelves.getChildren().add(apology);
    }
    scroller.setVvalue(0);
    Platform.runLater(this::wantPictures);
  }

  private void addShelf(String topic, List<Entry> entries) {
    FlowPane row = new FlowPane();
    row.getStyleClass().add("cards");
    entries.forEach(entry -> row.getChildren().add(card(entry)));
    VBox shelf = new VBox(6, Widgets.label(topic, "topic-title"), row);
    shelves.getChildren().add(shelf);
    Button jump =
        Widgets.line(
            topic,
            () -> {
              layout();
              row.getChildren().get(0).requestFocus();
              scroller.putAtTop(shelf);
            });
    side.follow(jump);
    jumps.getChildren().add(jump);
  }

  private GalleryCard card(Entry entry) {
    return cards.computeIfAbsent(
        entry.name(),
        name -> {
          GalleryCard card = new GalleryCard(entry, Screen.getPrimary().getOutputScaleX());
          card.setOnAction(event -> model.choose(name));
          scroller.follow(card);
          return card;
        });
  }

  private void showPicturesInSight() {
    cards
        .values()
        .forEach(card -> card.setInSight(card.getScene() != null && scroller.shows(card)));
  }

  /** Those in sight come first, and none is drawn while the gallery is shut. */
  private void wantPictures() {
    List<Entry> shown = getScene() == null ? List.of() : model.search().found().get();
    model
        .pictures()
        .want(
            shown.stream()
                .sorted(Comparator.comparing(entry -> !scroller.shows(card(entry))))
                .map(Entry::name)
                .toList(),
            shell.theme().get(),
            GalleryCard.size(Screen.getPrimary().getOutputScaleX()));
  }
}
