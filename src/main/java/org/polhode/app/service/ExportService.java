package org.polhode.app.service;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.polhode.export.Export;
import org.polhode.export.Film;
import org.polhode.export.Progress;
import org.polhode.export.Size;

/** Draws previews and writes exports, each on a thread of its own, so the window stays live. */
public final class ExportService {
  /** A frame of a film, to fit a size. */
  public record Request(Supplier<Film> film, double position, Size room) {}

  /** The film as it was decided, and the frame. */
  public record Preview(Film film, BufferedImage picture) {}

  private final Workers workers;
  private volatile boolean cancelled;

  public ExportService(Workers workers) {
    this.workers = workers;
  }

  public Lane<Request, Preview> previews(
      Consumer<Preview> onResult, Consumer<RuntimeException> onFailure) {
    return new Lane<>(
        workers.plots(),
        workers.window(),
        (request, superseded) -> {
          Film film = request.film.get();
          int frame = (int) (request.position * (film.schedule().frames() - 1));
          return new Preview(film, Export.preview(film, frame, request.room, superseded));
        },
        onResult,
        onFailure);
  }

  /** A cancelled export reports a {@link CancellationException} as its failure. */
  public void export(
      Film film,
      Path file,
      Consumer<Progress> onProgress,
      Consumer<Optional<String>> onDone,
      Consumer<RuntimeException> onFailure) {
    cancelled = false;
    BooleanSupplier stop = () -> cancelled || Workers.isClosed(workers.exports());
    new FileService(workers.exports(), workers.window(), onFailure)
        .run(
            () ->
                new Export(
                        film,
                        progress -> workers.window().execute(() -> onProgress.accept(progress)),
                        stop)
                    .to(file),
            onDone);
  }

  public void cancel() {
    cancelled = true;
  }
}
