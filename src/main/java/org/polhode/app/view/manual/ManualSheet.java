package org.polhode.app.view.manual;

import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.polhode.app.view.kit.Scroller;
import org.polhode.app.view.kit.Styling;
import org.polhode.app.view.kit.Widgets;
import org.polhode.app.viewmodel.library.ManualViewModel;
import org.polhode.manual.Page;
import org.polhode.manual.Place;

/** The manual: a list of its pages and of this page's sections, and the page itself. */
public final class ManualSheet extends BorderPane {
  private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

  private final ManualViewModel model;
  private final VBox contents = new VBox();
  private final Scroller side = new Scroller(contents);

  public ManualSheet(ManualViewModel model, Runnable close) {
    this.model = model;
    Styling.loadItalic();
    getStyleClass().add("manual");
    Button back = Widgets.button("Back", Feather.ARROW_LEFT, "Back (Alt+Left)", model::back);
    back.disableProperty().bind(model.canGoBack().not());
    Button shut = Widgets.button("Close", Feather.X, "Close the manual (Esc)", close);
    VBox left = new VBox(6, new BorderPane(null, null, shut, null, back), side);
    left.getStyleClass().add("contents");
    setLeft(left);
    addEventFilter(KeyEvent.KEY_PRESSED, this::press);
    addEventHandler(
        MouseEvent.MOUSE_PRESSED,
        event -> {
          if (event.getButton() == MouseButton.BACK) {
            model.back();
          }
        });
    model.reading().subscribe(reading -> reading.ifPresent(this::show));
  }

  private void press(KeyEvent event) {
    KeyCode key = event.getCode();
    if (key == KeyCode.BACK_SPACE || (key == KeyCode.LEFT && event.isAltDown())) {
      model.back();
      event.consume();
    } else if ((key == KeyCode.PAGE_UP || key == KeyCode.PAGE_DOWN)
        && getCenter() instanceof PageView page) {
      page.scroll(event);
    }
  }

  private void show(ManualViewModel.Reading reading) {
    contents.getChildren().clear();
    for (Page page : reading.pages()) {
      boolean current = page.equals(reading.page());
      line(page.title(), new Place(page.name(), "")).pseudoClassStateChanged(CURRENT, current);
      page.sections().stream()
          .filter(section -> current && section.level() == 2)
          .forEach(
              section ->
                  line(section.title(), new Place(page.name(), section.anchor()))
                      .getStyleClass()
                      .add("inner"));
    }
    PageView page = new PageView(model, reading);
    setCenter(page);
    page.requestFocus();
  }

  private Button line(String title, Place place) {
    Button line = Widgets.line(title, () -> model.go(place));
    side.follow(line);
    contents.getChildren().add(line);
    return line;
  }
}
