package org.polhode.app.view.panel;

import java.util.List;
import javafx.scene.layout.StackPane;
import org.polhode.app.view.kit.Track;
import org.polhode.app.viewmodel.SliderViewModel;

/** A parameter's slider. The stretch of its track that can be reached is coloured. */
final class LimitedSlider extends StackPane {
  LimitedSlider(SliderViewModel model) {
    Track track =
        new Track(
            model.control().description(), model.position()::get, model::slideTo, model::hold);
    model.position().subscribe(position -> track.follow());
    model.possible().subscribe(range -> track.mark(List.of(range), "possible"));
    getChildren().add(track);
  }
}
