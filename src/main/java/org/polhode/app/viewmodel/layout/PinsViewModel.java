package org.polhode.app.viewmodel.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.polhode.app.viewmodel.ControlViewModel;
import org.polhode.app.viewmodel.ControlsViewModel;
import org.polhode.app.viewmodel.MainViewModel;
import org.polhode.app.viewmodel.SliderViewModel;
import org.polhode.io.BadInputException;
import org.polhode.parameter.Control;
import org.polhode.scenario.Keys;

/** The sliders that stay on screen while presenting. They are part of the scenario. */
public final class PinsViewModel {
  /** A slider, and the explanation that it shares with its section. */
  public record Pin(SliderViewModel slider, ObservableValue<String> explanation) {}

  private final MainViewModel model;
  private final Map<String, Pin> byName = new LinkedHashMap<>();
  private final ObjectProperty<List<Pin>> pinned = new SimpleObjectProperty<>(List.of());

  /** Dropped with their sliders. A listener on {@link #pinned} would keep its row for ever. */
  private final Map<SliderViewModel, BooleanProperty> flags = new HashMap<>();

  public PinsViewModel(MainViewModel model) {
    this.model = model;
    model.controls().sections().subscribe(this::name);
    model.scenario().current().map(now -> now.get(Keys.PINNED)).subscribe(names -> follow());
  }

  /** In the order in which they were pinned. */
  public ReadOnlyObjectProperty<List<Pin>> pinned() {
    return pinned;
  }

  public ObservableValue<Boolean> isPinned(SliderViewModel slider) {
    return flags.computeIfAbsent(slider, unused -> new SimpleBooleanProperty(holds(slider)));
  }

  private boolean holds(SliderViewModel slider) {
    return pinned.get().stream().anyMatch(pin -> pin.slider.equals(slider));
  }

  /** Pins a slider or unpins it, as one edit. */
  public void toggle(SliderViewModel slider) {
    List<String> names = new ArrayList<>(model.scenario().current().get().get(Keys.PINNED));
    byName.forEach(
        (name, pin) -> {
          if (pin.slider.equals(slider) && !names.remove(name)) {
            names.add(name);
          }
        });
    try {
      model.scenario().set(Keys.PINNED, Keys.PINNED.kind().read(names));
    } catch (BadInputException refused) {
      model.notices().inform(refused.explanation());
    }
  }

  private void name(List<ControlsViewModel.Section> sections) {
    List<Pin> all = new ArrayList<>();
    for (ControlsViewModel.Section section : sections) {
      for (ControlViewModel control : section.controls()) {
        if (control instanceof SliderViewModel slider) {
          all.add(new Pin(slider, section.explanation()));
        }
      }
    }
    List<Control.Slider> sliders = all.stream().map(pin -> pin.slider.control()).toList();
    flags.keySet().retainAll(all.stream().map(Pin::slider).toList());
    byName.clear();
    all.forEach(pin -> byName.put(pin.slider.control().nameAmong(sliders), pin));
    follow();
  }

  private void follow() {
    pinned.set(
        model.scenario().current().get().get(Keys.PINNED).stream()
            .distinct()
            .map(byName::get)
            .filter(Objects::nonNull)
            .toList());
    flags.forEach((slider, flag) -> flag.set(holds(slider)));
  }
}
