package org.polhode.app.view.sheet;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.polhode.app.view.kit.Widgets;
import org.polhode.app.view.manual.ManualSheet;
import org.polhode.app.viewmodel.MainViewModel;
import org.polhode.app.viewmodel.ShellViewModel;

/** Shows the chosen overlay over the window's middle. Each is built when it is first wanted. */
public final class Overlays {
  private Overlays() {}

  /** A card along the right-hand side takes the width of the {@code column} beneath it. */
  public static void install(
      StackPane middle, MainViewModel model, ObservableValue<Number> column) {
    Map<ShellViewModel.Overlay, Node> built = new EnumMap<>(ShellViewModel.Overlay.class);
    model
        .shell()
        .overlay()
        .subscribe(
            overlay -> {
              middle.getChildren().removeAll(built.values());
              if (overlay != ShellViewModel.Overlay.NONE) {
                Node node = built.computeIfAbsent(overlay, which -> build(which, model));
                if (sideWidth(overlay) > 0) {
                  ((Region) node).prefWidthProperty().bind(column);
                }
                middle.getChildren().add(node);
                node.applyCss();
                Optional.ofNullable(node.lookup(".first")).ifPresent(Node::requestFocus);
              }
            });
  }

  /** The least width of an overlay that lies along the right-hand side, or else 0. */
  public static double sideWidth(ShellViewModel.Overlay overlay) {
    return switch (overlay) {
      case BUILD, WRITE -> 372;
      case SWEEP -> 460;
      case LAYERS, PLOT -> 332;
      case NONE, ABOUT, GALLERY, MANUAL, EXPORT, KEYS -> 0;
    };
  }

  private static Node build(ShellViewModel.Overlay overlay, MainViewModel model) {
    return switch (overlay) {
      case GALLERY -> new Gallery(model);
      case MANUAL -> new ManualSheet(model.manual(), model.shell()::escape);
      case EXPORT -> new ExportSheet(model.export(), model.shell());
      case SWEEP -> card(new SweepSheet(model.sweep()), "sweep-card", Pos.TOP_RIGHT, model);
      case BUILD ->
          card(
              new BuilderSheet(model.builder(), model.files()),
              "builder-card",
              Pos.TOP_RIGHT,
              model);
      case WRITE -> atRight(new WritingSheet(model));
      case LAYERS -> card(new LayersList(model.scenario()), "layers-card", Pos.TOP_RIGHT, model);
      case ABOUT ->
          card(
              LicencesPage.beside(new AboutSheet(model.doctor())), "about-card", Pos.CENTER, model);
      case PLOT -> card(new PlotPicker(model.plots()), "plot-card", Pos.TOP_RIGHT, model);
      case KEYS, NONE -> card(new ShortcutSheet(model), "keys-card", Pos.CENTER, model);
    };
  }

  private static Node atRight(Node sheet) {
    StackPane.setAlignment(sheet, Pos.TOP_RIGHT);
    return sheet;
  }

  private static Node card(Region content, String styleClass, Pos where, MainViewModel model) {
    ScrollPane scroller = new ScrollPane(content);
    scroller.setFitToWidth(true);
    scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    Button close =
        Widgets.button(
            "", org.kordamp.ikonli.feather.Feather.X, "Close (Esc)", model.shell()::escape);
    StackPane.setAlignment(close, Pos.TOP_RIGHT);
    StackPane.setMargin(close, new Insets(4, 12, 0, 0));
    StackPane card = new StackPane(scroller, close);
    card.getStyleClass().addAll("sheet", styleClass);
    card.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
    StackPane.setAlignment(card, where);
    return card;
  }
}
