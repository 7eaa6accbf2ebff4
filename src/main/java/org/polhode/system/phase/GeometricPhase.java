package org.polhode.system.phase;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.MathUtils;
import org.jspecify.annotations.Nullable;
import org.polhode.dynamics.Fact;
import org.polhode.dynamics.State;
import org.polhode.math.Attitude;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;

/**
 * How far a free body has turned about L: Δ = 2Et/L − Ω (Montgomery 1991).
 *
 * <p>After each period of ω, L is back where it was in the body, so the body differs from its start
 * by a turn about L alone. In between it is also tilted. The shortest turn that lays the circled
 * pole along L takes that tilt out, and the formula then holds at every instant, with Ω the sector
 * that the arc from the pole to L has swept.
 *
 * @param amplitude where on its loop the exact motion is, at a time
 * @param period that of ω, if it has one
 */
public record GeometricPhase(
    State start, Loop loop, DoubleUnaryOperator amplitude, OptionalDouble period) {
  private static final Unit STERADIAN = new Unit("sr", 1, 0, 0, 0);

  /** Of a steady spin, or of rest. */
  public static GeometricPhase steady(State start) {
    Vector3D omega = start.omega();
    Vector3D pole = omega.getNormInf() == 0 ? Vector3D.PLUS_K : Vectors.direction(omega);
    return new GeometricPhase(start, Loop.point(pole), time -> 0, OptionalDouble.empty());
  }

  /** The amplitude follows from the start, so states that hold this stay values. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GeometricPhase that
        && start.attitude().equals(that.start.attitude())
        && start.omega().equals(that.start.omega())
        && loop.equals(that.loop);
  }

  @Override
  public int hashCode() {
    return Objects.hash(start.attitude(), start.omega(), loop);
  }

  private Vector3D firstDirection() {
    return loop.at(amplitude.applyAsDouble(0));
  }

  /** The direction of L in space. */
  public Vector3D axis() {
    return start.attitude().toSpace(firstDirection());
  }

  /** A unit vector in the body that is square to L at the start, and so after every period. */
  public Vector3D pointer() {
    Vector3D across = loop.pole().crossProduct(firstDirection());
    return across.getNorm() < 1e-9 ? loop.first() : across.normalize();
  }

  /** 2Et/L, in rad: the part of ω along L never changes. */
  public double dynamic(double time) {
    return Vectors.dot(start.omega(), firstDirection()) * time;
  }

  /** Ω, in sr, on the exact path. */
  public double solidAngle(double time) {
    return loop.sweptBy(amplitude.applyAsDouble(time)) - loop.sweptBy(amplitude.applyAsDouble(0));
  }

  /** 2Et/L − Ω, in rad. */
  public double predicted(double time) {
    return dynamic(time) - solidAngle(time);
  }

  /** Δ in rad, measured from an attitude. That cannot tell whole turns, which are the formula's. */
  public double turn(Attitude attitude, double time) {
    Vector3D axis = axis();
    Vector3D from = start.attitude().toSpace(pointer());
    Vector3D to =
        Attitude.between(attitude.toSpace(loop.pole()), axis).toSpace(attitude.toSpace(pointer()));
    return MathUtils.normalizeAngle(
        Math.atan2(from.crossProduct(to).dotProduct(axis), from.dotProduct(to)), predicted(time));
  }

  /** An angle less its whole turns, from 0 up to 2π. */
  public static double pastWholeTurns(double angle) {
    return MathUtils.normalizeAngle(angle, Math.PI);
  }

  /** Of one period of the exact motion, if that ends before a time. */
  public List<Fact> facts(double until) {
    return List.of(
        fact("dynamic_phase", "2ET/L in a period", this::dynamic, Unit.RADIAN, until),
        fact("solid_angle", "Solid angle Ω", this::solidAngle, STERADIAN, until),
        fact(
            "turn_per_period",
            "Turn about L, Δ",
            time -> pastWholeTurns(predicted(time)),
            Unit.RADIAN,
            until));
  }

  private Fact fact(String key, String label, DoubleUnaryOperator of, Unit unit, double until) {
    return Fact.of(
        key,
        label,
        period.stream().filter(time -> time <= until).map(of).filter(Double::isFinite).findFirst(),
        unit);
  }
}
