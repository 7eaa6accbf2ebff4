package org.polhode.export;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polhode.export.glb.GlbFile;
import org.polhode.export.still.PngFile;
import org.polhode.io.AtomicFile;
import org.polhode.natives.Natives;
import org.polhode.raster.CpuRenderer;
import org.polhode.scene.Frame;
import org.polhode.scene.Theme;
import org.polhode.scene.Viewport;
import org.polhode.stage.Run;

/** Writes a film, for the window and the command line alike. */
public final class Export {
  /** Frames in flight between drawing and encoding, whatever the film's length. */
  private static final int BUFFERS = 6;

  /** Fewer are used where they would take more pixels than this. */
  private static final int BUFFERED_PIXELS = 16_000_000;

  private static final int PALETTE_SAMPLES = 12;

  private final Film film;
  private final Consumer<Progress> onProgress;
  private final BooleanSupplier cancelled;

  /** Once {@code cancelled} says so, the export stops with a {@link CancellationException}. */
  public Export(Film film, Consumer<Progress> onProgress, BooleanSupplier cancelled) {
    this.film = film;
    this.onProgress = onProgress;
    this.cancelled = () -> cancelled.getAsBoolean() || AtomicFile.isAbandoned();
  }

  /** A frame as it will be written, scaled to fit a size. */
  public static BufferedImage preview(Film film, int frame, Size room, BooleanSupplier cancelled) {
    double scale =
        Math.min(
            (double) room.width() / film.size().width(),
            (double) room.height() / film.size().height());
    Size size =
        new Size(
            Math.max(8, (int) (scale * film.size().width())),
            Math.max(8, (int) (scale * film.size().height())));
    return switch (film.format()) {
      case SVG -> new PlotSheet(film).picture(size);
      case GLB -> modelPreview(film, frame, size, cancelled);
      default -> new Composer(film, size, cancelled).picture(frame);
    };
  }

  private static BufferedImage modelPreview(
      Film film, int frame, Size size, BooleanSupplier cancelled) {
    Run run = new Run(film.scenario(), cancelled);
    Theme theme = film.get(Options.THEME);
    Frame whole = run.frame(film.scenario(), run.motion().at(film.schedule().time(frame)), theme);
    BufferedImage picture = CpuRenderer.newPicture(size.width(), size.height());
    new CpuRenderer()
        .draw(
            GlbFile.kept(whole),
            new Viewport(size.width(), size.height(), size.height() / 540.0),
            theme.background(),
            picture);
    return picture;
  }

  /** Writes the file whole or not at all, and returns anything that the user should know. */
  public Optional<String> to(Path file) {
    Optional<String> strobing = film.laterStrobing(cancelled);
    switch (film.format()) {
      case PNG ->
          AtomicFile.writeOrKeep(
              file, out -> PngFile.write(still(), film.get(Options.TRANSPARENT), out));
      case SVG -> AtomicFile.writeOrKeep(file, new PlotSheet(film)::writeSvg);
      case CSV -> AtomicFile.writeOrKeep(file, table()::write);
      case GLB -> {
        return model(file);
      }
      case HTML -> AtomicFile.writeOrKeep(file, this::page);
      case MP4, WEBM, GIF -> video(file);
      case PNG_SEQUENCE -> {
        return Stream.concat(sequence(file).stream(), strobing.stream())
            .reduce((one, other) -> one + " " + other);
      }
    }
    return strobing;
  }

  /** A lesson's subtitles stay a draft until its video is complete. */
  private void video(Path file) {
    if (!film.get(Options.LESSON) || film.format() == Format.GIF) {
      AtomicFile.produceOrKeep(file, this::encode);
      return;
    }
    String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    AtomicFile.produceOrKeep(
        file.resolveSibling(stem + ".vtt"),
        draft -> {
          Files.write(draft, film.reel().subtitles());
          AtomicFile.produceOrKeep(file, this::encode);
        });
  }

  private void page(OutputStream out) throws IOException {
    long began = System.nanoTime();
    film.page()
        .write(
            out,
            (done, total) ->
                onProgress.accept(new Progress(done, total, (System.nanoTime() - began) * 1e-9)),
            cancelled);
  }

  private Composer composer() {
    return new Composer(film, film.size(), cancelled);
  }

  private BufferedImage still() {
    BufferedImage picture = composer().picture(0);
    checkCancelled();
    return picture;
  }

  /** A row for each frame, and one for the end of the range. */
  private CsvTable table() {
    Schedule schedule = film.schedule();
    return new CsvTable(
        film.scenario(),
        new Times(
            schedule.frames() + 1,
            row -> {
              checkCancelled();
              return row < schedule.frames() ? schedule.time(row) : schedule.range().to();
            }));
  }

  private Optional<String> model(Path file) {
    Run run = new Run(film.scenario(), cancelled);
    Schedule schedule = film.schedule();
    long began = System.nanoTime();
    GlbFile model =
        new GlbFile(
            played -> {
              checkCancelled();
              return run.frame(
                  film.scenario(),
                  run.motion().at(schedule.timeAfter(played)),
                  film.get(Options.THEME));
            });
    AtomicFile.writeOrKeep(
        file,
        out ->
            model.write(
                film.scenario().title(),
                schedule.seconds(),
                schedule.frames(),
                (done, all) ->
                    onProgress.accept(new Progress(done, all, (System.nanoTime() - began) * 1e-9)),
                out));
    return model.warning();
  }

  private Optional<String> sequence(Path file) {
    String pattern = String.valueOf(file.getFileName());
    AtomicFile.produceBeside(
        file, folder -> pump(composer(), new PngSequence(folder, pattern, film)));
    Path next =
        file.resolveSibling(new PngSequence(file, pattern, film).name(film.schedule().frames()));
    return Files.exists(next)
        ? Optional.of(next.getFileName() + " and any later frames are left from an earlier export.")
        : Optional.empty();
  }

  private void encode(Path path) throws IOException {
    Composer composer = composer();
    try (FrameSink sink =
        film.format() == Format.GIF
            ? new GifSink(path, film, palette(composer))
            : new VideoSink(path, film)) {
      pump(composer, sink);
    } catch (LinkageError e) {
      throw new IOException(
          "the video libraries do not load on this machine. "
              + Natives.here().videoNeeds()
              + " A PNG sequence will work ("
              + e.getMessage()
              + ")",
          e);
    }
  }

  /** The samples are spaced by the golden ratio, so they never keep step with a periodic motion. */
  private Palette palette(Composer composer) {
    int frames = film.schedule().frames();
    return new Palette(
        IntStream.range(0, PALETTE_SAMPLES)
            .map(i -> (int) (frames * (i * 0.6180339887 % 1)))
            .sorted()
            .distinct()
            .mapToObj(
                frame -> {
                  checkCancelled();
                  return composer.picture(frame);
                }));
  }

  /** Draws on this thread while another encodes. */
  private void pump(Composer composer, FrameSink sink) throws IOException {
    int frames = film.schedule().frames();
    List<BufferedImage> pictures =
        Stream.generate(() -> CpuRenderer.newPicture(film.size().width(), film.size().height()))
            .limit(
                Math.min(
                    frames,
                    Math.max(
                        2,
                        Math.min(
                            BUFFERS,
                            BUFFERED_PIXELS / (film.size().width() * film.size().height())))))
            .toList();
    Deque<CompletableFuture<?>> encoding = new ArrayDeque<>();
    ExecutorService encoder =
        Executors.newSingleThreadExecutor(task -> new Thread(task, "polhode-encoder"));
    try {
      long began = 0;
      for (int frame = 0; frame < frames; frame++) {
        if (encoding.size() == pictures.size()) {
          encoding.remove().join();
        }
        checkCancelled();
        BufferedImage picture = pictures.get(frame % pictures.size());
        composer.draw(frame, picture);
        encoding.add(CompletableFuture.runAsync(delivery(sink, picture, frame), encoder));
        if (frame == 0) {
          // Java starts with a heap in proportion to the machine, and a long film would fill it all
          // with garbage. A collection shrinks it to what the film needs.
          System.gc();
          began = System.nanoTime();
        }
        onProgress.accept(new Progress(frame + 1, frames, (System.nanoTime() - began) * 1e-9));
      }
      encoding.forEach(CompletableFuture::join);
      checkCancelled();
      sink.finish();
    } catch (java.util.concurrent.CompletionException e) {
      if (e.getCause() instanceof UncheckedIOException failure) {
        throw Objects.requireNonNull(failure.getCause());
      }
      throw e;
    } finally {
      // The sink's native memory must not be freed while it is still at work.
      CompletableFuture.runAsync(() -> {}, encoder).join();
      encoder.shutdown();
    }
  }

  private static Runnable delivery(FrameSink sink, BufferedImage picture, int frame) {
    return () -> {
      try {
        sink.accept(picture, frame);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }

  private void checkCancelled() {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
  }
}
