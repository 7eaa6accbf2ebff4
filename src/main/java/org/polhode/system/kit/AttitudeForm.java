package org.polhode.system.kit;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.io.BadInputException;
import org.polhode.math.Attitude;
import org.polhode.math.ConjugateVectors;
import org.polhode.math.EulerSequence;
import org.polhode.math.Numerals;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;

/**
 * One way to write an attitude as numbers.
 *
 * @param title its name in the window
 * @param units one for each number
 * @param maker throws {@link BadInputException} for numbers that are no attitude
 */
record AttitudeForm(
    String title,
    List<Unit> units,
    Function<Attitude, List<Double>> reader,
    Function<List<Double>, Attitude> maker) {
  /** Room for cosines that were rounded to three decimals. */
  private static final double ROUNDED = 5e-3;

  static final AttitudeForm QUATERNION =
      plain("Quaternion", 4, q -> List.of(q.w(), q.x(), q.y(), q.z()), AttitudeForm::ofQuaternion);
  static final AttitudeForm MATRIX =
      plain(
          "Matrix, by rows",
          9,
          q ->
              Stream.of(0, 1, 2)
                  .flatMap(row -> Vectors.toList(q.toBody(Vectors.axis(row))).stream())
                  .toList(),
          AttitudeForm::ofMatrix);
  static final AttitudeForm AXIS_ANGLE =
      new AttitudeForm(
          "Axis, then angle in °",
          List.of(Unit.NONE, Unit.NONE, Unit.NONE, Unit.DEGREE),
          AttitudeForm::axisAndAngle,
          AttitudeForm::ofAxisAndAngle);
  static final AttitudeForm TANGENT =
      plain(
          "Tangent vector",
          3,
          q -> Vectors.toList(ConjugateVectors.tangent(q)),
          v -> ConjugateVectors.ofTangent(Vectors.of(v::get)));
  static final AttitudeForm COTANGENT =
      plain(
          "Cotangent vector",
          3,
          q -> Vectors.toList(ConjugateVectors.cotangent(q)),
          v -> ConjugateVectors.ofCotangent(Vectors.of(v::get)));
  static final List<AttitudeForm> ALL =
      Stream.concat(
              Stream.of(QUATERNION, MATRIX, AXIS_ANGLE, TANGENT, COTANGENT),
              EulerSequence.ALL.stream().map(AttitudeForm::of))
          .toList();

  static AttitudeForm of(EulerSequence sequence) {
    return new AttitudeForm(
        "Euler angles " + sequence.name() + ", in °",
        Collections.nCopies(3, Unit.DEGREE),
        q -> Vectors.toList(sequence.angles(q)),
        v -> sequence.attitude(Vectors.of(v::get)));
  }

  private static AttitudeForm plain(
      String title,
      int count,
      Function<Attitude, List<Double>> reader,
      Function<List<Double>, Attitude> maker) {
    return new AttitudeForm(title, Collections.nCopies(count, Unit.NONE), reader, maker);
  }

  private static Attitude ofQuaternion(List<Double> q) {
    if (q.stream().allMatch(part -> part == 0)) {
      throw new BadInputException(
          "A zero quaternion is no attitude. For no rotation write [1, 0, 0, 0].");
    }
    return Attitude.normalised(q.get(0), q.get(1), q.get(2), q.get(3));
  }

  private static Attitude ofMatrix(List<Double> cosines) {
    List<Vector3D> columns =
        Stream.of(0, 1, 2).map(column -> Vectors.of(row -> cosines.get(3 * row + column))).toList();
    boolean rotation =
        IntStream.range(0, 3)
            .allMatch(
                i ->
                    Math.abs(columns.get(i).getNorm() - 1) < ROUNDED
                        && columns
                                .get(i)
                                .crossProduct(columns.get((i + 1) % 3))
                                .distance(columns.get((i + 2) % 3))
                            < ROUNDED);
    if (!rotation) {
      throw new BadInputException(
          "That is not a rotation: its columns must be perpendicular, of length 1, and right-handed.");
    }
    return Attitude.ofAxes(columns.get(0), columns.get(1));
  }

  private static List<Double> axisAndAngle(Attitude q) {
    double sine = Vectors.length(q.vector());
    Vector3D axis = sine == 0 ? Vector3D.PLUS_K : Vectors.direction(q.vector());
    return List.of(axis.getX(), axis.getY(), axis.getZ(), 2 * Math.atan2(sine, q.w()));
  }

  private static Attitude ofAxisAndAngle(List<Double> numbers) {
    Vector3D axis = Vectors.of(numbers::get);
    if (axis.getNormInf() == 0) {
      throw new BadInputException("An axis cannot be zero.");
    }
    return Attitude.about(Vectors.direction(axis), numbers.get(3));
  }

  String text(Attitude attitude) {
    List<Double> numbers = reader.apply(attitude);
    return IntStream.range(0, units.size())
        .mapToDouble(i -> numbers.get(i) / units.get(i).size())
        .mapToObj(number -> Numerals.brief(Math.abs(number) < 1e-14 ? 0 : number, 6))
        .collect(Collectors.joining(", "));
  }

  /** Numbers parted by spaces or semicolons may have decimal commas. Brackets are ignored. */
  Attitude parse(String typed) {
    String bare = typed.replaceAll("[\\[\\]()°]", " ").strip();
    List<String> parts =
        Stream.of("[,;]?\\s[,;\\s]*|;", "[,;\\s]+")
            .map(gap -> List.of(bare.split(gap)))
            .filter(found -> found.size() == units.size())
            .findFirst()
            .orElseThrow(
                () -> new BadInputException("This form takes " + units.size() + " numbers."));
    return maker.apply(
        IntStream.range(0, parts.size()).mapToObj(i -> units.get(i).read(parts.get(i))).toList());
  }
}
