package org.polhode.app.view;

import java.util.List;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.polhode.app.service.Preferences.Side;
import org.polhode.app.view.bar.Hint;
import org.polhode.app.view.bar.NoticeBar;
import org.polhode.app.view.bar.Shortcuts;
import org.polhode.app.view.bar.TopBar;
import org.polhode.app.view.bar.Transfers;
import org.polhode.app.view.bar.Transport;
import org.polhode.app.view.bar.ViewBar;
import org.polhode.app.view.display.CpuDisplay;
import org.polhode.app.view.display.GpuDisplay;
import org.polhode.app.view.display.SceneView;
import org.polhode.app.view.kit.Styling;
import org.polhode.app.view.kit.Widgets;
import org.polhode.app.view.panel.Commentary;
import org.polhode.app.view.panel.ControlPanel;
import org.polhode.app.view.panel.PinnedSliders;
import org.polhode.app.view.plot.PlotColumn;
import org.polhode.app.view.sheet.Overlays;
import org.polhode.app.viewmodel.MainViewModel;
import org.polhode.app.viewmodel.PlaybackViewModel;
import org.polhode.app.viewmodel.ShellViewModel;
import org.polhode.app.viewmodel.layout.PanelsViewModel;
import org.polhode.app.viewmodel.layout.PinsViewModel;
import org.polhode.scenario.Keys;

/**
 * Puts the window together. Controls and their styles take most of a start to load, so the 3D view
 * is shown and set moving first, and the rest is added around it, a piece to a frame.
 */
public final class MainWindow {
  private static final PseudoClass PRESENTING = PseudoClass.getPseudoClass("presenting");

  /** The room kept for each piece until it comes, so that the 3D view hardly moves. */
  private static final double TOP = 41;

  private static final double BOTTOM = 46;
  private static final double WORDS = 80;

  private final MainViewModel model;
  private final ShellViewModel shell;
  private final SceneView view;
  private final StackPane hero;
  private final VBox centre;
  private final StackPane between;
  private final PanelsViewModel panels;
  private final PinsViewModel pins;
  private final BorderPane work;
  private final StackPane middle;
  private final BorderPane root;

  private MainWindow(MainViewModel model, boolean gpu) {
    this.model = model;
    shell = model.shell();
    view =
        new SceneView(model.scene(), shell.presenting(), gpu ? new GpuDisplay() : new CpuDisplay());
    hero = new StackPane(view);
    VBox.setVgrow(hero, Priority.ALWAYS);
    double views = model.views().all().getValue().isEmpty() ? 0 : ViewBar.HEIGHT;
    centre = new VBox(room(0, views), hero, room(0, WORDS));
    centre.getStyleClass().add("centre");
    between = new StackPane(centre);
    work = new BorderPane(between);
    middle = new StackPane(work);
    middle.setMinSize(0, 0);
    root = new BorderPane(middle, room(0, TOP), null, room(0, BOTTOM), null);
    pins = new PinsViewModel(model);
    panels =
        new PanelsViewModel(
            shell,
            root.sceneProperty().flatMap(Scene::widthProperty).orElse(0),
            model.scenario().current().map(now -> !now.charts().isEmpty()),
            shell.overlay().map(Overlays::sideWidth));
  }

  /** Shows the window; {@code gpu} chooses JavaFX 3D over the CPU renderer. */
  public static void show(Stage stage, MainViewModel model, boolean gpu) {
    new MainWindow(model, gpu).open(stage);
  }

  private static Region room(double width, double height) {
    Region room = new Region();
    room.setMinSize(width, height);
    return room;
  }

  private Region sized(Region panel, Side side) {
    panel.setMinWidth(Region.USE_PREF_SIZE);
    panel.prefWidthProperty().bind(panels.width(side));
    Widgets.showWhile(panel, panels.width(side).map(width -> width.doubleValue() > 0));
    return panel;
  }

  /** After the mouse has used it, Space and a clicker's keys must still reach the window. */
  private <T extends Node> T givingBackKeys(T node) {
    node.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> Platform.runLater(view::requestFocus));
    return node;
  }

  private void open(Stage stage) {
    Scene scene = WindowFrame.dress(stage, root, model);
    scene.setFill(Styling.paint(shell.theme().get().panel()));
    work.setLeft(sized(new Region(), Side.CONTROLS));
    work.setRight(sized(new Region(), Side.PLOTS));
    runClock(stage);
    stage.show();
    view.requestFocus();
    new Deferred(
            this::isUnderWay,
            List.of(
                // Before the first control, which would otherwise load JavaFX's own theme.
                () -> shell.theme().subscribe(theme -> Styling.apply(scene, theme)),
                this::addWords,
                this::addTopBar,
                this::addTransport,
                this::addControls,
                () -> complete(stage, scene)))
        .start();
  }

  /** Whether the 3D view shows a picture, and has moved if it is to. */
  private boolean isUnderWay() {
    double start =
        Math.max(model.playback().origin().get(), model.scenario().current().get().get(Keys.TIME));
    return model
        .scene()
        .snapshot()
        .get()
        .filter(shown -> shown.request().time() != start || !model.playback().playing().get())
        .isPresent();
  }

  private void addWords() {
    hero.getChildren().add(new NoticeBar(model.notices()));
    centre.getChildren().set(2, new Commentary(model));
  }

  private void addTransport() {
    Transport transport = new Transport(model);
    Widgets.showWhile(transport, shell.overlay().map(overlay -> !overlay.covers()));
    root.setBottom(transport);
  }

  private void addTopBar() {
    TopBar bar = new TopBar(model);
    Widgets.showWhile(bar, shell.presenting().not());
    root.setTop(bar);
    centre.getChildren().set(0, givingBackKeys(new ViewBar(model.views())));
  }

  private void addControls() {
    ControlPanel controls = new ControlPanel(model.controls(), model.report(), pins);
    work.setLeft(sized(controls, Side.CONTROLS));
  }

  private void complete(Stage stage, Scene scene) {
    work.setRight(sized(new PlotColumn(model), Side.PLOTS));
    for (Side side : Side.values()) {
      between.getChildren().add(givingBackKeys(new PanelHandle(panels, side)));
    }
    work.setBottom(givingBackKeys(new PinnedSliders(pins, shell.presenting())));
    root.getChildren().add(new PointerSpot(scene, shell.pointing()));
    if (!shell.preferences().get().hinted()) {
      hero.getChildren().add(new Hint(model.hint()));
    }
    WindowFrame.addIcon(stage);
    work.visibleProperty().bind(shell.overlay().map(overlay -> !overlay.covers()));
    Overlays.install(middle, model, panels.width(Side.PLOTS));
    shell
        .presenting()
        .subscribe(
            presenting -> {
              root.pseudoClassStateChanged(PRESENTING, presenting);
              view.requestFocus();
            });
    shell
        .overlay()
        .addListener(
            (property, old, now) -> {
              if (now == ShellViewModel.Overlay.NONE) {
                view.requestFocus();
              }
            });
    Shortcuts.install(scene, model);
    Transfers.acceptDrops(scene, model.files());
  }

  /** The clock runs only while something can be seen to move, so a paused window is idle. */
  private void runClock(Stage stage) {
    PlaybackViewModel playback = model.playback();
    FrameClock clock =
        new FrameClock(
            elapsed -> {
              model.scene().frameBegins();
              playback.tick(elapsed);
            });
    Runnable follow =
        () -> {
          boolean running = playback.playing().get() && stage.isShowing() && !stage.isIconified();
          clock.run(running);
          if (!running) {
            model.scene().clockStopped();
          }
        };
    playback.playing().subscribe(playing -> follow.run());
    stage.showingProperty().subscribe(showing -> follow.run());
    stage.iconifiedProperty().subscribe(iconified -> follow.run());
  }
}
