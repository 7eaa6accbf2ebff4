package org.polhode.app.viewmodel.library;

import java.awt.image.BufferedImage;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.polhode.app.service.FileService;
import org.polhode.manual.Manual;
import org.polhode.manual.Page;
import org.polhode.manual.Place;
import org.polhode.scenario.Catalogue;

/** The page of the manual that is being read, and the way back from it. */
public final class ManualViewModel {
  /** A page, and the block that is to stand at the top of the view. */
  public record Reading(
      List<Page> pages, Page page, Map<String, BufferedImage> pictures, int block) {}

  private record Spot(Page page, int block) {}

  private final FileService background;
  private final Consumer<String> openScenario;
  private final ObjectProperty<Optional<Reading>> reading =
      new SimpleObjectProperty<>(Optional.empty());
  private final BooleanProperty canGoBack = new SimpleBooleanProperty();
  private final Deque<Spot> trail = new ArrayDeque<>();
  private int top;

  /** Read at the first need, and touched only in the background. */
  private @Nullable Manual manual;

  public ManualViewModel(FileService background, Consumer<String> openScenario) {
    this.background = background;
    this.openScenario = openScenario;
  }

  public ReadOnlyObjectProperty<Optional<Reading>> reading() {
    return reading;
  }

  public ReadOnlyBooleanProperty canGoBack() {
    return canGoBack;
  }

  public void go(Place place) {
    visit(book -> spot(book, place), true);
  }

  public void goToSystem(String name) {
    visit(book -> spot(book, book.sectionOf(name).orElse(book.start())), true);
  }

  /** Returns to the last page, as far down it as the reader was. */
  public void back() {
    if (!trail.isEmpty()) {
      Spot last = trail.pop();
      visit(book -> last, false);
    }
  }

  public void scrolledTo(int block) {
    top = block;
  }

  /** What a click on a link does: nothing, if it leads outside the manual. */
  public Optional<Runnable> link(Page from, String address) {
    return new Place(from.name(), "").follow(address).map(place -> () -> go(place));
  }

  /** What a click on code does: nothing, unless it is a built-in scenario's name. */
  public Optional<Runnable> code(String text) {
    return Catalogue.names().contains(text)
        ? Optional.of(() -> openScenario.accept(text))
        : Optional.empty();
  }

  private static Spot spot(Manual book, Place place) {
    Page page = book.page(place.page());
    return new Spot(page, page.blockAt(place.anchor()));
  }

  private void visit(Function<Manual, Spot> where, boolean onward) {
    background.run(
        () -> {
          Manual book = manual == null ? Manual.read() : manual;
          manual = book;
          Spot spot = where.apply(book);
          return new Reading(book.pages(), spot.page, Manual.pictures(spot.page), spot.block);
        },
        next -> {
          reading
              .get()
              .map(old -> new Spot(old.page, top))
              .filter(left -> onward && !left.equals(new Spot(next.page, next.block)))
              .ifPresent(trail::push);
          canGoBack.set(!trail.isEmpty());
          top = next.block;
          // Even the same place is shown afresh, since the reader may have scrolled from it.
          reading.set(Optional.empty());
          reading.set(Optional.of(next));
        });
  }
}
