package org.polhode.app.viewmodel.library;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.polhode.app.service.Lane;
import org.polhode.app.service.Thumbnails;
import org.polhode.app.service.Workers;
import org.polhode.scene.Theme;
import org.polhode.scene.Viewport;

/** Draws the gallery's pictures one at a time, always the most wanted next. */
public final class PicturesViewModel {
  private record Order(String name, Theme theme, Viewport size) {}

  private record Drawn(Order order, Thumbnails.Card card) {}

  private final Lane<Optional<Order>, Optional<Drawn>> lane;
  private final Map<String, Order> done = new HashMap<>();
  private List<Order> wanted = List.of();
  private Optional<Order> asked = Optional.empty();
  private Consumer<Thumbnails.Card> onDrawn = card -> {};

  /** They share the plots' thread, which rests between jobs and is idle under the gallery. */
  public PicturesViewModel(Workers workers, Consumer<RuntimeException> onFailure) {
    lane =
        new Lane<>(
            workers.plots(),
            workers.window(),
            (order, superseded) ->
                order.map(o -> new Drawn(o, Thumbnails.card(o.name, o.theme, o.size, superseded))),
            drawn -> drawn.ifPresent(this::deliver),
            onFailure);
  }

  public void onDrawn(Consumer<Thumbnails.Card> listener) {
    onDrawn = listener;
  }

  /** Replaces what was wanted; with no names, the picture under way is given up. */
  public void want(List<String> names, Theme theme, Viewport size) {
    wanted = names.stream().map(name -> new Order(name, theme, size)).toList();
    askForNext();
  }

  private void deliver(Drawn drawn) {
    done.put(drawn.order.name, drawn.order);
    onDrawn.accept(drawn.card);
    askForNext();
  }

  private void askForNext() {
    Optional<Order> next =
        wanted.stream().filter(order -> !order.equals(done.get(order.name))).findFirst();
    if (!next.equals(asked)) {
      asked = next;
      lane.request(next);
    }
  }
}
