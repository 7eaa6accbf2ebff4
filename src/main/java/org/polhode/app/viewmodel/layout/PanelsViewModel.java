package org.polhode.app.viewmodel.layout;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import org.polhode.app.service.Preferences.Panel;
import org.polhode.app.service.Preferences.Side;
import org.polhode.app.viewmodel.ShellViewModel;

/** Shares the window's width between the controls, the 3D view and the plots. */
public final class PanelsViewModel {
  /** Any narrower, and a panel's words would be cut short. */
  private static final int LEAST = 300;

  private static final int USUAL_CONTROLS = 318;

  /** The plots' usual share of the window: at a desk, and before a class. */
  private static final double PLOTS_SHARE = 0.23;

  private static final double PRESENTED_SHARE = 0.26;

  /** Widening a panel stops when the 3D view is down to this. */
  private static final int LEAST_VIEW = 400;

  private record Drag(Side side, Panel panel) {}

  private final ShellViewModel shell;
  private final ObservableValue<? extends Number> window;
  private final ObservableValue<Boolean> hasPlots;
  private final ObservableValue<Double> card;
  private final DoubleProperty controls = new SimpleDoubleProperty();
  private final DoubleProperty plots = new SimpleDoubleProperty();
  private Optional<Drag> drag = Optional.empty();

  /**
   * {@code card} is the least width of what lies over the plots, or 0. It never hides the 3D view.
   */
  public PanelsViewModel(
      ShellViewModel shell,
      ObservableValue<? extends Number> window,
      ObservableValue<Boolean> hasPlots,
      ObservableValue<Double> card) {
    this.shell = shell;
    this.window = window;
    this.hasPlots = hasPlots;
    this.card = card;
    for (ObservableValue<?> input :
        List.of(shell.preferences(), shell.presenting(), window, hasPlots, card)) {
      input.subscribe(value -> share());
    }
  }

  /** 0 while the panel is folded or has nothing to show. */
  public ReadOnlyDoubleProperty width(Side side) {
    return side == Side.CONTROLS ? controls : plots;
  }

  /** Whether there is a panel on this side to resize or fold. */
  public ObservableValue<Boolean> adjustable(Side side) {
    return side == Side.CONTROLS
        ? shell.presenting().not()
        : card.flatMap(width -> hasPlots.map(has -> has && width == 0));
  }

  /** Follows a drag of the panel's edge. Far enough towards the window's side, it folds. */
  public void dragTo(Side side, double width) {
    double other = width(side == Side.CONTROLS ? Side.PLOTS : Side.CONTROLS).get();
    Panel panel =
        width < LEAST / 2.0
            ? new Panel(shell.preferences().get().panel(side).width(), true)
            : new Panel((int) fitted(width, other), false);
    drag = Optional.of(new Drag(side, panel));
    share();
  }

  /** Ends a drag, and remembers where. */
  public void release() {
    drag.ifPresent(ended -> shell.rememberPanel(ended.side, ended.panel));
    drag = Optional.empty();
  }

  /** Widens or narrows an open panel by a step, which never folds it. */
  public void nudge(Side side, double step) {
    if (width(side).get() > 0) {
      dragTo(side, width(side).get() + step);
      release();
    }
  }

  public void fold(Side side) {
    shell.fold(side);
  }

  public void reset(Side side) {
    shell.rememberPanel(side, Panel.USUAL);
  }

  private void share() {
    double left = shell.presenting().get() ? 0 : wanted(Side.CONTROLS, USUAL_CONTROLS);
    double share = shell.presenting().get() ? PRESENTED_SHARE : PLOTS_SHARE;
    double right =
        hasPlots.getValue() ? wanted(Side.PLOTS, share * window.getValue().doubleValue()) : 0;
    // In a window that has shrunk, the plots give way first.
    plots.set(Math.max(card.getValue(), right == 0 ? 0 : fitted(right, left)));
    controls.set(left == 0 ? 0 : fitted(left, plots.get()));
  }

  private double wanted(Side side, double usual) {
    Panel panel =
        drag.filter(now -> now.side == side)
            .map(Drag::panel)
            .orElse(shell.preferences().get().panel(side));
    if (panel.folded()) {
      return 0;
    }
    return panel.width() == 0 ? usual : panel.width();
  }

  private double fitted(double width, double other) {
    return Math.rint(
        Math.max(LEAST, Math.min(width, window.getValue().doubleValue() - LEAST_VIEW - other)));
  }
}
