package org.polhode.body;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The parts of the named bodies. Lengths here are in mm and densities in kg/m³. */
final class EverydayParts {
  private static final double STEEL = 7850;
  private static final double BRASS = 8500;
  private static final double MARKING = 0;

  private EverydayParts() {}

  static List<Part> handle() {
    return List.of(
        Part.cylinder(mm(-46, 0, 0), mm(46, 0, 0), 0.008, STEEL, Finish.STEEL),
        Part.cylinder(mm(46, 0, 0), mm(60, 0, 0), 0.0105, STEEL, Finish.STEEL),
        Part.cylinder(mm(-60, 0, 0), mm(-46, 0, 0), 0.0105, STEEL, Finish.STEEL),
        Part.cylinder(mm(0, 8, 0), mm(0, 56, 0), 0.007, STEEL, Finish.STEEL),
        Part.cylinder(mm(0, 56, 0), mm(0, 72, 0), 0.0105, BRASS, Finish.BRASS),
        Part.cylinder(mm(0, -11, 0), mm(0, 13, 0), 0.0115, MARKING, Finish.STEEL));
  }

  /** A hollow frame, painted on one face so that a flip shows. */
  static List<Part> racket() {
    double frame = 520;
    int segments = 48;
    List<Part> parts = new ArrayList<>();
    for (int side : new int[] {1, -1}) {
      Finish face = side > 0 ? Finish.PAINT : Finish.PAPER;
      for (int i = 0; i < segments; i++) {
        parts.add(
            Part.cylinder(
                hoop((i - 0.03) / segments, 5 * side),
                hoop((i + 1.03) / segments, 5 * side),
                0.007,
                frame,
                face));
      }
      for (double join : new double[] {0.39, 0.61}) {
        parts.add(Part.cylinder(mm(-150, 0, 5 * side), hoop(join, 5 * side), 0.007, frame, face));
      }
    }
    for (int i = -5; i <= 5; i++) {
      double across = Math.sqrt(1 - Math.pow(i / 6.0, 2));
      double y = 125 * i / 6.0;
      double x = 170 + 165 * i / 6.0;
      parts.add(string(mm(170 - 165 * across, y, 0), mm(170 + 165 * across, y, 0)));
      parts.add(string(mm(x, -125 * across, 0), mm(x, 125 * across, 0)));
    }
    parts.add(Part.cylinder(mm(-335, 0, 0), mm(-140, 0, 0), 0.016, 600, Finish.RUBBER));
    parts.add(Part.cylinder(mm(-345, 0, 0), mm(-335, 0, 0), 0.018, 1200, Finish.PAINT));
    return parts;
  }

  private static Vector3D hoop(double turns, double z) {
    double angle = 2 * Math.PI * turns;
    return mm(170 + 165 * Math.cos(angle), 125 * Math.sin(angle), z);
  }

  private static Part string(Vector3D from, Vector3D to) {
    return Part.cylinder(from, to, 0.001, 900, Finish.STEEL);
  }

  static List<Part> book() {
    return List.of(
        Part.box(mm(230, 154, 32), Vector3D.ZERO, 750, Finish.PAPER),
        Part.box(mm(238, 160, 3), mm(0, 0, 17.5), 750, Finish.PAINT),
        Part.box(mm(238, 160, 3), mm(0, 0, -17.5), 750, Finish.PAINT),
        Part.box(mm(238, 3, 32), mm(0, 78.5, 0), 750, Finish.PAINT),
        Part.box(mm(44, 104, 1), mm(50, 0, 19.1), MARKING, Finish.BRASS),
        Part.box(mm(8, 64, 1), mm(6, 0, 19.1), MARKING, Finish.PAPER));
  }

  static List<Part> phone() {
    return List.of(
        Part.box(mm(150, 72, 8), Vector3D.ZERO, 2100, Finish.STEEL),
        Part.box(mm(148, 70, 0.6), mm(0, 0, 4.1), MARKING, Finish.RUBBER),
        Part.box(mm(136, 65, 0.6), mm(-1, 0, 4.4), MARKING, Finish.SCREEN),
        Part.cylinder(mm(60, 22, -6), mm(60, 22, -4), 0.007, MARKING, Finish.RUBBER),
        Part.cylinder(mm(43, 22, -6), mm(43, 22, -4), 0.007, MARKING, Finish.RUBBER));
  }

  private static Vector3D mm(double x, double y, double z) {
    return new Vector3D(x / 1000, y / 1000, z / 1000);
  }
}
