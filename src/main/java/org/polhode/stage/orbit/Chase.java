package org.polhode.stage.orbit;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.math.Numerals;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.scenario.Keys;
import org.polhode.scene.Camera;
import org.polhode.scene.Colour;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.system.ApparatusLayers;
import org.polhode.system.orbit.Flight;
import org.polhode.system.orbit.Orbit;
import org.polhode.system.orbit.StateVector;

/**
 * The craft's path as the target sees it, on a flat sheet with one scale. Ahead is measured along
 * the circle through the target and up is the difference in height, so that a craft on the same
 * circle is level with it however far behind.
 */
final class Chase {
  static final Camera CAMERA = new Camera(0, 0, 1);

  private static final double HALF_WIDTH = 1.7;
  private static final double HALF_HEIGHT = 1.35;
  private static final int STEPS = 400;

  /** The most that one sheet covers, in radians of the orbit. */
  private static final double LONGEST = 60;

  private final MechanismMotion motion;
  private final Orbit orbit;
  private final double from;
  private final double to;

  /** By conics, which frame the sheet even where they are only a guide. */
  private final List<Vector3D> foreseen;

  private final List<Vector3D> flown = new ArrayList<>();

  /** The stretch of time on one sheet. */
  record Page(double from, double to) {
    /** The run's duration, doubled as often as is needed to reach a time. */
    static Page at(Orbit orbit, double duration, double time) {
      double doublings = Math.ceil(Math.log(Math.max(1, time / duration)) / Math.log(2));
      double span =
          Math.min(duration * Math.pow(2, doublings), LONGEST / orbit.scales().slowRate());
      double from = span * Math.max(0, Math.ceil(time / span) - 1);
      return new Page(from, from + span);
    }
  }

  Chase(MechanismMotion motion, Page page) {
    this.motion = motion;
    orbit = (Orbit) motion.mechanism();
    Flight target = orbit.target().orElseThrow();
    double end = Math.min(orbit.flight().impact(), target.impact());
    from = page.from;
    to = orbit.planet().isKeplerian() ? Math.max(from, Math.min(page.to, end)) : page.to;
    foreseen =
        IntStream.rangeClosed(0, STEPS)
            .mapToDouble(i -> Math.min(end, timeOf(i)))
            .mapToObj(time -> seen(orbit.flight().at(time), target.at(time)))
            .toList();
  }

  private double timeOf(int step) {
    return from + (to - from) * step / STEPS;
  }

  /** In m: y is ahead and z is up, as the sheet lies, and x is off the target's plane. */
  static Vector3D seen(StateVector craft, StateVector target) {
    Vector3D place = craft.position();
    double angle = Math.atan2(Vectors.dot(place, target.ahead()), Vectors.dot(place, target.up()));
    return new Vector3D(
        Vectors.dot(place, target.normal()),
        angle * target.radius(),
        craft.radius() - target.radius());
  }

  private static Vector3D seen(Orbit.Pose pose) {
    return seen(pose.craft(), pose.target().orElseThrow());
  }

  /** The path so far, which ends at the craft. */
  private List<Vector3D> behind(Shot shot) {
    while (flown.size() <= STEPS && timeOf(flown.size()) <= shot.time()) {
      flown.add(seen(OrbitRig.pose(motion.at(timeOf(flown.size())))));
    }
    int passed =
        (int) IntStream.rangeClosed(0, STEPS).filter(i -> timeOf(i) <= shot.time()).count();
    return Stream.concat(flown.stream().limit(passed), Stream.of(seen(OrbitRig.pose(shot.state()))))
        .toList();
  }

  /** While a question is open the craft starts in the middle, which says nothing of its way. */
  private Placement sheet(Shot shot, List<Vector3D> behind) {
    List<Vector3D> room =
        shot.scenario().get(Keys.CONCEALED) ? List.of(foreseen.get(0).scalarMultiply(2)) : foreseen;
    return fitted(Stream.of(room, behind, List.of(Vector3D.ZERO)).flatMap(List::stream).toList());
  }

  private static Placement level(Vector3D at) {
    return new Placement(Vector3D.PLUS_K, Vector3D.MINUS_J, Vector3D.PLUS_I, at);
  }

  /** Another run's craft, on the sheet that shows this one. */
  void drawTwin(Shot twin, Shot followed) {
    Vector3D place = seen(OrbitRig.pose(twin.state()));
    Marks.craft(twin.space(), level(sheet(followed, behind(followed)).point(place)), Meaning.TWIN);
  }

  void draw(Shot shot) {
    Orbit.Pose pose = OrbitRig.pose(shot.state());
    Vector3D now = seen(pose);
    List<Vector3D> behind = behind(shot);
    Placement sheet = sheet(shot, behind);
    Sketch sketch = shot.space();
    Colour colour = shot.colour(Marks.CRAFT);
    double lap = 2 * Math.PI * pose.target().orElseThrow().radius();
    drawGrid(sketch, sheet);
    if (shot.foretells(ApparatusLayers.PATH) && orbit.planet().isKeplerian()) {
      drawPath(sketch, sheet, foreseen, lap, colour.faded(0.4), 1.4);
    }
    if (shot.shows(ApparatusLayers.PATH)) {
      drawPath(sketch, sheet, behind, lap, colour, 2.6);
    }
    Marks.craft(sketch, level(sheet.origin()), Marks.TARGET);
    Marks.craft(sketch, level(sheet.point(now)), Marks.CRAFT);
    sketch.tag(
        inWords(now, 1e-5 / sheet.y().getY()), new Vector3D(0, 0, HALF_HEIGHT), colour, 0, -14, 13);
  }

  /** Leaves out what is less than a length, or slight beside the rest. */
  private static String inWords(Vector3D offset, double none) {
    double least = Math.max(none, 1e-3 * offset.getNorm());
    List<String> parts = new ArrayList<>();
    List<String> names =
        List.of("to the right", "to the left", "behind", "ahead", "below", "above");
    for (int axis : new int[] {1, 2, 0}) {
      double part = Vectors.get(offset, axis);
      if (Math.abs(part) > least) {
        parts.add(Marks.length(Math.abs(part)) + " " + names.get(2 * axis + (part > 0 ? 1 : 0)));
      }
    }
    return parts.isEmpty() ? "Together" : String.join(", ", parts);
  }

  /** From metres to the sheet, flattened, so that some points fill it. */
  private static Placement fitted(List<Vector3D> points) {
    DoubleSummaryStatistics ahead = points.stream().mapToDouble(Vector3D::getY).summaryStatistics();
    DoubleSummaryStatistics up = points.stream().mapToDouble(Vector3D::getZ).summaryStatistics();
    double scale =
        1.6
            * Math.min(
                HALF_WIDTH / Math.max(1, ahead.getMax() - ahead.getMin()),
                HALF_HEIGHT / Math.max(1, up.getMax() - up.getMin()));
    Vector3D middle = new Vector3D(0, ahead.getMin() + ahead.getMax(), up.getMin() + up.getMax());
    return Placement.IDENTITY
        .stretched(new Vector3D(0, scale, scale))
        .at(middle.scalarMultiply(-scale / 2));
  }

  /** It is broken where the craft passes the far side of the planet, from ahead to behind. */
  private static void drawPath(
      Sketch sketch,
      Placement sheet,
      List<Vector3D> path,
      double lap,
      Colour colour,
      double width) {
    int first = 0;
    for (int i = 1; i <= path.size(); i++) {
      if (i == path.size() || Math.abs(path.get(i).getY() - path.get(i - 1).getY()) > lap / 2) {
        Points piece = Points.of(path.subList(first, i).stream().map(sheet::point).toList());
        sketch.curve(piece, colour, width, point -> 1);
        first = i;
      }
    }
  }

  private static void drawGrid(Sketch sketch, Placement sheet) {
    Colour muted = sketch.theme().muted();
    double scale = sheet.y().getY();
    double step = Numerals.roundUp(0.35 / scale);
    double gap = step * scale;
    Vector3D target = sheet.origin();
    for (int k = -12; k <= 12; k++) {
      Colour colour = muted.faded(k == 0 ? 0.7 : 0.2);
      double y = target.getY() + k * gap;
      double z = target.getZ() + k * gap;
      if (Math.abs(y) < HALF_WIDTH) {
        sketch.line(new Vector3D(0, y, -HALF_HEIGHT), new Vector3D(0, y, HALF_HEIGHT), colour, 1);
      }
      if (Math.abs(z) < HALF_HEIGHT) {
        sketch.line(new Vector3D(0, -HALF_WIDTH, z), new Vector3D(0, HALF_WIDTH, z), colour, 1);
      }
    }
    Sketch corner =
        sketch.in(Placement.IDENTITY.at(new Vector3D(0, -HALF_WIDTH, -HALF_HEIGHT - 0.2)));
    corner.labelledArrow("ahead", new Vector3D(0, 0.5, 0), 0.007, muted);
    corner.labelledArrow("up", new Vector3D(0, 0, 0.5), 0.007, muted);
    Vector3D end = new Vector3D(0, HALF_WIDTH, -HALF_HEIGHT - 0.2);
    sketch.line(end, end.subtract(gap, Vector3D.PLUS_J), sketch.theme().ink(), 2.5);
    sketch.tag(
        Marks.length(step),
        end.subtract(gap / 2, Vector3D.PLUS_J),
        sketch.theme().ink(),
        0,
        13,
        12);
  }
}
