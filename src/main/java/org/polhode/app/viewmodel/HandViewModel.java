package org.polhode.app.viewmodel;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.polhode.app.service.SimulationService;
import org.polhode.dynamics.State;
import org.polhode.io.BadInputException;
import org.polhode.math.Attitude;
import org.polhode.math.Vectors;
import org.polhode.scene.Camera;
import org.polhode.scene.Grip;
import org.polhode.scene.Handle;
import org.polhode.scene.Placement;
import org.polhode.scene.Projection;
import org.polhode.scene.Spot;

/**
 * A hand in the 3D view: it catches the body, turns it, throws it, taps it, or aims its ω. Time
 * stands still from the press to the release, and all that happens between them is one edit.
 */
public final class HandViewModel {
  /** How near to the body a press must be, and how far it may wander and be a tap, in pixels. */
  private static final double MOUSE_SLACK = 6;

  private static final double FINGER_SLACK = 14;

  /** A press that lasts longer than this, in s, is a catch. */
  private static final double TAP = 0.5;

  /** How late a press on a flying body may be, in s. */
  private static final double LATE = 0.035;

  /** What a press would take. */
  public enum Reach {
    NOTHING,
    /** A body that can be thrown or tapped. */
    BODY,
    /** A body that the camera rides on. It can be tapped, but a drag orbits. */
    RIDDEN_BODY,
    TIP
  }

  /** What is under the hand, as it lay in the picture. {@code point} is in the pane. */
  private record Target(
      Reach reach, Handle handle, Projection projection, State state, Vector3D point) {}

  private static final class Hold {
    final Target target;
    final Spot pressed;
    final double since;
    final double slack;
    final Swing swing;
    Attitude attitude;
    boolean dragged;

    Hold(Target target, Spot pressed, double since, double slack) {
      this.target = target;
      this.pressed = pressed;
      this.since = since;
      this.slack = slack;
      swing = new Swing(target.projection, target.handle.body().x().getNorm(), pressed, since);
      attitude = target.state.attitude();
    }
  }

  private final ScenarioViewModel scenario;
  private final PlaybackViewModel playback;
  private final Supplier<Optional<SimulationService.Snapshot>> shown;
  private final DoubleSupplier clock;
  private final Consumer<RuntimeException> onRefusal;
  private @Nullable Hold hold;

  /** {@code clock} tells the wall time in seconds. */
  HandViewModel(
      ScenarioViewModel scenario,
      PlaybackViewModel playback,
      Supplier<Optional<SimulationService.Snapshot>> shown,
      DoubleSupplier clock,
      Consumer<RuntimeException> onRefusal) {
    this.scenario = scenario;
    this.playback = playback;
    this.shown = shown;
    this.clock = clock;
    this.onRefusal = onRefusal;
    scenario.onOpen(this::drop);
  }

  /** What the mouse would take at a point of the picture. */
  public Reach reachAt(Spot spot) {
    return shown
        .get()
        .flatMap(snapshot -> targetAt(snapshot, spot, slack(snapshot, false)))
        .map(Target::reach)
        .orElse(Reach.NOTHING);
  }

  private static double slack(SimulationService.Snapshot snapshot, boolean finger) {
    return snapshot.request().viewport().scale() * (finger ? FINGER_SLACK : MOUSE_SLACK);
  }

  private Optional<Target> targetAt(SimulationService.Snapshot snapshot, Spot spot, double slack) {
    List<Projection> projections = snapshot.frame().projections(snapshot.request().viewport());
    for (int i = 0; i < projections.size(); i++) {
      Projection projection = projections.get(i);
      if (projection.area().contains(spot.x(), spot.y())) {
        return snapshot
            .frame()
            .panes()
            .get(i)
            .handle()
            .flatMap(handle -> targetIn(handle, projection, snapshot.state(), spot, slack))
            .filter(target -> target.reach != Reach.RIDDEN_BODY || playback.playing().get());
      }
    }
    return Optional.empty();
  }

  /** The tip of ω comes first, unless the body hides it. */
  private Optional<Target> targetIn(
      Handle handle, Projection projection, State state, Spot spot, double slack) {
    Vector3D eye = projection.camera().eye();
    Reach ofBody = handle.turns() ? Reach.BODY : Reach.RIDDEN_BODY;
    return handle
        .tip()
        .filter(tip -> apart(projection.project(tip), spot) <= 3 * slack)
        .filter(
            tip ->
                handle
                    .pointAt(projection, projection.project(tip), 0)
                    .filter(cover -> cover.distance(eye) < tip.distance(eye))
                    .isEmpty())
        .map(tip -> new Target(Reach.TIP, handle, projection, state, tip))
        .or(
            () ->
                handle
                    .pointAt(projection, spot, slack + sweep(handle, projection, state))
                    .map(point -> new Target(ofBody, handle, projection, state, point)));
  }

  /** How far, in pixels, a flying body can slip from under a hand that is already coming down. */
  private double sweep(Handle handle, Projection projection, State state) {
    double rate =
        handle.turns() && playback.playing().get()
            ? Vectors.length(state.omega()) * playback.speed()
            : 0;
    double radius = handle.body().x().getNorm() * projection.focal() / Camera.DISTANCE;
    return radius * LATE * Math.min(rate, Swing.FASTEST);
  }

  private static double apart(Spot one, Spot other) {
    return Math.hypot(one.x() - other.x(), one.y() - other.y());
  }

  /** Takes hold of what is at a point of the picture, and says if there was anything. */
  public boolean press(Spot spot, boolean finger) {
    drop();
    SimulationService.Snapshot snapshot = shown.get().orElse(null);
    if (snapshot == null) {
      return false;
    }
    double slack = slack(snapshot, finger);
    Target target = targetAt(snapshot, spot, slack).orElse(null);
    if (target == null) {
      return false;
    }
    hold = new Hold(target, spot, clock.getAsDouble(), slack);
    scenario.dragging().set(true);
    // The clock runs a picture or two ahead of the screen.
    playback.seek(snapshot.request().time());
    return true;
  }

  /** Moves what is held, and says if anything is. */
  public boolean drag(Spot spot) {
    Hold held = hold;
    if (held == null) {
      return false;
    }
    held.dragged |= apart(spot, held.pressed) > held.slack;
    if (held.dragged) {
      attempt(() -> move(held, spot));
    }
    return hold != null;
  }

  private void move(Hold held, Spot spot) {
    if (held.target.reach == Reach.TIP) {
      start(held, aimed(held, spot));
    } else if (held.target.reach == Reach.BODY) {
      Vector3D turn = held.swing.moveTo(spot, clock.getAsDouble());
      held.attitude = Attitude.about(Vectors.direction(turn), turn.getNorm()).times(held.attitude);
      start(held, Vector3D.ZERO);
    } else {
      drop();
    }
  }

  /** The arrow is scaled to its run, so only its direction can follow the hand. */
  private static Vector3D aimed(Hold held, Spot spot) {
    Target target = held.target;
    Projection projection = target.projection;
    Spot was = projection.project(target.point);
    Spot to =
        new Spot(was.x() + spot.x() - held.pressed.x(), was.y() + spot.y() - held.pressed.y());
    Vector3D near =
        new Grip(Placement.IDENTITY.scaled(target.point.getNorm()), (same, point) -> same)
            .pointAt(projection, to);
    // A tip that pointed away from the eye stays on the far side.
    Vector3D sight = projection.unproject(to).subtract(projection.camera().eye()).normalize();
    boolean far = sightOf(target).dotProduct(target.point) > 0;
    Vector3D direction = far ? near.subtract(2 * near.dotProduct(sight), sight) : near;
    return inBody(target, direction).scalarMultiply(Vectors.length(target.state.omega()));
  }

  private static Vector3D sightOf(Target target) {
    return target.point.subtract(target.projection.camera().eye());
  }

  private static Vector3D inBody(Target target, Vector3D direction) {
    return target.handle.body().own(direction).normalize();
  }

  /** Lets go. */
  public void release() {
    Hold held = hold;
    if (held != null) {
      attempt(() -> finish(held, clock.getAsDouble()));
      drop();
    }
  }

  private void finish(Hold held, double now) {
    Target target = held.target;
    if (target.reach == Reach.TIP) {
      return;
    }
    if (!held.dragged && now - held.since <= TAP) {
      tap(target);
    } else if (target.reach == Reach.BODY && (held.dragged || playback.playing().get())) {
      Vector3D omega = Vectors.divide(held.attitude.toBody(held.swing.spin(now)), playback.speed());
      start(held, target.handle.edits().meant(scenario.settings(), omega));
      if (omega.getNormInf() > 0) {
        playback.playing().set(true);
      }
    }
  }

  /** A click on a paused picture changes nothing. */
  private void tap(Target target) {
    if (playback.playing().get()) {
      Vector3D point = target.handle.body().own(target.point);
      Vector3D along = inBody(target, sightOf(target));
      playback.now(
          time ->
              scenario.edit(
                  settings -> target.handle.edits().struck(settings, time, point, along)));
    }
  }

  private void start(Hold held, Vector3D omega) {
    scenario.edit(settings -> held.target.handle.edits().started(settings, held.attitude, omega));
    playback.restart();
  }

  private void attempt(Runnable change) {
    try {
      change.run();
    } catch (BadInputException refused) {
      drop();
      onRefusal.accept(refused);
    }
  }

  private void drop() {
    if (hold != null) {
      hold = null;
      scenario.dragging().set(false);
    }
  }
}
