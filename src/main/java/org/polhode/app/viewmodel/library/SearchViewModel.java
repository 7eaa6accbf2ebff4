package org.polhode.app.viewmodel.library;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.polhode.app.service.FileService;

/** What is typed in the gallery, and the entries that it finds, in course order. */
public final class SearchViewModel {
  private final FileService background;
  private final StringProperty query = new SimpleStringProperty("");
  private final StringProperty apology = new SimpleStringProperty("");
  private final ObjectProperty<List<Entry>> found = new SimpleObjectProperty<>(List.of());
  private boolean read;
  private Runnable waiting = () -> {};

  public SearchViewModel(FileService background) {
    this.background = background;
  }

  /** Reads the entries. Until they come, nothing is found and nothing is said. */
  public void load() {
    background.run(
        () -> new Search(Entry.readAll()),
        search -> {
          query.subscribe(text -> find(search, text));
          read = true;
          waiting.run();
        });
  }

  /** Acts now, or when the entries have come. Only the last action to wait is kept. */
  public void onceRead(Runnable action) {
    if (read) {
      action.run();
    } else {
      waiting = action;
    }
  }

  private void find(Search search, String text) {
    found.set(search.find(text));
    apology.set(
        found.get().isEmpty()
            ? "Nothing matches “"
                + text.strip()
                + "”. Try fewer words, or a section such as Thomson 5.11."
            : "");
  }

  public StringProperty query() {
    return query;
  }

  public ReadOnlyObjectProperty<List<Entry>> found() {
    return found;
  }

  /** The entry whose very name was typed, or else the first that is found. */
  public Optional<Entry> best() {
    return found.get().stream()
        .filter(entry -> entry.name().equalsIgnoreCase(query.get().strip()))
        .findFirst()
        .or(() -> found.get().stream().findFirst());
  }

  /** Empty unless the query finds nothing. */
  public ReadOnlyStringProperty apology() {
    return apology;
  }
}
