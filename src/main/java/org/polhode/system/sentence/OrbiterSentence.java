package org.polhode.system.sentence;

import java.util.Optional;
import java.util.OptionalDouble;
import org.polhode.claim.Claim;
import org.polhode.claim.Dash;
import org.polhode.claim.Formula;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.math.Unit;

/**
 * What a satellite does in the orbit frame. Pitch and yaw mean little once the yaw axis is near the
 * horizontal, so large motions are told by that axis's lean.
 *
 * @param orbit its period, in s
 * @param smallPeriod that of small swings in pitch, in s, if there are any
 * @param upright linear theory's verdict on the attitude with no roll, pitch or yaw: "stable"
 */
public record OrbiterSentence(
    Angles angles,
    Start start,
    double orbit,
    double eccentricity,
    OptionalDouble smallPeriod,
    String upright) {
  /**
   * Angles that have a meaning in any attitude.
   *
   * @param lean of the yaw axis from the vertical
   * @param turned from the starting attitude, in the orbit frame
   * @param strayed of the orbit's normal from where it started in the body
   */
  public record Angles(Signal lean, Signal turned, Signal strayed) {}

  /**
   * What the exact motion would keep to.
   *
   * @param torqueFree whether all three moments are equal
   * @param planar whether it would turn only about the orbit's normal
   * @param balance linear theory's verdict on the start, if that is an equilibrium
   */
  public record Start(boolean torqueFree, boolean planar, Optional<String> balance) {}

  /** An angle that can just be seen on the stage. */
  private static final double VISIBLE = Math.toRadians(0.5);

  /** A lean this near the horizontal, or upside down, has reached it. In rad. */
  private static final double NEAR = 1e-4;

  /** Linear theory is of first order in the eccentricity, which is not to blame below this. */
  private static final double ROUND = 0.01;

  public Statement tell(Watch run) {
    if (start.balance.isPresent()) {
      return balanced(run, start.balance.get());
    }
    Claim lean = run.most(angles.lean);
    Statement motion = lean.value() > Math.PI / 2 - NEAR ? wide(run, lean) : narrow(run);
    return motion.because(lean).then(remark(run));
  }

  private Statement balanced(Watch run, String verdict) {
    Optional<Claim> tipped = run.firstZero(angles.turned.minus(VISIBLE));
    if (tipped.isPresent()) {
      return Statement.of(
          "It starts in balance, which linear theory finds %s. The solver's own error is enough to"
              + " tip it, visibly so after %s.",
          verdict, tipped.get());
    }
    return Statement.of(
            "It keeps one face to the planet, at the rate of one turn in each orbit of %s. %s",
            Statement.given(Unit.SECOND, orbit),
            start.torqueFree
                ? "With equal moments, gravity gives no torque."
                : Statement.of("It starts in balance, which linear theory finds %s.", verdict))
        .because(Claim.bound(angles.turned, run.start(), run.end(), VISIBLE));
  }

  private Statement wide(Watch run, Claim most) {
    Statement failure = Formula.isFollowed(run, "pitch") ? Statement.NONE : theory().fails();
    Signal below = angles.lean.minus(Math.PI / 2);
    Optional<Claim> level = run.firstZero(below).filter(time -> run.first(below).value() < -NEAR);
    boolean over = most.value() > Math.PI - NEAR;
    if (level.isPresent()) {
      return Statement.of(
              over
                  ? "It tumbles: its yaw axis passes the horizontal after %s, and turns right over."
                  : "Its yaw axis passes the horizontal after %s, and leans as far as %s.",
              level.get(),
              most)
          .then(failure);
    }
    return (over
            ? Statement.of("It tumbles: its yaw axis turns right over.")
            : Statement.of(
                "The lean of its yaw axis from the vertical %s.",
                range(run.least(angles.lean), most)))
        .then(failure);
  }

  private Statement narrow(Watch run) {
    Signal pitch = run.column("pitch");
    Claim least = run.least(pitch);
    Claim most = run.most(pitch);
    Statement others =
        start.planar
            ? Statement.NONE
            : Statement.of(
                "Roll reaches %s, and yaw %s.",
                run.most(run.column("roll").abs()), run.most(run.column("yaw").abs()));
    Statement moves = Statement.of("Its pitch %s.", range(least, most)).then(others);
    if (run.most(run.column(Dash.PREFIX + "pitch").abs()).isNil()) {
      return least.isNil() && most.isNil()
          ? moves
          : moves.then("Linear theory misses that pitch, which roll and yaw drive.");
    }
    Optional<Claim> period = eccentricity > 0 ? Optional.empty() : run.period(pitch);
    if (period.isEmpty() || smallPeriod.isEmpty()) {
      return moves.then(
          Formula.isFollowed(run, "pitch")
              ? Statement.of("Linear theory follows the pitch.")
              : theory().fails());
    }
    return Statement.of(
            "It swings in pitch between %s and %s, every %s.", least, most, period.get())
        .then(theory().against(period.get(), smallPeriod.getAsDouble()))
        .then(others);
  }

  static Statement range(Claim least, Claim most) {
    return least.text().equals(most.text())
        ? Statement.of("stays at %s", most).because(least)
        : Statement.of("ranges from %s to %s", least, most);
  }

  /** The one thing more that is most worth knowing. */
  private Statement remark(Watch run) {
    if (start.torqueFree) {
      return Statement.of("With equal moments, gravity gives no torque.");
    }
    Optional<Claim> strays =
        start.planar ? run.firstZero(angles.strayed.minus(VISIBLE)) : Optional.empty();
    if (strays.isPresent()) {
      return Statement.of("Solver error alone sets off roll and yaw.").because(strays.get());
    }
    return eccentricity > 0 || upright.equals("stable")
        ? Statement.of("An orbit takes %s.", Statement.given(Unit.SECOND, orbit))
        : Statement.of("Upright, it is %s.", upright);
  }

  private Formula theory() {
    return new Formula(
        "Linear theory",
        "small angles" + (eccentricity > ROUND ? " and a nearly round orbit" : ""));
  }
}
