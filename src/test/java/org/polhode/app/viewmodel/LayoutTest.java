package org.polhode.app.viewmodel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.Test;
import org.polhode.Scenarios;
import org.polhode.app.service.Preferences.Panel;
import org.polhode.app.service.Preferences.Side;
import org.polhode.app.viewmodel.layout.PanelsViewModel;

class LayoutTest {
  private final Desk desk = new Desk(Scenarios.builtIn("t-handle"));
  private final ShellViewModel shell = desk.model.shell();
  private final DoubleProperty window = new SimpleDoubleProperty(1264);
  private final ObjectProperty<Double> card = new SimpleObjectProperty<>(0.0);
  private final PanelsViewModel panels =
      new PanelsViewModel(shell, window, new SimpleBooleanProperty(true), card);

  private double view() {
    return window.get() - panels.width(Side.CONTROLS).get() - panels.width(Side.PLOTS).get();
  }

  @Test
  void theViewHasMoreThanHalfOfASmallScreen() {
    assertThat(view()).isGreaterThan(window.get() / 2);
  }

  @Test
  void aDragIsStoredOnceAndSurvivesFoldingAndASmallerWindow() {
    desk.stored.clear();
    panels.dragTo(Side.PLOTS, 400);
    panels.dragTo(Side.PLOTS, 500);
    panels.release();
    assertThat(desk.stored)
        .singleElement()
        .extracting(stored -> stored.panel(Side.PLOTS))
        .isEqualTo(new Panel(500, false));
    panels.dragTo(Side.PLOTS, 40);
    panels.release();
    assertThat(panels.width(Side.PLOTS).get()).isZero();
    panels.fold(Side.PLOTS);
    window.set(1100);
    assertThat(view()).isEqualTo(400);
    window.set(1264);
    assertThat(panels.width(Side.PLOTS).get()).isEqualTo(500);
  }

  @Test
  void aCardGetsItsRoomEvenWhereThePlotsAreFolded() {
    panels.fold(Side.PLOTS);
    card.set(372.0);
    assertThat(panels.width(Side.PLOTS).get()).isEqualTo(372);
  }

  @Test
  void theFullScreenAloneIsNotPresentingAndOutlastsIt() {
    shell.fullScreen().set(true);
    assertThat(shell.presenting().get()).isFalse();
    shell.presenting().set(true);
    shell.escape();
    assertThat(shell.fullScreen().get()).isTrue();
    shell.presenting().set(true);
    shell.fullScreen().set(false);
    assertThat(shell.presenting().get()).isFalse();
    assertThat(shell.fullScreen().get()).isFalse();
    shell.presenting().set(true);
    assertThat(shell.fullScreen().get()).isTrue();
    shell.escape();
    assertThat(shell.fullScreen().get()).isFalse();
  }

  @Test
  void closeTakesASheetBeforeTheWindow() {
    AtomicInteger quits = new AtomicInteger();
    shell.setOnQuit(quits::incrementAndGet);
    shell.toggle(ShellViewModel.Overlay.ABOUT);
    shell.close();
    assertThat(quits).hasValue(0);
    shell.close();
    assertThat(quits).hasValue(1);
  }
}
