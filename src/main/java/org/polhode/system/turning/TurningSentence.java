package org.polhode.system.turning;

import java.util.Optional;
import org.polhode.claim.Claim;
import org.polhode.claim.Formula;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.math.Unit;

/** What a particle does in a turning frame. */
record TurningSentence(TurningFrame frame, Watch run) {
  private static final Unit PER_HOUR = new Unit("°/h", Math.PI / 180 / 3600, 0, 0, -1);

  /** A swing wider than this, in rad, is not told as having a line that veers. */
  private static final double WIDE = 1;

  /** A deflection is told if it is at least this share of the one at right angles to it. */
  private static final double WORTH_TELLING = 0.02;

  Statement tell() {
    return frame.release().isFree() ? flight() : swing();
  }

  private Statement flight() {
    Field field = frame.field();
    Optional<Claim> landing = run.stop().filter(stop -> !isFlungAway());
    Statement opening =
        landing
            .map(stop -> Statement.of("It lands after %s,", stop))
            .orElseGet(() -> Statement.of("By the end it is %s up,", run.last(run.column("z"))));
    double floor = 1e-8 * frame.scales().variables().get(0);
    Signal east = run.column("east").withFloor(floor);
    Signal south =
        Signal.of("south", Unit.METRE, state -> Pose.of(state).deflection().getX())
            .withFloor(floor);
    Claim across = run.last(east);
    Claim along = run.last(south);
    if (across.isNil() && along.isNil()) {
      return Statement.of("%s with no deflection to either side.", opening).because(across, along);
    }
    Statement eastward = side(east, "east", "west");
    Statement southward = side(south, "south", "north");
    Statement where =
        isSlight(along, across)
            ? eastward
            : isSlight(across, along) ? southward : Statement.of("%s and %s", eastward, southward);
    Statement told =
        Statement.of("%s %s of where it would be if the frame stood still.", opening, where);
    if (field.whirls()) {
      return field.damping() == 0 && field.isLevelTable()
          ? told.then("Seen from above in the room, it never turns aside.")
          : told;
    }
    Formula theory =
        new Formula("First-order theory", field.damping() > 0 ? "a vacuum" : "a slower frame");
    double predicted = run.last(run.column("predicted_east")).value();
    return isSlight(across, along) ? told : told.then(signed(theory, east, predicted));
  }

  private boolean isFlungAway() {
    Signal far = Signal.of("far", Unit.NONE, s -> TurningFrame.isFarAway(Pose.of(s)) ? 1 : 0);
    return run.last(far).value() > 0;
  }

  private static boolean isSlight(Claim one, Claim other) {
    return one.isNil() || Math.abs(one.value()) < WORTH_TELLING * Math.abs(other.value());
  }

  private Statement side(Signal signal, String positive, String negative) {
    return Statement.of(
        "%s %s", run.last(signal.abs()), run.last(signal).value() > 0 ? positive : negative);
  }

  /** Compares sizes, since the words have given the direction. */
  private Statement signed(Formula theory, Signal signal, double predicted) {
    return theory.against(
        run.last(signal.abs()), predicted * Math.signum(run.last(signal).value()));
  }

  private Statement swing() {
    Signal tilt = run.column("tilt");
    Claim least = run.least(tilt);
    Claim most = run.most(tilt);
    if (most.isNil()) {
      return Statement.of("It hangs straight down, and stays there.").because(most);
    }
    if (least.text().equals(most.text())) {
      return Statement.of("It keeps a tilt of %s.", most).because(least);
    }
    Claim late = run.lastShare(0.2).most(tilt);
    Claim early = run.between(0, run.end() / 5).most(tilt);
    double swings = run.end() * frame.release().frequency() / (2 * Math.PI);
    // Unless each fifth of the run holds a whole swing, it may only be swinging out.
    if (frame.outrunsSwing()
        && frame.field().damping() > 0
        && swings > 5
        && late.value() > 1.1 * early.value()) {
      return Statement.of(
          "Drag makes the swing grow, from %s to %s: the table turns faster than the pendulum"
              + " swings, so its air drives the bob on.",
          early, late);
    }
    boolean inLine = frame.swingsInLine() && most.value() < WIDE;
    Statement told =
        inLine
            ? Statement.of("It swings out to %s.", most)
            : Statement.of("Its tilt ranges from %s to %s.", least, most);
    boolean whole = swings > 2;
    if (frame.field().damping() > 0 && whole && late.value() < 0.9 * most.value()) {
      told =
          told.then(
              late.isNil()
                  ? Statement.of("Drag brings it to rest.").because(late)
                  : Statement.of("Late in the run it reaches only %s.", late));
    }
    if (inLine) {
      return late.value() > 1e-4 * most.value() ? told.then(veer()) : told;
    }
    return frame.isSpherical() && whole && !least.isNil() && frame.release().circling() != 0
        ? told.then("Its angular momentum about the vertical keeps it from the bottom.")
        : told;
  }

  private Statement veer() {
    Signal veer = run.column("veer");
    if (run.last(veer).isNil()) {
      return Statement.of("The line of its swing does not veer.").because(run.last(veer));
    }
    double span = run.end();
    Signal rate =
        veer.map(angle -> angle / span)
            .withFloor(veer.floor() / span)
            .shownIn(Math.abs(run.last(veer).value()) < 0.01 * span ? PER_HOUR : Unit.RATE);
    return Statement.of(
            "The line of its swing veers %s from above, at %s.",
            side(veer, "clockwise", "anticlockwise"), run.last(rate.abs()))
        .then(
            signed(
                new Formula("Foucault’s Ω sin λ", "a small, straight swing in a slow frame"),
                rate,
                frame.field().floorRate()));
  }
}
