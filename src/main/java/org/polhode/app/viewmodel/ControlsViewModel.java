package org.polhode.app.viewmodel;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.polhode.parameter.Control;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.Studies;

/** The controls that the open scenario's system declares. */
public final class ControlsViewModel {
  /** Controls under a heading, with room for one explanation. */
  public record Section(
      String title, List<ControlViewModel> controls, StringProperty explanation) {}

  private final ScenarioViewModel scenario;
  private final PlaybackViewModel playback;
  private final Consumer<Control.Slider> sweep;
  private final ObjectProperty<List<Section>> sections = new SimpleObjectProperty<>(List.of());

  private final ObjectProperty<List<Section>> studies = new SimpleObjectProperty<>(List.of());

  /** The labels and options of those, which change as they are switched on and off. */
  private List<Object> offered = List.of();

  ControlsViewModel(
      ScenarioViewModel scenario, PlaybackViewModel playback, Consumer<Control.Slider> sweep) {
    this.sweep = sweep;
    this.playback = playback;
    this.scenario = scenario;
    build();
    showStudies(scenario.current().get());
    scenario.onOpen(this::rescale);
    scenario.current().addListener((property, old, now) -> follow(old, now));
    scenario.dragging().addListener((property, was, is) -> settle());
  }

  public ReadOnlyObjectProperty<List<Section>> sections() {
    return sections;
  }

  /** The controls of the twin and the section, which follow the system's own. */
  public ReadOnlyObjectProperty<List<Section>> studies() {
    return studies;
  }

  private void showStudies(Scenario now) {
    List<Control.Group> groups = Studies.controls(now);
    List<Object> wanted =
        groups.stream()
            .flatMap(group -> group.controls().stream())
            .<Object>map(
                control ->
                    control instanceof Control.Choice choice ? choice.options() : control.label())
            .toList();
    if (!wanted.equals(offered)) {
      offered = wanted;
      studies.set(groups.stream().map(this::section).toList());
    }
    for (Section section : studies.get()) {
      section.explanation.set("");
      section.controls.forEach(control -> control.show(now.settings()));
    }
  }

  private void build() {
    sections.set(scenario.current().get().system().controls().stream().map(this::section).toList());
    rescale();
  }

  private Section section(Control.Group group) {
    StringProperty explanation = new SimpleStringProperty("");
    Editor editor = new Editor(scenario, explanation, this::rescale, sweep);
    return new Section(
        group.title(),
        group.controls().stream()
            .map(control -> ControlViewModel.of(control, editor, playback))
            .toList(),
        explanation);
  }

  private void follow(Scenario old, Scenario now) {
    showStudies(now);
    if (!old.system().equals(now.system())) {
      build();
    } else if (!old.movesLike(now)) {
      all().forEach(control -> control.show(now.settings()));
      sections.get().forEach(section -> section.explanation.set(""));
      settle();
    } else {
      all()
          .filter(ToggleViewModel.class::isInstance)
          .forEach(control -> control.show(now.settings()));
    }
  }

  /** Sliders keep their scale under the hand, and are only rescaled if a value has left it. */
  private void settle() {
    if (!scenario.dragging().get()
        && all()
            .anyMatch(
                control -> control instanceof SliderViewModel slider && slider.isOffScale())) {
      rescale();
    }
  }

  private void rescale() {
    all().forEach(control -> control.rescale(scenario.settings()));
  }

  private Stream<ControlViewModel> all() {
    return sections.get().stream().flatMap(section -> section.controls.stream());
  }
}
