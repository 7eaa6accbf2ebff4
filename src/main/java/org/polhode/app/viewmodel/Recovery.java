package org.polhode.app.viewmodel;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import org.polhode.app.service.FileService;
import org.polhode.app.service.RecoveryFolder;
import org.polhode.io.BadInputException;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.ScenarioReader;

/** Keeps unsaved work aside as it changes, and offers what an earlier window left. */
final class Recovery {
  private record Kept(RecoveryFolder.Slot slot, Scenario scenario) {}

  private final ScenarioViewModel scenario;
  private final NoticeViewModel notices;
  private final Dialogs dialogs;
  private final FileService files;
  private final RecoveryFolder folder;
  private final Map<Document, Kept> kept = new HashMap<>();

  /** Only the latest job for a slot is done, so fast typing on a slow disk builds up no queue. */
  private final Map<RecoveryFolder.Slot, Runnable> due = new ConcurrentHashMap<>();

  private boolean warned;
  private boolean closed;

  Recovery(
      ScenarioViewModel scenario,
      NoticeViewModel notices,
      Dialogs dialogs,
      FileService files,
      RecoveryFolder folder) {
    this.scenario = scenario;
    this.notices = notices;
    this.dialogs = dialogs;
    this.files = files;
    this.folder = folder;
  }

  void start() {
    scenario.onWork(this::follow);
    follow();
    files.run(folder::orphans, orphans -> offer(orphans, 0));
  }

  private void follow() {
    if (closed) {
      return;
    }
    Map<Document, Scenario> unsaved = scenario.unsaved();
    List.copyOf(kept.keySet()).stream()
        .filter(document -> !unsaved.containsKey(document))
        .forEach(this::forget);
    unsaved.forEach(this::keep);
  }

  private void keep(Document document, Scenario now) {
    Kept before = kept.get(document);
    if (before == null || Document.differ(before.scenario, now)) {
      RecoveryFolder.Slot slot = before == null ? folder.slot() : before.slot;
      String name = document.name(now);
      Optional<Path> file = document.file();
      kept.put(document, new Kept(slot, now));
      later(slot, () -> slot.keep(now, name, file));
    }
  }

  private void forget(Document document) {
    Kept gone = kept.remove(document);
    if (gone != null) {
      later(gone.slot, gone.slot::discard);
    }
  }

  /** The open scenario was saved or given up. Other unsaved work stays, for the next start. */
  void close() {
    forget(scenario.document());
    closed = true;
    for (Kept left : kept.values()) {
      inBackground(left.slot::release);
    }
  }

  private void later(RecoveryFolder.Slot slot, Runnable job) {
    due.put(slot, job);
    inBackground(() -> Optional.ofNullable(due.remove(slot)).ifPresent(Runnable::run));
  }

  private void inBackground(Runnable job) {
    files
        .failingTo(this::warn)
        .run(
            () -> {
              job.run();
              return true;
            },
            done -> {});
  }

  private void warn(RuntimeException failure) {
    if (!warned) {
      warned = true;
      notices.inform(
          "Unsaved work cannot be kept aside, so save often. " + NoticeViewModel.explain(failure));
    }
  }

  private void offer(List<RecoveryFolder.Orphan> orphans, int index) {
    if (index == orphans.size() || closed) {
      return;
    }
    RecoveryFolder.Orphan orphan = orphans.get(index);
    OptionalInt answer =
        dialogs.choose(
            "Polhode has kept your unsaved changes to %s. Cancel keeps them for the next start."
                .formatted(orphan.name()),
            List.of("Restore", "Discard"));
    Runnable next = () -> offer(orphans, index + 1);
    if (answer.equals(OptionalInt.of(0))) {
      restore(orphan, next);
    } else {
      inBackground(answer.isPresent() ? orphan.slot()::discard : orphan.slot()::release);
      next.run();
    }
  }

  private void restore(RecoveryFolder.Orphan orphan, Runnable next) {
    files
        .failingTo(
            failure -> {
              notices.fail(failure);
              next.run();
            })
        .run(
            () -> read(orphan),
            restored -> {
              Document document = Document.recovered(orphan.file());
              kept.put(document, new Kept(orphan.slot(), restored.pinned()));
              scenario.open(restored, document);
              next.run();
            });
  }

  private static Scenario read(RecoveryFolder.Orphan orphan) {
    try {
      return ScenarioReader.parse(orphan.text(), "The unsaved work", List.of());
    } catch (BadInputException e) {
      throw new BadInputException(
          e.explanation() + " Its text is kept in " + orphan.slot().setAside() + ".");
    }
  }
}
