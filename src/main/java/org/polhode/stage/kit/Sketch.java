package org.polhode.stage.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Line;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Settings;
import org.polhode.scene.Camera;
import org.polhode.scene.Colour;
import org.polhode.scene.Frame;
import org.polhode.scene.Grip;
import org.polhode.scene.Ground;
import org.polhode.scene.Item;
import org.polhode.scene.Knob;
import org.polhode.scene.Mesh;
import org.polhode.scene.Pane;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;
import org.polhode.scene.Projection;
import org.polhode.scene.Theme;

/** Collects the items of one pane, with the shapes that stages have in common. */
public final class Sketch {
  public static final Points CIRCLE =
      Points.of(129, i -> new Vector3D(Math.cos(Math.PI * i / 64), Math.sin(Math.PI * i / 64), 0));

  /** A fade that breaks a finely sampled curve into dashes. */
  public static final IntToDoubleFunction DASHED = i -> i % 4 == 3 ? 0 : 1;

  private final Theme theme;
  private final Camera camera;
  private final List<Item> items;
  private final List<Frame.Key> keys;
  private final List<Knob> knobs;

  /** From the axes that this sketch draws in to the pane's. */
  private final Placement frame;

  public Sketch(Theme theme, Camera camera) {
    this(
        theme, camera, new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), Placement.IDENTITY);
  }

  private Sketch(
      Theme theme,
      Camera camera,
      List<Item> items,
      List<Frame.Key> keys,
      List<Knob> knobs,
      Placement frame) {
    this.knobs = knobs;
    this.keys = keys;
    this.theme = theme;
    this.camera = camera;
    this.items = items;
    this.frame = frame;
  }

  /** Draws into the same pane, in axes that are placed within these. */
  public Sketch in(Placement axes) {
    return new Sketch(theme, camera, items, keys, knobs, frame.times(axes));
  }

  public Theme theme() {
    return theme;
  }

  public Placement placement() {
    return frame;
  }

  public Pane pane(String title, String note, Optional<Grip> grip) {
    return new Pane(title, note, camera, items, grip, Optional.empty(), knobs);
  }

  /** Lets a point be dragged. The line of sight that it is dragged to comes in these axes. */
  public void knob(Vector3D at, BiFunction<Settings, Line, Settings> move) {
    knobs.add(
        new Knob(
            frame.point(at),
            (settings, sight) ->
                move.apply(
                    settings,
                    new Line(
                        frame.own(sight.pointAt(0)),
                        frame.own(sight.pointAt(1)),
                        sight.getTolerance()))));
  }

  /** Adds an entry to the legend. */
  public void key(String text, Colour colour) {
    keys.add(new Frame.Key(text, colour));
  }

  public List<Frame.Key> keys() {
    return keys;
  }

  /** Whether a point of a convex surface about the origin is on the side towards the eye. */
  boolean facesEye(Vector3D point) {
    return Vectors.direction(frame.point(point)).dotProduct(camera.eye()) > 0.1 * Camera.DISTANCE;
  }

  /** The point of the unit circle that lies furthest left on screen. */
  public Vector3D leftOfCircle() {
    Placement seen = camera.view().times(frame);
    return new Vector3D(Math.atan2(-seen.y().getX(), -seen.x().getX()), 0);
  }

  public void dots(Points points, Colour colour, double diameter) {
    items.add(new Item.Dots(points, frame, colour, diameter * Math.sqrt(theme.weight())));
  }

  /** A guide on a convex surface about the origin, which fades as it passes round the back. */
  public void guideOnSurface(Points points, Colour colour, double width) {
    Vector3D eye = Vectors.direction(frame.own(camera.eye()));
    IntToDoubleFunction fade =
        i ->
            Math.max(
                0.25, Math.min(1, 0.6 + 2 * Vectors.dot(eye, Vectors.direction(points.get(i)))));
    items.add(new Item.Curve(points, frame, colour, width * theme.weight(), fade, false));
  }

  public void surface(Mesh mesh, Placement placement, Colour colour) {
    items.add(new Item.Surface(mesh, frame.times(placement), colour, 0));
  }

  /** Land or sea, which has no highlight. */
  public void matte(Mesh mesh, Placement placement, Colour colour) {
    items.add(new Item.Surface(mesh, frame.times(placement), colour, 0, true));
  }

  /** A solid whose colour has a meaning, so it stays recognisable in the shade. */
  public void marker(Mesh mesh, Placement placement, Colour colour) {
    items.add(new Item.Surface(mesh, frame.times(placement), colour, 0.45));
  }

  /** A curve that matters, so it shows through solids. */
  public void curve(Points points, Colour colour, double width, IntToDoubleFunction fade) {
    items.add(new Item.Curve(points, frame, colour, width * theme.weight(), fade, true));
  }

  /** A line of reference, which solids hide. */
  public void guide(Points points, Placement placement, Colour colour, double width) {
    items.add(
        new Item.Curve(
            points, frame.times(placement), colour, width * theme.weight(), i -> 1, false));
  }

  void fadingGuide(Points points, Colour colour, IntToDoubleFunction fade) {
    items.add(new Item.Curve(points, frame, colour, theme.weight(), fade, false));
  }

  public void line(Vector3D from, Vector3D to, Colour colour, double width) {
    guide(Points.of(List.of(from, to)), Placement.IDENTITY, colour, width);
  }

  /** A label, moved {@code right} and {@code down} on screen from its point. */
  public void tag(String text, Vector3D at, Colour colour, double right, double down, double size) {
    items.add(new Item.Tag(text, frame.point(at), colour, right, down, size));
  }

  /** A label of a point inside a solid, which is shown all the same. */
  void tagWithin(String text, Vector3D at, Colour colour, double down) {
    Vector3D before = new Vector3D(0.5, frame.point(at), 0.5, camera.eye());
    items.add(new Item.Tag(text, before, colour, 0, down, 12));
  }

  /**
   * A letter beside an arrow's point: on its right (1) or left (−1), looking along it on screen.
   */
  public void letterBeside(String text, Vector3D tip, Colour colour, int side) {
    Vector3D seen = camera.view().times(frame).vector(tip);
    double angle = Math.atan2(seen.getY(), seen.getX()) + side * Math.PI / 2;
    tag(text, tip, colour, 18 * Math.cos(angle), 18 * Math.sin(angle), 20);
  }

  public void bead(Vector3D at, double radius, Colour colour) {
    marker(Mesh.BEAD, Placement.IDENTITY.scaled(2 * radius).at(at), colour);
  }

  /** An arrow from the origin, whose point lies exactly on {@code tip}. */
  public void arrow(Vector3D tip, double radius, Colour colour) {
    double length = tip.getNorm();
    if (length < 1e-6) {
      return;
    }
    double thickness = 2 * radius * Math.sqrt(theme.weight());
    double head = Math.min(0.05 + 3.2 * thickness, 0.4 * length);
    Placement along = Placement.facing(tip);
    marker(
        Mesh.WIRE,
        along
            .stretched(new Vector3D(thickness, thickness, length - head))
            .at(along.z().scalarMultiply((length - head) / 2)),
        colour);
    marker(
        Mesh.CONE,
        along
            .stretched(new Vector3D(0.52 * head, 0.52 * head, head))
            .at(along.z().scalarMultiply(length - head / 2)),
        colour);
  }

  /**
   * An arrow with its name beyond its point, or as near as is clear. A name of one letter is set
   * large.
   */
  public void labelledArrow(String name, Vector3D tip, double radius, Colour colour) {
    if (tip.getNorm() > 1e-6) {
      arrow(tip, radius, colour);
      tagBeyond(name, tip, tip, colour);
    }
  }

  /** A name just beyond a point in some direction, or as near as is clear. */
  public void tagBeyond(String name, Vector3D at, Vector3D direction, Colour colour) {
    // A word is moved on by half its width where that is sideways, to keep off the point.
    double sideways = Vectors.direction(camera.view().times(frame).vector(direction)).getX();
    double right = 3.4 * (name.length() - 1) * Math.max(-1, Math.min(1, 2 * sideways));
    Vector3D onward = Vectors.direction(frame.vector(direction)).scalarMultiply(0.1);
    double size = name.length() == 1 ? 20 : 13;
    // Near the top of the view there is no room beyond, so a letter glides round to the side.
    Vector3D seen = camera.view().point(frame.point(at));
    double height =
        -seen.getY() / seen.getZ() * camera.zoom() * Camera.DISTANCE / Projection.SCENE_RADIUS;
    double aside = name.length() == 1 ? Math.max(0, Math.min(1, (height - 0.78) / 0.08)) : 0;
    Vector3D anchor = frame.point(at).add(1 - 1.4 * aside * aside, onward);
    items.add(new Item.Tag(name, anchor, colour, right - 20 * Math.sqrt(aside), 0, size, onward));
  }

  /** Principal axis 0, 1 or 2, with its number. */
  public void axis(int index, Vector3D direction, double length) {
    Colour colour = theme.of(Meaning.axis(index));
    arrow(direction.scalarMultiply(length), 0.009, colour);
    tag(Integer.toString(index + 1), direction.scalarMultiply(length + 0.09), colour, 0, 0, 16);
  }

  /** The ground in the plane z = 0, under the solids drawn so far. It is not seen from below. */
  public void ground(Ground ground, double radius) {
    if (frame.own(camera.eye()).getZ() > 0) {
      items.add(ground.under(items, frame, radius, theme));
    }
  }

  /** A glass ellipsoid, the unit ball as placed, with its outline. */
  public void glassBall(Placement ball, Colour colour, double opacity) {
    surface(Mesh.SPHERE, ball.scaled(2), colour.faded(opacity));
    outline(ball, colour);
  }

  /** The outline alone, which costs far less to draw. */
  public void outline(Placement ball, Colour colour) {
    Vector3D eye = frame.times(ball).own(camera.eye());
    double nearness = 1 / eye.getNormSq();
    Placement outline =
        Placement.facing(eye).scaled(Math.sqrt(1 - nearness)).at(eye.scalarMultiply(nearness));
    guide(CIRCLE, ball.times(outline), colour.faded(0.6), 1.3);
  }

  /** A glass disc, the unit circle as placed, with its rim. */
  public void glassDisc(Placement circle, Colour colour, double opacity) {
    surface(Mesh.DISC, circle.scaled(2), colour.faded(opacity));
    guide(CIRCLE, circle, colour.faded(0.5), 1.2);
  }
}
