package org.polhode.app.viewmodel;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.polhode.scenario.Scenario;

/** The places that undo and redo go back to. */
final class History {
  /**
   * @param visit counts the openings, of a document or of a step
   * @param opened the scenario as that visit began
   * @param worded the scenario that its words were written for
   */
  record Place(Document document, int visit, Scenario opened, Scenario worded, Scenario now) {}

  private static final int KEPT = 200;

  private final Deque<Place> past = new ArrayDeque<>();
  private final Deque<Place> future = new ArrayDeque<>();
  private final BooleanProperty canUndo = new SimpleBooleanProperty();
  private final BooleanProperty canRedo = new SimpleBooleanProperty();

  ReadOnlyBooleanProperty canUndo() {
    return canUndo;
  }

  ReadOnlyBooleanProperty canRedo() {
    return canRedo;
  }

  void record(Place beforeEdit) {
    past.push(beforeEdit);
    if (past.size() > KEPT) {
      past.removeLast();
    }
    future.clear();
    changed();
  }

  Optional<Place> undo(Place current) {
    return move(past, future, current);
  }

  Optional<Place> redo(Place current) {
    return move(future, past, current);
  }

  private Optional<Place> move(Deque<Place> from, Deque<Place> to, Place current) {
    Optional<Place> target = Optional.ofNullable(from.poll());
    target.ifPresent(found -> to.push(current));
    changed();
    return target;
  }

  private void changed() {
    canUndo.set(!past.isEmpty());
    canRedo.set(!future.isEmpty());
  }
}
