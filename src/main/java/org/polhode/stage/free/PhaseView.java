package org.polhode.stage.free;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Attitude;
import org.polhode.math.Numerals;
import org.polhode.math.Unit;
import org.polhode.parameter.Meaning;
import org.polhode.scenario.Keys;
import org.polhode.scene.Colour;
import org.polhode.scene.Mesh;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;
import org.polhode.stage.kit.Arcs;
import org.polhode.stage.kit.BodyModel;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.system.FreeRotation;
import org.polhode.system.SpinAnalysis;
import org.polhode.system.phase.GeometricPhase;

/** The geometric phase: the cap that L sweeps on its sphere, and a dial of the turn about L. */
final class PhaseView {
  private static final double LAP = 2 * Math.PI;

  /** The cap is in pieces, so that only one changes shape at a time. */
  private static final int WEDGES = 24;

  private static final double WEDGE = LAP / WEDGES;
  private static final double DIAL = 1.36;
  private static final double OUTER = 1.5;

  /** The step of a dashed arc, in rad. */
  private static final double DASH = 0.015;

  /** An arc shorter than this, in rad, has no room for its name. */
  private static final double NAMED = 0.4;

  /** A miss below this, in rad, does not show in the figures. */
  private static final double UNSEEN = Math.toRadians(0.05);

  private final FreeRotation rotation;
  private final GeometricPhase phase;
  private final BodyModel model;
  private final double first;
  private final List<Mesh> wedges;

  PhaseView(FreeRotation rotation, BodyModel model) {
    this.rotation = rotation;
    this.model = model;
    phase = rotation.phase();
    first = phase.amplitude().applyAsDouble(0);
    wedges = IntStream.range(0, WEDGES).mapToObj(i -> wedge(i, WEDGE)).toList();
  }

  /** Returns a line for under the pane's title, unless that would answer a lesson's question. */
  Optional<String> draw(Shot shot, RotationView.Drawn drawn) {
    if (rotation.peakRate() == 0) {
      return Optional.of("At rest: there is no L to turn about");
    }
    if (rotation.analysis().polhode().isPresent()) {
      drawn.sphere().ifPresent(this::drawCap);
    }
    double dynamic = phase.dynamic(shot.time());
    double solid = phase.solidAngle(shot.time());
    double turn = phase.turn(shot.state().attitude(), shot.time());
    if (!shot.inBody()) {
      drawDial(shot, dynamic, solid, turn);
      drawStart(shot, drawn.bodyRadius());
    }
    shot.space().key("2Et/L = " + degrees(dynamic), shot.colour(Meaning.ENERGY));
    shot.space().key("Solid angle Ω = " + degrees(solid), shot.colour(Meaning.POLHODE));
    shot.space().key("Turn Δ = " + degrees(turn), shot.colour(Meaning.HERPOLHODE));
    if (shot.scenario().get(Keys.CONCEALED)) {
      return Optional.empty();
    }
    return Optional.of(shot.inBody() ? pathNote() : turnNote(turn - (dynamic - solid), turn));
  }

  private String turnNote(double miss, double turn) {
    // Rounding alone parts them, after very many turns.
    return Math.abs(miss) > UNSEEN + 1e-13 * Math.abs(turn)
        ? "This method misses 2Et/L − Ω by " + degrees(Math.abs(miss))
        : "Δ = 2Et/L − Ω"
            + phase.period().stream()
                .mapToObj(time -> ": " + degrees(phase.predicted(time)) + " in each lap")
                .findFirst()
                .orElse("");
  }

  private String pathNote() {
    if (rotation.analysis().regime() == SpinAnalysis.Regime.SEPARATRIX) {
      return "On the separatrix, the path never closes";
    }
    return phase.period().stream()
        .mapToObj(time -> "A lap of %s encloses %s".formatted(Unit.time(time), enclosed(time)))
        .findFirst()
        .orElse("L keeps its place, and sweeps nothing");
  }

  private String enclosed(double time) {
    double solid = phase.solidAngle(time);
    return Numerals.brief(solid, 4).replace('-', '−') + " sr, or " + degrees(solid);
  }

  private static String degrees(double angle) {
    double value = Math.toDegrees(angle);
    return (Math.abs(value) < 1e7
            ? String.format(Locale.ROOT, "%.1f", Math.rint(10 * value) / 10 + 0.0).replace('-', '−')
            : Numerals.brief(value, 7))
        + "°";
  }

  /** The lap that is being swept is brighter than those that are done. */
  private void drawCap(Shot sphere) {
    Sketch body = sphere.body();
    Colour colour = sphere.colour(Meaning.POLHODE);
    double travelled = phase.amplitude().applyAsDouble(sphere.time()) - first;
    double part = Math.max(0, travelled % LAP);
    int whole = (int) (part / WEDGE);
    Placement lifted = Placement.IDENTITY.scaled(1.008);
    for (int i = 0; i < (travelled >= LAP ? WEDGES : whole); i++) {
      body.surface(wedges.get(i), lifted, colour.faded(i < whole ? 0.55 : 0.3));
    }
    if (part - whole * WEDGE > 1e-6) {
      body.surface(
          wedge(whole, part - whole * WEDGE),
          Placement.IDENTITY.scaled(1.012),
          colour.faded(travelled >= LAP ? 0.35 : 0.55));
    }
    for (double amplitude : new double[] {first, first + part}) {
      Vector3D pole = phase.loop().pole();
      Vector3D end = phase.loop().at(amplitude);
      body.guide(
          Arcs.of(Vector3D.angle(pole, end)), Arcs.plane(pole, end).scaled(1.012), colour, 1.6);
    }
  }

  private Mesh wedge(int index, double span) {
    return Mesh.cap(
        phase.loop().pole(),
        Points.of(5, i -> phase.loop().at(first + index * WEDGE + span * i / 4)));
  }

  private void drawStart(Shot shot, double bodyRadius) {
    Colour muted = shot.space().theme().muted();
    Sketch start = shot.space().in(Placement.of(phase.start().attitude()));
    if (bodyRadius > 0) {
      // Smaller than the body, which so hides it while the two coincide.
      model.drawGhost(start, 0.99 * bodyRadius, muted);
    }
    start.line(Vector3D.ZERO, phase.pointer().scalarMultiply(OUTER), muted, 1.6);
    start.tag("start", phase.pointer().scalarMultiply(OUTER + 0.16), muted, 0, 0, 13);
  }

  /** In the plane square to L: out by 2Et/L, back by Ω, and inside those the measured Δ. */
  private void drawDial(Shot shot, double dynamic, double solid, double turn) {
    Vector3D zero = phase.start().attitude().toSpace(phase.pointer());
    Sketch dial =
        shot.space().in(Placement.of(Attitude.ofAxes(zero, phase.axis().crossProduct(zero))));
    Colour colour = shot.colour(Meaning.HERPOLHODE);
    double shown = Math.abs(turn) < UNSEEN ? 0 : GeometricPhase.pastWholeTurns(turn);
    double out = GeometricPhase.pastWholeTurns(dynamic);
    dial.guide(Sketch.CIRCLE, Placement.IDENTITY.scaled(DIAL), dial.theme().muted().faded(0.5), 1);
    double back = -solid % LAP;
    boolean crowded = Math.abs(back) > NAMED && Math.cos((out + back) / 2) > Math.cos(0.5);
    arc(dial, OUTER, 0, out, crowded ? "" : "2Et/L", shot.colour(Meaning.ENERGY), 0.26);
    arc(dial, (DIAL + OUTER) / 2, out, back, "Ω", shot.colour(Meaning.POLHODE), 0.22);
    arc(dial, DIAL, 0, shown, "Δ", colour, -0.16);
    if (shown != 0) {
      dial.surface(Arcs.sector(0, shown), Placement.IDENTITY.scaled(DIAL), colour.faded(0.14));
    }

    // The pointer is fixed in the body. It dips out of the dial's plane, and is back after a lap.
    Vector3D tip = phase.pointer().scalarMultiply(DIAL);
    shot.body().line(Vector3D.ZERO, tip, colour, 2);
    shot.body().bead(tip, 0.035, colour);
    Vector3D reading = dial.placement().point(new Vector3D(DIAL, new Vector3D(shown, 0)));
    Vector3D from = shot.body().placement().point(tip);
    shot.space()
        .in(Arcs.plane(from, reading).scaled(DIAL))
        .curve(Arcs.of(Vector3D.angle(from, reading), DASH), colour, 1.2, Sketch.DASHED);
  }

  /** Its name stands {@code aside} further out than its middle. */
  private static void arc(
      Sketch dial,
      double radius,
      double from,
      double span,
      String name,
      Colour colour,
      double aside) {
    if (Math.abs(span) < UNSEEN) {
      return;
    }
    Sketch circle = dial.in(Placement.of(Attitude.about(Vector3D.PLUS_K, from)).scaled(radius));
    circle.curve(Arcs.of(span), colour, 3, i -> 1);
    circle.dots(Points.of(List.of(new Vector3D(span, 0))), colour, 7);
    if (Math.abs(span) > NAMED && !name.isEmpty()) {
      Vector3D place = new Vector3D(from + span / 2, 0).scalarMultiply(radius + aside);
      dial.tag(name, place, colour, 0, 0, name.length() == 1 ? 18 : 14);
    }
  }
}
