package org.polhode.stage.orbit;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Line;
import org.apache.commons.math3.geometry.euclidean.threed.Plane;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Numerals;
import org.polhode.math.Vectors;
import org.polhode.parameter.Settings;
import org.polhode.scene.Colour;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;
import org.polhode.stage.kit.Sketch;
import org.polhode.system.orbit.Burn;
import org.polhode.system.orbit.Conic;
import org.polhode.system.orbit.Orbit;
import org.polhode.system.orbit.StateVector;

/**
 * One burn as an arrow, whose foot can be dragged along the orbit and whose tip can be dragged to
 * aim it. Its length goes as the cube root of Δv, so that a nudge and a launch both show.
 *
 * @param index which of the orbit's burns it is
 * @param before the craft's state just before it
 */
record BurnArrow(Orbit orbit, int index, StateVector before, Framing framing) {
  /** The length for the speed of a circular orbit, or of a fall through a close view. */
  private static final double LENGTH = 0.95;

  private static final double LONGEST = 1.2;

  /** An arrow within so many radians of the path, or of square to it, is taken to be so. */
  private static final double SNAP = 0.05;

  /** A plane that is seen more nearly edge on than this, in rad, is no guide to a drag. */
  private static final double EDGE_ON = 0.2;

  private static final int CHOICES = 2880;

  private Burn burn() {
    return orbit.burns().get(index);
  }

  private double usualSpeed() {
    double ground = orbit.planet().radius();
    return orbit.planet().circularSpeed(ground) * Math.sqrt(Math.min(1, framing.radius() / ground));
  }

  private Vector3D foot() {
    return framing.inScene(before.position());
  }

  private Vector3D arrow() {
    return burn().size() == 0
        ? Vector3D.ZERO
        : Vectors.direction(burn().inSpace(before))
            .scalarMultiply(Math.min(LONGEST, LENGTH * Math.cbrt(burn().size() / usualSpeed())));
  }

  void draw(Sketch sketch) {
    Colour colour = sketch.theme().of(Marks.BURN);
    String name = Numerals.brief(burn().size(), 4) + " m/s";
    sketch.in(Placement.IDENTITY.at(foot())).arrow(arrow(), 0.012, colour);
    // A line within it still shows where it points into the planet, or is behind it.
    sketch.curve(Points.of(List.of(foot(), foot().add(0.9, arrow()))), colour, 1.5, i -> 1);
    // Most burns lie along the path, so the name leans outward, off it.
    sketch.tagBeyond(
        name,
        foot().add(arrow()),
        arrow().add(1.5 * arrow().getNorm() + 0.01, before.up()),
        colour);
    sketch.dots(Points.of(List.of(foot())), colour, 9);
    // The tip comes first, so that it is what is taken of a burn of nothing.
    sketch.knob(foot().add(arrow()), (settings, sight) -> replace(settings, aimed(sight)));
    sketch.knob(foot(), (settings, sight) -> replace(settings, moved(sight)));
  }

  private Settings replace(Settings settings, Burn burn) {
    return orbit.withBurn(settings, index, burn);
  }

  /** The tip moves in the orbit's plane, or across the view if that plane is seen edge on. */
  private Burn aimed(Line sight) {
    boolean inPlane = Math.abs(Vectors.dot(sight.getDirection(), before.normal())) > EDGE_ON;
    Vector3D normal = inPlane ? before.normal() : sight.getDirection();
    Vector3D pulled =
        new Plane(foot().add(arrow()), normal, sight.getTolerance())
            .intersection(sight)
            .subtract(foot());
    double speedToLength =
        usualSpeed() * Math.min(pulled.getNormSq(), LONGEST * LONGEST) / Math.pow(LENGTH, 3);
    Burn raw = Burn.adding(burn().time(), before, pulled.scalarMultiply(speedToLength));
    DoubleUnaryOperator tidy =
        part -> Math.abs(part) <= SNAP * raw.size() ? 0 : Numerals.rounded(part, 4);
    return new Burn(
        raw.time(),
        tidy.applyAsDouble(raw.along()),
        tidy.applyAsDouble(raw.out()),
        inPlane ? burn().normal() : tidy.applyAsDouble(raw.normal()));
  }

  /** To the nearest point of the conic that leads to it, within a lap and after the last burn. */
  private Burn moved(Line sight) {
    Burn burn = burn();
    Conic conic = new Conic(orbit.planet().mu(), before);
    double earliest = index == 0 ? 0 : orbit.burns().get(index - 1).time();
    double back = Math.min(burn.time() - earliest, conic.period() / 2);
    Arc choices =
        Arc.ahead(
            new Conic(conic.mu(), conic.after(-back)), orbit.planet().radius(), framing.far());
    double chi =
        IntStream.range(0, CHOICES)
            .mapToObj(i -> choices.anomaly((double) i / CHOICES))
            .min(
                Comparator.comparingDouble(
                    at -> sight.distance(framing.inScene(choices.conic().at(at).position()))))
            .orElseThrow();
    double time = Numerals.rounded(burn.time() - back + choices.conic().timeAt(chi), 6);
    return new Burn(Math.max(earliest, time), burn.along(), burn.out(), burn.normal());
  }
}
