package org.polhode.body.stated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.body.Body;
import org.polhode.io.BadInputException;
import org.polhode.math.Vectors;

class RobotTest {
  private static final String URDF =
      """

      <?xml version="1.0"?><!-- a -- b -->
      <robot name="r"><link name="world"/><link name="arm"><inertial>
      <origin xyz="1 2 3" rpy="1.5707963267948966 0 1.5707963267948966"/><mass value="6"/>
      <inertia ixx="2" ixy="0" ixz="0" iyy="3" iyz="0" izz="4"/></inertial></link></robot>""";
  private static final String SDF =
      """
      <sdf><model name="m"><link name="a"><inertial>%s<mass>6</mass>
      <inertia><ixx>2</ixx><iyy>3</iyy><izz>4</izz></inertia></inertial></link></model></sdf>""";
  private static final String MJCF =
      """
      <mujoco><compiler %s/><worldbody><body>
      <inertial pos="1 2 3" mass="6" %s diaginertia="2 3 4"/></body></worldbody></mujoco>""";
  private static final String GEOMS =
      """
      <mujoco><default><geom density="1"/><default class="b"><geom type="box" size="9 1 1.5"/></default></default>
      <worldbody><geom type="plane" size="1 1 1"/><body name="a" childclass="b">
      <geom size=".5"/><frame pos="2 0 0"><geom size=".5" euler="0 0 180"/></frame>
      <geom mesh="skin" mass="0"/></body></worldbody></mujoco>""";

  private static Body body(String xml) {
    return Robot.of(xml).body(Optional.empty(), note -> {});
  }

  private static void assertDiagonal(Body body, double... moments) {
    List<Vector3D> rows = Vectors.diagonal(new Vector3D(moments));
    for (int i = 0; i < 3; i++) {
      assertThat(body.inertia().tensor().get(i).distance(rows.get(i))).isLessThan(1e-9);
    }
  }

  /** The inertial frame's x lies along the link's y, and its y along the link's z. */
  private static void assertTurned(String xml) {
    Body body = body(xml);
    assertDiagonal(body, 4, 2, 3);
    assertThat(body.mass()).hasValue(6);
    assertThat(body.centre()).isEqualTo(new Vector3D(1, 2, 3));
  }

  @Test
  void onlySdfHasADefaultInertiaAndItIsNoted() {
    String link = "<link name='a'><inertial><mass value='6'/></inertial></link>";
    StringBuilder notes = new StringBuilder();
    Robot model = Robot.of("<sdf><model>" + link + "</model></sdf>");
    assertDiagonal(model.body(Optional.empty(), notes::append), 1, 1, 1);
    assertThat(notes).contains("SDF's default");
    assertThatThrownBy(() -> body("<robot>" + link + "</robot>")).hasMessageContaining("ixx");
  }

  @Test
  void aRopeIsNotBlamedOnAnInclude() {
    String rope = "<mujoco><include/><worldbody><body><composite/></body></worldbody></mujoco>";
    assertThatThrownBy(() -> body(rope)).hasMessageContaining("not rigid");
  }

  @Test
  void urdfAndSdfGiveTheInertialFrame() {
    assertTurned(URDF);
    assertTurned(SDF.formatted("<pose degrees='true'>1 2 3 90 0 90</pose>"));
    assertTurned(SDF.formatted("<pose rotation_format='quat_xyzw'>1 2 3 .5 .5 .5 .5</pose>"));
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "\"\", quat='1 1 1 1'",
        "\"\", euler='90 90 0'",
        "eulerseq='XYZ', euler='90 0 90'",
        "angle='radian', axisangle='1 1 1 2.0943951023931953'",
        "\"\", xyaxes='0 2 0 0 1 1'"
      })
  void mjcfGivesItInEveryForm(String compiler, String turn) {
    assertTurned(MJCF.formatted(compiler, turn));
  }

  @Test
  void geomsAreSummedWithTheirDefaultsAndFrames() {
    assertDiagonal(body(GEOMS), 13, 22, 17);
    assertThat(body(GEOMS).centre()).isEqualTo(Vector3D.PLUS_I);
    assertDiagonal(body(MJCF.formatted("settotalmass='12'", "zaxis='1 0 0'")), 8, 6, 4);
  }

  @Test
  void aCapsuleIsTheSumOfItsSlices() {
    double along = 0;
    double across = 0;
    for (int i = 0; i < 40_000; i++) {
      double z = (i + 0.5) / 10_000 - 2;
      double squared = 1 - Math.pow(Math.max(0, Math.abs(z) - 1), 2);
      along += Math.PI * squared * squared / 2 / 10_000;
      across += Math.PI * squared * (squared / 4 + z * z) / 10_000;
    }
    Body mujoco =
        body("<body><geom type='capsule' size='1' fromto='0 0 0 2 0 0' density='1'/></body>");
    Body gazebo =
        body(
            "<link><inertial auto='true'/><collision><density>1</density><pose degrees='1'>1 0 0 0 90 0</pose>"
                + "<geometry><capsule><radius>1</radius><length>2</length></capsule></geometry></collision></link>");
    for (Body body : List.of(mujoco, gazebo)) {
      assertThat(
              body.inertia()
                  .momentum(new Vector3D(1, 1, 1))
                  .distance(new Vector3D(along, across, across)))
          .isLessThan(1e-6);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "value=\"6\" | value=\"0\" | None of its links is given a mass",
        "value=\"6\" | value=\"${m}\" | must be expanded first",
        "<inertia ixx | <xacro:box ixx | must be expanded first",
        "izz=\"4\" | izz=\"9\" | Link \"arm\": No body has",
        "ixx=\"2\" | ixx=\"&x;\" | line 5: Its XML is damaged"
      })
  void faultsAreNamed(String sound, String faulty, String words) {
    assertThatThrownBy(() -> body(URDF.replace(sound, faulty))).hasMessageContaining(words);
  }

  @Test
  void mutantsGiveABodyOrACleanRefusal() {
    Random random = new Random(1);
    List<String> seeds =
        List.of(
            URDF,
            SDF.formatted("<pose>1 2 3 0 0 1</pose>"),
            MJCF.formatted("", "xyaxes='0 2 0 0 1 1'"),
            GEOMS,
            MassReportTest.CREO,
            MassReportTest.AUTOCAD);
    List<String> pieces = List.of("", "0", "-", "e99", "e-300", " ", "<", "\"", ",", ".", "1 ");
    int opened = 0;
    for (int n = 0; n < 3000; n++) {
      StringBuilder text = new StringBuilder(seeds.get(n % seeds.size()));
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(3), pieces.get(random.nextInt(pieces.size())));
      }
      try {
        List<Vector3D> rows =
            n % seeds.size() < 4
                ? body(text.toString()).inertia().tensor()
                : MassReport.read(text.toString(), note -> {}).rows();
        assertThat(rows).as("%s", text).noneMatch(row -> row.isNaN() || row.isInfinite());
        opened++;
      } catch (BadInputException refusal) {
        assertThat(refusal.explanation()).isNotBlank();
      }
    }
    assertThat(opened).isBetween(300, 2700);
  }
}
