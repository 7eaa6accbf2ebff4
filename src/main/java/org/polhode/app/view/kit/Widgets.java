package org.polhode.app.view.kit;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Controls in the window's own manner. Each has a name for tooltips and screen readers. */
public final class Widgets {
  private Widgets() {}

  public static Button button(String text, Feather icon, String description, Runnable action) {
    Button button = new Button(text, new FontIcon(icon));
    button.getStyleClass().add(Styles.FLAT);
    if (text.isEmpty()) {
      button.getStyleClass().add(Styles.BUTTON_ICON);
    }
    button.setOnAction(event -> action.run());
    return described(button, description);
  }

  public static ToggleButton toggle(
      String text, Feather icon, String description, ObservableValue<Boolean> on, Runnable action) {
    ToggleButton button = following(new ToggleButton(text, new FontIcon(icon)), on, action);
    button.getStyleClass().add(Styles.FLAT);
    if (text.isEmpty()) {
      button.getStyleClass().add(Styles.BUTTON_ICON);
    }
    return described(button, description);
  }

  /** One of a row of names, which is marked while it is the chosen one. */
  public static ToggleButton tab(
      String text, String description, ObservableValue<Boolean> on, Runnable action) {
    ToggleButton button = following(new ToggleButton(text), on, action);
    button.getStyleClass().add(Styles.FLAT);
    return described(button, text + ": " + description);
  }

  /** A row of buttons of which one is down. */
  public static HBox segments(
      String description,
      List<String> options,
      ObservableValue<? extends Number> chosen,
      IntConsumer choose) {
    HBox row = new HBox();
    row.getStyleClass().add("segments");
    for (int i = 0; i < options.size(); i++) {
      int index = i;
      ToggleButton button =
          following(
              new ToggleButton(options.get(i)),
              chosen.map(now -> now.intValue() == index),
              () -> choose.accept(index));
      button.setMaxWidth(Double.MAX_VALUE);
      HBox.setHgrow(button, Priority.ALWAYS);
      row.getChildren().add(described(button, description + ": " + options.get(i)));
    }
    return row;
  }

  /** The model, not the click, decides whether the button is down. */
  private static ToggleButton following(
      ToggleButton button, ObservableValue<Boolean> on, Runnable action) {
    on.subscribe(button::setSelected);
    button.setOnAction(
        event -> {
          action.run();
          button.setSelected(on.getValue());
        });
    return button;
  }

  public static ComboBox<String> list(
      String description,
      List<String> options,
      ObservableValue<? extends Number> chosen,
      IntConsumer choose) {
    ComboBox<String> list = new ComboBox<>(FXCollections.observableArrayList(options));
    list.setMaxWidth(Double.MAX_VALUE);
    chosen.subscribe(index -> list.getSelectionModel().select(index.intValue()));
    list.setOnAction(
        event -> {
          int index = list.getSelectionModel().getSelectedIndex();
          if (index >= 0 && index != chosen.getValue().intValue()) {
            choose.accept(index);
            // A refused choice is taken back, but not from within the list's own event.
            Platform.runLater(() -> list.getSelectionModel().select(chosen.getValue().intValue()));
          }
        });
    return described(list, description);
  }

  public static CheckBox checkBox(
      String label, ObservableValue<Boolean> on, Consumer<Boolean> turn) {
    CheckBox box = new CheckBox(label);
    on.subscribe(box::setSelected);
    box.setOnAction(
        event -> {
          turn.accept(box.isSelected());
          box.setSelected(on.getValue());
        });
    return box;
  }

  /** One line of a table of contents. */
  public static Button line(String text, Runnable action) {
    Button line = new Button(text);
    line.setMnemonicParsing(false);
    line.setAccessibleText(text);
    line.getStyleClass().addAll(Styles.FLAT, "line");
    line.setOnAction(event -> action.run());
    return line;
  }

  public static Tooltip paragraph(String text) {
    Tooltip tooltip = new Tooltip(text);
    tooltip.setWrapText(true);
    tooltip.setMaxWidth(420);
    return tooltip;
  }

  public static MenuButton menu(String text, Feather icon, String description) {
    MenuButton menu = new MenuButton(text, new FontIcon(icon));
    menu.getStyleClass().add(Styles.FLAT);
    return described(menu, description);
  }

  public static MenuItem item(String text, Runnable action) {
    MenuItem item = new MenuItem(text);
    item.setMnemonicParsing(false);
    item.setOnAction(event -> action.run());
    return item;
  }

  public static Label label(String text, String styleClass) {
    Label label = new Label(text);
    label.getStyleClass().add(styleClass);
    return label;
  }

  public static <T extends javafx.scene.control.Control> T described(
      T control, String description) {
    // Each tooltip is a whole window, so it is made only when the pointer comes.
    control.setOnMouseEntered(
        event -> {
          if (control.getTooltip() == null) {
            Tooltip tip = new Tooltip(description);
            tip.setWrapText(true);
            tip.setMaxWidth(420);
            control.setTooltip(tip);
          }
        });
    control.setAccessibleText(description);
    if (control instanceof ButtonBase) {
      control.setMinWidth(Region.USE_PREF_SIZE);
    }
    return control;
  }

  public static void showWhile(Node node, ObservableValue<Boolean> condition) {
    ObservableValue<Boolean> shown = steady(condition);
    node.visibleProperty().bind(shown);
    node.managedProperty().bind(shown);
  }

  /**
   * The same value, which is invalidated only when it really changes. A node that is bound to a
   * mapping of the scenario would otherwise be laid out and painted again at every edit.
   */
  public static <T> ObservableValue<T> steady(ObservableValue<T> source) {
    // As its bean, the source lives for as long as anything is bound to this.
    ObjectProperty<T> steady = new SimpleObjectProperty<>(source, "steady");
    source.subscribe(steady::set);
    return steady;
  }

  /** Reports the screen's pixels per layout unit whenever that, the size or the mode changes. */
  public static void onResize(Region region, ObservableValue<?> mode, DoubleConsumer listener) {
    ObservableValue<Number> density =
        region
            .sceneProperty()
            .flatMap(Scene::windowProperty)
            .flatMap(Window::renderScaleXProperty)
            .orElse(1.0);
    Runnable report =
        () -> {
          if (region.getWidth() >= 1 && region.getHeight() >= 1) {
            listener.accept(density.getValue().doubleValue());
          }
        };
    region.layoutBoundsProperty().subscribe(bounds -> report.run());
    mode.subscribe(value -> report.run());
    density.subscribe(value -> report.run());
  }
}
