package org.polhode.body.stated;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.io.BadInputException;
import org.polhode.io.Spelling;
import org.polhode.math.Attitude;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;

/** The links of URDF and SDF, which differ mainly in how they write a pose. */
final class RosLinks {
  private static final double WATER = 1000;

  private RosLinks() {}

  /** Links of a model within another, or beside another, are named {@code model::link}. */
  static List<Link> of(Element parent) {
    List<Link> links = new ArrayList<>();
    collect(parent, "", links);
    return links;
  }

  private static void collect(Element parent, String scope, List<Link> links) {
    boolean scoped = parent.tag().equals("model") || parent.all("model").count() > 1;
    for (Element child : parent.children()) {
      String name = child.attribute("name", child.tag());
      if (child.tag().equals("link")) {
        links.add(link(scope + name, child, parent.tag().equals("model")));
      } else if (List.of("model", "world").contains(child.tag())) {
        collect(child, scoped ? scope + name + "::" : scope, links);
      }
    }
  }

  /** Only SDF has a default for moments that are left out. */
  static Link link(String name, Element link, boolean sdf) {
    Element inertial = link.child("inertial");
    boolean weighty =
        link.has("inertial")
            ? !Link.isZero(inertial.value("mass"))
            : link.children().stream().anyMatch(child -> child.tag().startsWith("xacro:"));
    return new Link(
        name, weighty, notes -> inertial.flag("auto") ? ofShapes(link) : stated(link, sdf, notes));
  }

  private static Body stated(Element link, boolean sdf, Consumer<String> notes) {
    Element inertial = link.child("inertial");
    Element table = inertial.child("inertia");
    if (Stream.of("ixx", "iyy", "izz").anyMatch(name -> table.value(name).isEmpty())) {
      if (link.holds("xacro:")) {
        throw new BadInputException("Its inertia is a macro. " + Robot.XACRO);
      }
      if (!sdf) {
        throw new BadInputException("It does not state all of ixx, iyy and izz.");
      }
      notes.accept(
          "The link does not state all of ixx, iyy and izz, so SDF's default of 1 kg·m² stands in, whatever its shape. Write <inertial auto=\"true\"> to weigh its collision shapes.");
    }
    if (inertial.value("mass").isEmpty()) {
      notes.accept(
          "The link states no mass, so it is taken as 1 kg. The motion is the same for any.");
    }
    double[] six =
        Stream.of("ixx", "iyy", "izz", "ixy", "ixz", "iyz")
            .mapToDouble(name -> table.number(name, name.charAt(1) == name.charAt(2) ? 1 : 0))
            .toArray();
    return pose(inertial).holding(inertial.number("mass", 1), Link.inertia(six, notes));
  }

  /** Roll, pitch and yaw are turns about the fixed x, y and z. */
  private static Pose pose(Element owner) {
    Element origin = owner.child("origin");
    if (owner.value("pose").isEmpty()) {
      return new Pose(
          origin.vector("xyz"),
          origin.value("quat_xyzw").isEmpty()
              ? Attitude.ofTurns(origin.vector("rpy"))
              : quaternion(origin.numbers("quat_xyzw", 4), 0));
    }
    Element pose = owner.child("pose");
    boolean quaternion = pose.value("rotation_format").equals("quat_xyzw");
    double[] p = owner.numbers("pose", quaternion ? 7 : 6);
    double unit = pose.flag("degrees") ? Unit.DEGREE.size() : 1;
    return new Pose(
        new Vector3D(p[0], p[1], p[2]),
        quaternion ? quaternion(p, 3) : Attitude.ofTurns(Vectors.of(i -> unit * p[3 + i])));
  }

  private static Attitude quaternion(double[] xyzw, int from) {
    return Pose.quaternion(xyzw[from + 3], xyzw[from], xyzw[from + 1], xyzw[from + 2]);
  }

  /** SDF's {@code auto}: the collision shapes at their densities, scaled to any stated mass. */
  private static Body ofShapes(Element link) {
    Element inertial = link.child("inertial");
    List<Body> pieces = link.all("collision").map(collision -> piece(collision, link)).toList();
    if (pieces.isEmpty()) {
      throw new BadInputException(
          "Its inertia is \"auto\", but it has no collision shape to work it out from.");
    }
    Body body = Primitive.sum(pieces);
    return inertial.has("mass") ? body.weighing(inertial.number("mass", 1)) : body;
  }

  private static Body piece(Element collision, Element link) {
    String frame = collision.child("pose").value("relative_to");
    if (!frame.isEmpty() && !frame.equals(link.value("name"))) {
      throw new BadInputException(
          "One of its shapes is placed relative to "
              + Spelling.quoted(frame)
              + ". Give that pose in the link's own frame.");
    }
    Element shape =
        collision.child("geometry").children().stream().findFirst().orElse(Element.NONE);
    double radius = shape.number("radius", 0);
    Vector3D half =
        switch (shape.tag()) {
          case "box" -> shape.vector("size").scalarMultiply(0.5);
          case "sphere" -> new Vector3D(radius, radius, radius);
          case "ellipsoid" -> shape.vector("radii");
          case "cylinder", "capsule", "cone" ->
              new Vector3D(radius, radius, shape.number("length", 0) / 2);
          default -> throw Link.needsShape(shape.tag());
        };
    double density = collision.number("density", link.child("inertial").number("density", WATER));
    return Primitive.named(shape.tag())
        .body(half, pose(collision), density, OptionalDouble.empty());
  }
}
