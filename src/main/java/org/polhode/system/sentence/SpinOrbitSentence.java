package org.polhode.system.sentence;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.claim.Claim;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.math.Unit;

/**
 * What a moon or planet does whose spin axis is held on its orbit's normal.
 *
 * @param orbit its period, in s
 */
public record SpinOrbitSentence(double orbit) {
  /** A body whose long axis strays less than this from a steady spin's, in rad, keeps step. */
  private static final double IN_STEP = Math.PI / 2;

  public Statement tell(Watch run) {
    double mean = 2 * Math.PI / orbit;
    Signal spin = Signal.of("spins", Unit.NONE, state -> state.omega().getY() / mean);
    long halves = Math.round(2 * run.first(spin).value());
    Signal turned =
        Signal.of(
            "turned", Unit.DEGREE, state -> state.attitude().toSpace(Vector3D.PLUS_K).getAlpha());
    double first = run.first(turned).value();
    Signal lead =
        Signal.of(
            "lead",
            Unit.DEGREE,
            state ->
                Math.abs(
                    Math.IEEEremainder(
                        turned.of(state) - first - halves * mean * state.time() / 2, 2 * Math.PI)));
    Claim strayed = run.most(lead);
    String period = Statement.given(Unit.SECOND, orbit);
    Statement motion;
    if (halves < 1 || strayed.value() >= IN_STEP || run.end() - run.start() < 2 * orbit) {
      motion =
          Statement.of(
              "Its spin %s turns for each orbit of %s.",
              OrbiterSentence.range(run.least(spin), run.most(spin)), period);
    } else if (halves == 2) {
      Signal pitch = run.column("pitch");
      motion =
          Statement.of(
                  "It turns once in each orbit of %s. Seen from what it orbits, the angle of its long axis %s.",
                  period, OrbiterSentence.range(run.least(pitch), run.most(pitch)))
              .because(strayed);
    } else {
      motion =
          Statement.of(
              "It turns %s times in %s of %s, and keeps within %s of a steady spin.",
              String.valueOf(halves % 2 == 0 ? halves / 2 : halves),
              halves % 2 == 0 ? "each orbit" : "two orbits, each",
              period,
              strayed);
    }
    return motion.then("This model holds its spin axis square to the orbit.");
  }
}
