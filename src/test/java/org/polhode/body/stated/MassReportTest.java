package org.polhode.body.stated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.polhode.body.Products;
import org.polhode.io.format.Format;
import org.polhode.math.Unit;

/** Each report is of the tensor ((40, 1, −2), (1, 45, 3), (−2, 3, 75)), in its own unit. */
class MassReportTest {
  static final String CREO =
      """
      MASS =  2.5000000e+00 KILOGRAM
      CENTER OF GRAVITY with respect to _ARM-2 coordinate frame:
      X   Y   Z     1.0000000e+00 -2.0000000e+00  3.0000000e+00  MM
      INERTIA with respect to _ARM-2 coordinate frame:  (KILOGRAM * MM^2)
      INERTIA TENSOR:
      Ixx Ixy Ixz  72.5 6 -9.5
      Iyx Iyy Iyz  6 70 18
      Izx Izy Izz  -9.5 18 87.5
      INERTIA at CENTER OF GRAVITY with respect to _ARM-2 coordinate frame:  (KILOGRAM * MM^2)
      INERTIA TENSOR:
      Ixx Ixy Ixz  4.0e+01 1.0e+00 -2.0e+00
      Iyx Iyy Iyz  1.0e+00 4.5e+01 3.0e+00
      Izx Izy Izz -2.0e+00 3.0e+00 7.5e+01
      PRINCIPAL MOMENTS OF INERTIA:  (KILOGRAM * MM^2)
      I1  I2  I3  39.6 45.0 75.4""";
  static final String AUTOCAD =
      """
      Moments of inertia:   X: 90.0000
      Principal moments and X-Y-Z directions about centroid:
       I: 25.0000 along [0.6000 0.8000 0.0000]
       J: 50.0000 along [-0.8000 0.6000 0.0000]
       K: 60.0000 along [0.0000 0.0000 1.0000]""";

  private static MassReport read(String text) {
    assertThat(Format.ofText(text, "It").use()).isEqualTo(Format.Use.REPORT);
    return MassReport.read(text, note -> {});
  }

  private static void assertTable(String text, double unit) {
    MassReport report = read(text);
    assertThat(report.products().orElseThrow().tensor(report.rows()))
        .containsExactly(new Vector3D(40, 1, -2), new Vector3D(1, 45, 3), new Vector3D(-2, 3, 75));
    assertThat(report.unit().map(Unit::size).orElse(0.0)).isCloseTo(unit, within(1e-7 * unit));
  }

  @Test
  void solidWorksPrincipalMomentsAreEnough() {
    MassReport report =
        MassReport.read(
            """
            Principal axes of inertia and principal moments of inertia: ( grams * square millimeters )
            Ix = ( 0.60,  0.80, 0.00)   Px = 100.00
            Iy = (-0.80,  0.60, 0.00)   Py = 200.00
            Iz = ( 0.00,  0.00, 1.00)   Pz = 250.00
            """,
            note -> {});
    assertThat(report.rows().get(0).distance(new Vector3D(164, -48, 0))).isLessThan(1e-9);
    assertThat(report.products()).contains(Products.NEGATIVE);
  }

  @Test
  void creoGivesItsSecondTableItsMassAndItsCentre() {
    assertTable(CREO, 1e-6);
    assertThat(read(CREO).mass()).hasValue(2.5);
    assertThat(read(CREO).centre()).hasValue(new Vector3D(0.001, -0.002, 0.003));
    assertThatThrownBy(() -> read(CREO.substring(0, CREO.indexOf("INERTIA at"))))
        .hasMessageContaining("about the origin");
  }

  @Test
  void namedEntriesKeepTheirProgramsUnitAndSign() {
    assertTable(
        """
        Principal axes of inertia and principal moments of inertia: ( grams *  square millimeters )
        Taken at the center of mass.
         Ix = ( 0.97, -0.24, 0.07) Px = 39.60
        Moments of inertia: ( grams *  square millimeters )
        Taken at the center of mass and aligned with the output coordinate system.
        Lxx = 40.00 Lxy = -1.00 Lxz = 2.00
        Lyx = -1.00 Lyy = 45.00 Lyz = -3.00
        Lzx = 2.00 Lzy = -3.00 Lzz = 75.00""",
        1e-9);
    assertTable(
        """
        Mass Moments of Inertia with respect to Center of Gravity(Calculated using negative integral)
        Ixx 40 lbmass in^2 (Relative Error = 0.01%)
        Iyx Iyy 1 lbmass in^2 (Relative Error = 0.01%) 45 lbmass in^2 (Relative Error = 0.01%)
        Izx Izy Izz -2 lbmass in^2 3 lbmass in^2 75 lbmass in^2""",
        2.9263965e-4);
    assertTable(
        """
        Information Units kg - mm
        Moments of Inertia (WCS)
        Ix, Iy, Iz = 90.0, 91.0, 92.0
        Moments of Inertia (Centroidal)
        Ixc, Iyc, Izc = 40.0, 45.0, 75.0
        Products of Inertia (Centroidal)
        Iyzc, Ixzc, Ixyc = -3.0, 2.0, -1.0""",
        1e-6);
    assertTable(
        "<inertia>\n<ixx>40</ixx><ixy>1</ixy><ixz>-2</ixz><iyy>45</iyy><iyz>3</iyz><izz>75</izz></inertia>",
        1);
    assertTable("<inertia ixx='40' ixy='1' ixz='-2' iyy='45' iyz='3' izz='75'/>", 1);
  }

  @Test
  void bracketedMatricesAreFoundAmongOtherFigures() {
    assertTable(
        """
        LOG: 2 Center of Mass  is 0.4 -0.0 4.3
        LOG: 2 Inertia Tensor is :
        LOG: 2  | 40.0 1.0 -2.0 |
        LOG: 2  | 1.0 45.0 3.0 |
        LOG: 2  | -2.0 3.0 75.0 |
        LOG: 2 Principal axes are :
        | 1 0 0 |
        | 0 1 0 |
        | 0 0 1 |""",
        0);
    assertTable("Matrix ((40,1,-2,0),(1,45,3,0),(-2,3,75,0),(0,0,0,1))", 0);
  }

  @Test
  void anUnknownSignIsLeftOpen() {
    MassReport catia =
        read(
            "Inertia Matrix / G\nIoxG 4kgxm2 IoyG 5kgxm2 IozG 6kgxm2\nIxyG 0,5kgxm2 IxzG 0kgxm2 IyzG 0kgxm2");
    assertThat(catia.rows().get(0)).isEqualTo(new Vector3D(4, 0.5, 0));
    assertThat(catia.unit().map(Unit::size)).hasValue(1.0);
    assertThat(catia.products()).isEmpty();
  }

  @Test
  void principalMomentsAndDirectionsMakeATensor() {
    assertThat(read(AUTOCAD).rows().get(0).distance(new Vector3D(41, -12, 0))).isLessThan(1e-12);
  }
}
