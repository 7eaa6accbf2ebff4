package org.polhode.app.viewmodel;

import java.util.Optional;
import org.polhode.app.viewmodel.library.ManualViewModel;
import org.polhode.manual.Place;

/** Opens the manual at what was on screen: the open sheet, or else the system. */
final class ManualPlaces {
  private ManualPlaces() {}

  static void follow(ShellViewModel shell, ScenarioViewModel scenario, ManualViewModel manual) {
    shell
        .overlay()
        .addListener(
            (property, old, now) -> {
              if (now == ShellViewModel.Overlay.MANUAL) {
                of(old)
                    .ifPresentOrElse(
                        manual::go,
                        () -> manual.goToSystem(scenario.current().get().system().name()));
              }
            });
  }

  static Optional<Place> of(ShellViewModel.Overlay sheet) {
    return Optional.ofNullable(
        switch (sheet) {
          case GALLERY -> new Place("using.md", "the-gallery");
          case EXPORT -> new Place("exporting.md", "");
          case BUILD -> new Place("bodies.md", "");
          case LAYERS -> new Place("using.md", "the-3d-view");
          case PLOT -> new Place("using.md", "time-and-plots");
          case WRITE -> new Place("using.md", "writing-a-lesson");
          case ABOUT -> new Place("licences.md", "");
          case SWEEP -> new Place("using.md", "sweeping-a-slider");
          case KEYS -> new Place("using.md", "");
          default -> null;
        });
  }
}
