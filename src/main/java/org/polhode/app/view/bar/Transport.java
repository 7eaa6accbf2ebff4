package org.polhode.app.view.bar;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.polhode.app.view.kit.Track;
import org.polhode.app.view.kit.TypedField;
import org.polhode.app.view.kit.Widgets;
import org.polhode.app.viewmodel.MainViewModel;
import org.polhode.app.viewmodel.NoticeViewModel;
import org.polhode.app.viewmodel.PlaybackViewModel;
import org.polhode.dynamics.Motion;
import org.polhode.parameter.Control;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;

/** The bar along the bottom: play, step, the timeline, the time and the speed. */
public final class Transport extends HBox {
  public Transport(MainViewModel model) {
    getStyleClass().add("transport");
    PlaybackViewModel playback = model.playback();
    Button play = Widgets.button("", Feather.PLAY, "Play or pause (Space)", playback::togglePlay);
    play.getStyleClass().remove(Styles.FLAT);
    play.getStyleClass().addAll(Styles.ACCENT, "play");
    playback
        .playing()
        .subscribe(
            playing -> play.setGraphic(new FontIcon(playing ? Feather.PAUSE : Feather.PLAY)));
    getChildren()
        .addAll(
            Widgets.button("", Feather.SKIP_BACK, "Restart (Home)", playback::restart),
            Widgets.button("", Feather.CHEVRON_LEFT, "Step back (Left)", () -> playback.step(-1)),
            play,
            Widgets.button(
                "", Feather.CHEVRON_RIGHT, "Step forward (Right)", () -> playback.step(1)),
            nextEvent(model),
            timeline(playback, model.scene().events()),
            clock(playback, model.notices()),
            speed(model),
            Widgets.toggle(
                "Slow motion",
                Feather.WATCH,
                "Slow motion through each flip or event (S)",
                model.scenario().current().map(scenario -> scenario.get(Keys.SLOW_MOTION)),
                playback::toggleSlowMotion));
  }

  private static Node nextEvent(MainViewModel model) {
    Button jump =
        Widgets.button(
            "",
            Feather.SKIP_FORWARD,
            "Jump to the next flip or event (N)",
            model.playback()::jumpToNextEvent);
    jump.disableProperty().bind(Widgets.steady(model.playback().upcoming().map(List::isEmpty)));
    return jump;
  }

  private static Node timeline(
      PlaybackViewModel playback, ObservableValue<List<Motion.Event>> events) {
    Track track =
        new Track(
            "Timeline; the marks are events such as flips",
            () -> playback.shareOf(playback.time().get()),
            playback::seekShare,
            playback.scrubbing()::set);
    track.getStyleClass().add("timeline");
    Runnable mark =
        () -> {
          track.follow();
          track.mark(
              events.getValue().stream()
                  .map(event -> playback.shareOf(event.time()))
                  .filter(share -> share <= 1)
                  .map(share -> new Control.Range(share, share))
                  .toList(),
              "event");
        };
    playback.time().subscribe(time -> track.follow());
    playback.horizon().subscribe(horizon -> mark.run());
    playback.origin().subscribe(origin -> mark.run());
    events.subscribe(all -> mark.run());
    HBox.setHgrow(track, Priority.ALWAYS);
    return track;
  }

  private static Node clock(PlaybackViewModel playback, NoticeViewModel notices) {
    TypedField field =
        new TypedField(
            Bindings.createStringBinding(
                () -> playback.timeLabel(playback.time().get()),
                playback.glances(),
                playback.horizon()),
            typed -> {
              Optional<String> refusal = playback.seekTyped(typed);
              refusal.ifPresent(notices::inform);
              return refusal.isEmpty();
            });
    field.getStyleClass().add("clock");
    field.setOnMousePressed(event -> playback.playing().set(false));
    return Widgets.described(field, "Time; type one to go there");
  }

  private static Node speed(MainViewModel model) {
    PlaybackViewModel playback = model.playback();
    MenuButton menu = Widgets.menu("", Feather.ACTIVITY, "Playback speed (Up, Down)");
    menu.setGraphic(null);
    menu.setPopupSide(Side.TOP);
    menu.textProperty()
        .bind(
            Widgets.steady(model.scenario().current().map(Scenario::speed))
                .map(PlaybackViewModel::speedLabel));
    playback
        .speeds()
        .subscribe(
            speeds ->
                menu.getItems()
                    .setAll(
                        speeds.stream()
                            .map(
                                speed ->
                                    Widgets.item(
                                        PlaybackViewModel.speedLabel(speed),
                                        () -> playback.setSpeed(speed)))
                            .toList()));
    return menu;
  }
}
