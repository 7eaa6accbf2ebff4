package org.polhode.app.viewmodel;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.polhode.scenario.Scenario;

/** The scenarios that undo and redo go back to. */
final class History {
  private static final int KEPT = 200;

  private final Deque<Scenario> past = new ArrayDeque<>();
  private final Deque<Scenario> future = new ArrayDeque<>();
  private final BooleanProperty canUndo = new SimpleBooleanProperty();
  private final BooleanProperty canRedo = new SimpleBooleanProperty();

  ReadOnlyBooleanProperty canUndo() {
    return canUndo;
  }

  ReadOnlyBooleanProperty canRedo() {
    return canRedo;
  }

  void record(Scenario beforeEdit) {
    past.push(beforeEdit);
    if (past.size() > KEPT) {
      past.removeLast();
    }
    future.clear();
    changed();
  }

  Optional<Scenario> undo(Scenario current) {
    return move(past, future, current);
  }

  Optional<Scenario> redo(Scenario current) {
    return move(future, past, current);
  }

  void clear() {
    past.clear();
    future.clear();
    changed();
  }

  private Optional<Scenario> move(Deque<Scenario> from, Deque<Scenario> to, Scenario current) {
    Optional<Scenario> target = Optional.ofNullable(from.poll());
    target.ifPresent(found -> to.push(current));
    changed();
    return target;
  }

  private void changed() {
    canUndo.set(!past.isEmpty());
    canRedo.set(!future.isEmpty());
  }
}
