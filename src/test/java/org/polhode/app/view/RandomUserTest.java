package org.polhode.app.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.TreeMap;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.PickResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polhode.app.view.bar.Shortcuts;
import org.polhode.app.view.display.SceneView;
import org.polhode.app.view.kit.PictureView;
import org.polhode.app.viewmodel.Dialogs;
import org.polhode.app.viewmodel.ShellViewModel;
import org.polhode.export.Format;
import org.polhode.export.Preset;
import org.polhode.scenario.Catalogue;

/** A user who presses, drags and types at random, in the real window with its real threads. */
class RandomUserTest extends WindowCase {
  private static final int ACTIONS = Integer.getInteger("polhode.test.actions", GPU ? 300 : 2100);
  private static final int BURST = 30;
  private static final List<String> TYPED =
      List.of("0", "1", "-2", "0,3", "17", "1e-9", "1e9", "1e300", "40 rpm", "", "x", "1 0 0 1");

  @TempDir Path folder;

  private final Random random = new Random(Long.getLong("polhode.test.seed", 1));
  private final Queue<Throwable> failures = new java.util.concurrent.ConcurrentLinkedQueue<>();
  private final Map<String, Integer> done = new TreeMap<>();

  private final Handler internalErrors =
      new Handler() {
        @Override
        public void publish(LogRecord logged) {
          Optional.ofNullable(logged.getThrown()).ifPresent(failures::add);
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
      };

  @Test
  void thousandsOfActionsLeaveNoExceptionFreezeOrThread() {
    Logger log = Logger.getLogger("polhode");
    Thread.UncaughtExceptionHandler usual = Thread.getDefaultUncaughtExceptionHandler();
    Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> failures.add(failure));
    log.addHandler(internalErrors);
    interact(() -> model.shell().setOnQuit(() -> {}));
    try {
      for (int i = 0; i < ACTIONS && failures.isEmpty(); i += BURST) {
        onFx(() -> Stream.generate(this::act).limit(BURST).toList())
            .forEach(kind -> done.merge(kind, 1, Integer::sum));
        org.testfx.util.WaitForAsyncUtils.waitForFxEvents(1);
      }
      interact(this::goHome);
      await(
          () ->
              shown().request().scenario().title().equals(Catalogue.get("morton").title())
                  && model.export().progress().get().isEmpty());
      interact(this::stop);
      await(
          () ->
              Thread.getAllStackTraces().keySet().stream()
                  .noneMatch(thread -> thread.getName().startsWith("polhode-")));
    } finally {
      log.removeHandler(internalErrors);
      Thread.setDefaultUncaughtExceptionHandler(usual);
    }
    assertThat(failures).isEmpty();
    assertThat(done)
        .containsKeys(
            "switch", "press", "slide", "type", "choose", "drag", "key", "undo", "export",
            "cancel");
    assertThat(folder).isDirectoryNotContaining("glob:**.part");
  }

  private void goHome() {
    dialogs.willAnswer(Dialogs.Unsaved.DISCARD);
    model.export().cancel();
    model.shell().presenting().set(false);
    model.files().openBuiltIn("morton");
  }

  /** Does one thing, and says what kind of thing. */
  private String act() {
    dialogs.willAnswer(pick(List.of(Dialogs.Unsaved.values())));
    dialogs.willChoose(folder.resolve("saved.toml"));
    int draw = random.nextInt(100);
    if (draw < 4) {
      model
          .gallery()
          .choose(
              random.nextInt(3) == 0
                  ? pick(List.of("poinsot", "phone-toss"))
                  : pick(Catalogue.names()));
      return "switch";
    }
    if (draw < 10) {
      pick(List.<Runnable>of(
              model.scenario()::undo, model.scenario()::undo, model.scenario()::redo))
          .run();
      return "undo";
    }
    if (draw < 12) {
      return export();
    }
    if (draw < 22) {
      Shortcuts.Shortcut shortcut = pick(Shortcuts.of(model));
      shortcut.action().run();
      return "key";
    }
    if (draw < 27) {
      model.shell().escape();
      return "key";
    }
    return use(draw);
  }

  private String export() {
    if (model.export().progress().get().isPresent()) {
      model.export().cancel();
      return "cancel";
    }
    model.shell().overlay().set(ShellViewModel.Overlay.EXPORT);
    model.export().choose(Preset.SMALL_GIF);
    Format format = pick(List.of(Format.values()));
    model.export().choose(format);
    dialogs.willChoose(folder.resolve("film." + format.extension()));
    model.export().export();
    return "export";
  }

  private String use(int draw) {
    if (draw < 47) {
      any(ButtonBase.class).ifPresent(ButtonBase::fire);
      return "press";
    }
    if (draw < 70) {
      any(Slider.class).ifPresent(this::slide);
      return "slide";
    }
    if (draw < 80) {
      any(TextField.class)
          .ifPresent(
              field -> {
                field.setText(pick(TYPED));
                field.fireEvent(new javafx.event.ActionEvent());
              });
      return "type";
    }
    if (draw < 88) {
      any(ComboBox.class)
          .ifPresent(
              list ->
                  list.getSelectionModel()
                      .select(random.nextInt(Math.max(1, list.getItems().size()))));
      any(ListView.class)
          .ifPresent(
              list ->
                  list.getSelectionModel()
                      .select(random.nextInt(Math.max(1, list.getItems().size()))));
      return "choose";
    }
    (random.nextBoolean() ? any(SceneView.class) : any(PictureView.class))
        .ifPresent(this::dragAcross);
    return "drag";
  }

  private void slide(Slider slider) {
    slider.fireEvent(mouse(MouseEvent.MOUSE_PRESSED, slider));
    random.doubles(3, -0.1, 1.1).forEach(slider::setValue);
    slider.fireEvent(mouse(MouseEvent.MOUSE_RELEASED, slider));
  }

  private void dragAcross(Node node) {
    Stream.of(
            MouseEvent.MOUSE_MOVED,
            MouseEvent.MOUSE_PRESSED,
            MouseEvent.MOUSE_DRAGGED,
            MouseEvent.MOUSE_RELEASED)
        .forEach(type -> Event.fireEvent(node, mouse(type, node)));
  }

  private MouseEvent mouse(EventType<MouseEvent> type, Node node) {
    Bounds bounds = node.getLayoutBounds();
    Point2D at =
        node.localToScene(
            random.nextDouble() * bounds.getWidth(), random.nextDouble() * bounds.getHeight());
    return new MouseEvent(
        type,
        at.getX(),
        at.getY(),
        0,
        0,
        MouseButton.PRIMARY,
        1,
        false,
        false,
        false,
        false,
        true,
        false,
        false,
        true,
        false,
        false,
        new PickResult(node, at.getX(), at.getY()));
  }

  /** One of the nodes of a type that a user could reach. Menus are left shut. */
  private <T extends Node> Optional<T> any(Class<T> type) {
    List<T> nodes =
        within(stage.getScene().getRoot())
            .filter(
                node ->
                    type.isInstance(node) && !node.isDisabled() && !(node instanceof MenuButton))
            .map(type::cast)
            .toList();
    return nodes.isEmpty() ? Optional.empty() : Optional.of(pick(nodes));
  }

  private static Stream<Node> within(Node node) {
    Stream<Node> children =
        node instanceof Parent parent ? parent.getChildrenUnmodifiable().stream() : Stream.empty();
    return node.isVisible()
        ? Stream.concat(Stream.of(node), children.flatMap(RandomUserTest::within))
        : Stream.empty();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
