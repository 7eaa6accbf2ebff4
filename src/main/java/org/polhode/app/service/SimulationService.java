package org.polhode.app.service;

import java.awt.image.BufferedImage;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.Replay;
import org.polhode.dynamics.State;
import org.polhode.raster.CpuRenderer;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.Suspense;
import org.polhode.scene.Frame;
import org.polhode.scene.Theme;
import org.polhode.scene.Viewport;
import org.polhode.stage.Run;

/** Solves the scenario and streams its states, with their frames, to the window. */
public final class SimulationService {
  /** The pictures of so many of the newest answers are not drawn over. */
  public static final int PICTURES_LENT = 2;

  /** More events than this would crowd the timeline, and none is marked. */
  private static final int MOST_EVENTS = 120;

  /**
   * An instant to show.
   *
   * @param horizon the end of the timeline
   * @param rasterise whether the CPU renderer is to draw the frame
   */
  public record Request(
      Scenario scenario,
      double time,
      double horizon,
      Theme theme,
      Viewport viewport,
      boolean rasterise) {

    /** Whether this asks for the same view as another, only later. */
    public boolean follows(Request earlier) {
      return time > earlier.time
          && theme == earlier.theme
          && viewport.equals(earlier.viewport)
          && scenario.equals(earlier.scenario);
    }
  }

  /**
   * The answer to a request.
   *
   * @param summary empty if it is concealed, or must come from {@link SentenceService}
   * @param events those on the timeline
   * @param upcoming the next few that are not over
   * @param picture the drawn frame, if asked for; see {@link #PICTURES_LENT}
   * @param report what was found, if the motion is a replay
   * @param answered whether it was to be concealed, but the time for the answer has come
   */
  public record Snapshot(
      Request request,
      State state,
      String summary,
      List<Motion.Event> events,
      List<Motion.Event> upcoming,
      Frame frame,
      Optional<BufferedImage> picture,
      Optional<Replay.Report> report,
      boolean answered) {
    /** With no question. */
    public Snapshot(
        Request request,
        State state,
        String summary,
        List<Motion.Event> events,
        List<Motion.Event> upcoming,
        Frame frame,
        Optional<BufferedImage> picture,
        Optional<Replay.Report> report) {
      this(request, state, summary, events, upcoming, frame, picture, report, false);
    }

    /** With no report. */
    public Snapshot(
        Request request,
        State state,
        String summary,
        List<Motion.Event> events,
        List<Motion.Event> upcoming,
        Frame frame,
        Optional<BufferedImage> picture) {
      this(request, state, summary, events, upcoming, frame, picture, Optional.empty());
    }
  }

  private final CurrentRun current = new CurrentRun();
  private final CpuRenderer renderer = new CpuRenderer();
  private final Deque<BufferedImage> pictures = new ArrayDeque<>();

  private SimulationService() {}

  public static Lane<Request, Snapshot> start(
      Workers workers, Consumer<Snapshot> onResult, Consumer<RuntimeException> onFailure) {
    return new Lane<>(
        workers.frames(), workers.window(), new SimulationService()::answer, onResult, onFailure);
  }

  private Snapshot answer(Request request, BooleanSupplier superseded) {
    Run run = current.of(request.scenario, superseded);
    Motion motion = run.motion();
    motion.checkReach(request.time);
    State state = motion.at(request.time);
    Frame frame = run.frame(request.scenario, state, request.theme);
    boolean concealed = request.scenario.get(Keys.CONCEALED);
    double marked = concealed ? request.time : request.horizon;
    List<Motion.Event> events =
        motion
            .eventsAfter(0)
            .filter(event -> event.time() > 0)
            .takeWhile(event -> event.time() <= marked)
            .limit(MOST_EVENTS + 1)
            .toList();
    return new Snapshot(
        request,
        state,
        concealed || motion.isSummarySlow() ? "" : motion.summary(),
        events.size() > MOST_EVENTS ? List.of() : events,
        motion.eventsAfter(request.time).limit(4).toList(),
        frame,
        request.rasterise ? Optional.of(draw(frame, request.viewport)) : Optional.empty(),
        motion.replay().filter(replay -> !concealed).map(Replay::report),
        concealed && request.time >= Suspense.answerTime(request.scenario, motion));
  }

  private BufferedImage draw(Frame frame, Viewport viewport) {
    BufferedImage picture = pictures.size() > PICTURES_LENT ? pictures.peek() : null;
    if (picture == null
        || picture.getWidth() != viewport.width()
        || picture.getHeight() != viewport.height()) {
      picture = CpuRenderer.newPicture(viewport.width(), viewport.height());
    }
    renderer.draw(frame, viewport, picture);
    if (pictures.size() > PICTURES_LENT) {
      pictures.remove();
    }
    pictures.add(picture);
    return picture;
  }
}
