package org.polhode.app.viewmodel;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.parameter.View;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.Viewpoint;

/** The open system's main views. Choosing one is an edit of the layers, frame, zoom and plots. */
public final class ViewsViewModel {
  private final ScenarioViewModel scenario;

  ViewsViewModel(ScenarioViewModel scenario) {
    this.scenario = scenario;
  }

  public ObservableValue<List<View>> all() {
    return scenario.current().map(now -> now.system().views());
  }

  /** The index of the view whose layers are shown, or −1. */
  public ObservableValue<Integer> chosen() {
    return scenario.current().map(ViewsViewModel::shownIn);
  }

  private static int shownIn(Scenario now) {
    List<View> views = now.system().views();
    Set<Parameter<Boolean>> shown =
        Set.copyOf(now.system().layers().stream().filter(now::get).toList());
    return IntStream.range(0, views.size())
        .filter(i -> shown.equals(Set.copyOf(views.get(i).layers())))
        .findFirst()
        .orElse(-1);
  }

  public void next() {
    List<View> views = all().getValue();
    if (!views.isEmpty()) {
      choose(views.get((chosen().getValue() + 1) % views.size()));
    }
  }

  public void choose(View view) {
    scenario.edit(settings -> withPlots(withLayers(settings, view), view));
  }

  private Settings withLayers(Settings settings, View view) {
    List<Parameter<Boolean>> layers = scenario.current().get().system().layers();
    Settings shown = settings.without(layers);
    for (Parameter<Boolean> layer : layers) {
      boolean wanted = view.layers().contains(layer);
      shown = shown.get(layer) == wanted ? shown : shown.with(layer, wanted);
    }
    return shown
        .with(Keys.FRAME, view.inBody() ? Viewpoint.BODY : Viewpoint.SPACE)
        .with(Keys.ZOOM, view.zoom());
  }

  /** Plots that a view brought leave with it, and the user's own stay. */
  private Settings withPlots(Settings settings, View view) {
    if (!view.plots().isEmpty()) {
      return settings.with(Keys.PLOTS, view.plots());
    }
    List<String> shown = settings.find(Keys.PLOTS).orElse(List.of());
    List<Parameter<?>> plots = List.of(Keys.PLOTS);
    return !shown.isEmpty() && all().getValue().stream().map(View::plots).anyMatch(shown::equals)
        ? settings.without(plots).overlaidBy(scenario.opened().settings().only(plots))
        : settings;
  }
}
