package org.polhode.body;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.overlap.Piece;
import org.polhode.math.Attitude;
import org.polhode.math.Vectors;

/**
 * One uniform piece of a body, or a hole in one.
 *
 * @param name the user's own, or empty
 * @param position its centre of mass in the body's axes, in m
 * @param angles turns about the body's x, then y, then z, in rad
 */
public record Part(
    String name, Shape shape, Vector3D position, Vector3D angles, Matter matter, Finish finish) {

  /**
   * A solid at a size.
   *
   * @param size its extent along its own x, y and z, in m
   * @param bore a tube's inner diameter, in m; otherwise 0
   */
  public record Shape(Solid solid, Vector3D size, double bore) {
    double volume() {
      return solid.volume(size) - solid.volume(new Vector3D(bore, bore, size.getZ()));
    }

    double spread(int axis) {
      return solid.spread(size, axis) + solid.spread(new Vector3D(bore, bore, 0), axis);
    }
  }

  /** A mass in kg or a density in kg/m³. A hole with neither takes the density of what it is in. */
  public record Matter(OptionalDouble mass, OptionalDouble density, boolean hole) {
    public static Matter ofDensity(double density) {
      return new Matter(OptionalDouble.empty(), OptionalDouble.of(density), false);
    }
  }

  static Part box(Vector3D size, Vector3D position, double density, Finish finish) {
    return new Part(
        "",
        new Shape(Solid.BOX, size, 0),
        position,
        Vector3D.ZERO,
        Matter.ofDensity(density),
        finish);
  }

  static Part cylinder(Vector3D from, Vector3D to, double radius, double density, Finish finish) {
    Vector3D along = to.subtract(from);
    return new Part(
        "",
        new Shape(Solid.CYLINDER, new Vector3D(2 * radius, 2 * radius, along.getNorm()), 0),
        new Vector3D(0.5, from, 0.5, to),
        new Vector3D(0, Math.PI / 2 - along.getDelta(), along.getAlpha()),
        Matter.ofDensity(density),
        finish);
  }

  /** The turn from its own axes to the body's. */
  public Attitude rotation() {
    return Attitude.ofTurns(angles);
  }

  /** Its mass, if it states that or a density. */
  OptionalDouble statedMass() {
    return matter.density.isPresent()
        ? OptionalDouble.of(matter.density.getAsDouble() * shape.volume())
        : matter.mass;
  }

  /** The mean of rᵢrⱼ over the part, with r measured from {@code origin} in the body's axes. */
  double[][] spread(Vector3D origin) {
    double[] arm = position.subtract(origin).toArray();
    Attitude rotation = rotation();
    double[][] mean = new double[3][3];
    for (int own = 0; own < 3; own++) {
      double[] axis = rotation.toSpace(Vectors.axis(own)).toArray();
      for (int i = 0; i < 3; i++) {
        for (int j = 0; j < 3; j++) {
          mean[i][j] += shape.spread(own) * axis[i] * axis[j] + (own == 0 ? arm[i] * arm[j] : 0);
        }
      }
    }
    return mean;
  }

  /** As it takes up room, about an origin; its mass is negative if it is a hole. */
  Piece piece(double mass, Vector3D origin) {
    Attitude rotation = rotation();
    List<Vector3D> edges =
        Stream.of(0, 1, 2)
            .map(i -> rotation.toSpace(Vectors.axis(i)).scalarMultiply(Vectors.get(shape.size, i)))
            .toList();
    return new Piece(
        switch (shape.solid) {
          case CYLINDER, TUBE -> Piece.Form.CYLINDER;
          case SPHERE, ELLIPSOID -> Piece.Form.BALL;
          case CONE -> Piece.Form.CONE;
          case BOX, ROD, PLATE, POINT -> Piece.Form.CUBE;
        },
        position.subtract(origin).add(shape.solid.rise(), edges.get(2)),
        edges,
        shape.bore / shape.size.getX(),
        mass / shape.volume(),
        matter.hole && statedMass().isEmpty());
  }

  /** Whether a point of the body is in this part, or within {@code slack} metres of it. */
  boolean contains(Vector3D point, double slack) {
    Vector3D own =
        rotation()
            .toBody(point.subtract(position))
            .subtract(new Vector3D(0, 0, shape.solid.rise() * shape.size.getZ()));
    Vector3D unit = Vectors.of(i -> Vectors.get(own, i) / (Vectors.get(shape.size, i) + 2 * slack));
    return unit.getNormInf() <= 0.5
        && Math.hypot(unit.getX(), unit.getY())
            <= shape.solid.radiusAt(unit.getZ()) + slack / (shape.size.getNormInf() + slack)
        && Math.hypot(own.getX(), own.getY()) >= shape.bore / 2 - slack;
  }

  /** Points all over its surface, in the body's axes. */
  List<Vector3D> outline() {
    List<Vector3D> points = new ArrayList<>();
    Attitude rotation = rotation();
    for (int level = -4; level <= 4; level++) {
      double z = level / 8.0;
      for (int spoke = 0; spoke < 16; spoke++) {
        Vector3D outward = new Vector3D(spoke * Math.PI / 8, 0);
        Vector3D unit =
            outward
                .scalarMultiply(Math.min(shape.solid.radiusAt(z), 0.5 / outward.getNormInf()))
                .add(new Vector3D(0, 0, z + shape.solid.rise()));
        points.add(
            position.add(
                rotation.toSpace(
                    Vectors.of(i -> Vectors.get(unit, i) * Vectors.get(shape.size, i)))));
      }
    }
    return points;
  }
}
