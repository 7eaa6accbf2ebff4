package org.polhode.body;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.polhode.body.Models.model;
import static org.polhode.body.Models.utf8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.io.BadInputException;

class MeshFormatsTest {
  private static final Models BOX = Models.box();
  private static final String ITEM = "<item objectid='1'/>";

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Polyhedron read(String name, byte[] bytes) throws IOException {
    return MeshFile.read(Files.write(folder.resolve(name), bytes), warnings::add);
  }

  private Polyhedron read(String name, String text) throws IOException {
    return read(name, utf8(text));
  }

  private Polyhedron threeMf(String model) throws IOException {
    return read("a.3mf", Models.zip(Map.of("3D/3dmodel.model", utf8(model))));
  }

  private static String gltf(String nodes) {
    return BOX.gltf(Models.dataUri(BOX.buffer()), nodes.replace('\'', '"'));
  }

  private static void assertBox(Polyhedron mesh) {
    assertThat(mesh.solid(1, 1).inertia().moments().distance(new Vector3D(6.5, 5, 2.5)))
        .isLessThan(1e-12);
    assertThat(mesh.warnings()).isEmpty();
  }

  private static void assertSolid(Polyhedron mesh, double volume, double x, double y, double z) {
    assertThat(mesh.volume().orElseThrow()).isCloseTo(volume, within(1e-9));
    assertThat(mesh.solid(1, 1).centre().distance(new Vector3D(x, y, z))).isLessThan(1e-9);
    assertThat(mesh.warnings()).isEmpty();
  }

  @Test
  void everyFormatGivesTheBoxWhateverItsName() throws IOException {
    for (Map.Entry<String, byte[]> file : BOX.files().entrySet()) {
      for (String name : List.of(file.getKey(), "download", "wrong.stl")) {
        assertBox(read(name, file.getValue()));
      }
    }
    assertThat(warnings).isEmpty();
  }

  static Stream<String> dialects() {
    String points = BOX.vertices("$a $b $c\n");
    String stl = MeshText.stl(MeshText.box(0, 0, 0, 1, 2, 3));
    return Stream.of(
        "off|OFF8 12 0\n" + points + BOX.faces("3 $a $b $c\n", 0),
        "off|8 12 18\n" + points + BOX.faces("3 $a $b $c 0.5 0.5 1\n", 0),
        "off|# note\nCNOFF\n\n8 12 0\n"
            + BOX.vertices("$a $b $c 0 0 1 9 9 9 255\n")
            + BOX.faces("3 $a $b $c\n", 0),
        "off|4nOFF\n3\n8 12 0\n" + BOX.vertices("$a $b $c 1\n") + BOX.faces("3 $a $b $c\n", 0),
        "tab|" + BOX.vertices("v $a $b $c\r\n") + BOX.faces("f $a $b $c\r\n", 1),
        "tab|" + BOX.vertices("v $a $b $c\n") + BOX.faces("f $a $b $c\n", 0),
        "tab|8,12\n" + BOX.vertices("$n,$a,$b,$c\n") + BOX.faces("$n,$a,$b,$c\n", 1),
        "txt|8\n" + BOX.vertices("$n $a $b $c\n") + "12\n" + BOX.faces("$n $a $b $c\n", 1),
        "txt|8 12\n" + points + BOX.faces("$a $b $c\n", 1),
        "txt|8 12\n" + BOX.vertices("$aD+00 $b $c\n") + BOX.faces("3\n$a $b $c\n", 1),
        "ply|ply\rformat ascii 1.0\relement face 12\rproperty list uint8 int32 vertex_index\relement vertex 8\rproperty float z\rproperty float y\rproperty float x\rend_header\r"
            + BOX.faces("3 $a $b $c\r", 0)
            + BOX.vertices("$c $b $a\r"),
        "stl|" + stl.replace("end", "end "),
        "stl|" + stl.replace("endsolid pièce", ""),
        "stl|" + stl.replace("endloop", "").replace("endfacet", ""),
        "stl|" + stl.replace('.', ','),
        "stl|" + stl.replace(".0 ", ".0D+00, ").replace(".0\n", ".0+000\n"),
        "stl|" + stl.replace('\n', ' ').toUpperCase(Locale.ROOT),
        "stl|" + stl.replace("normal 0 0 0", "normal -1.#IND -1.#IND -1.#IND"),
        "stl|Written by a vertex tool, 1 2 3\n" + stl + "\0\0bye");
  }

  @ParameterizedTest
  @MethodSource("dialects")
  void dialectsReadLikeCleanFiles(String file) throws IOException {
    assertBox(read("a." + file.substring(0, 3), file.substring(4)));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 5, 13, -1})
  void aBinaryStlsLengthIsBelievedBeforeItsCount(int count) throws IOException {
    byte[] bytes = MeshText.binary(MeshText.box(0, 0, 0, 1, 2, 3));
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(80, count);
    assertBox(read("a.stl", bytes));
    assertThat(warnings).singleElement().asString().contains("a.stl", "but holds 12");
  }

  @Test
  void aFacetOfFourVerticesIsCutInTwo() throws IOException {
    assertThat(
            read(
                    "a.stl",
                    "solid\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 2 1 0\nvertex 4 0 0\nvertex 2 3 0\nendloop\nendfacet\nendsolid")
                .area())
        .isCloseTo(4, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"0, 90, false", "0, 90, true", "1, 89, false"})
  void radiiOnAGridGiveTheirEllipsoid(int start, int pole, boolean longitudeFirst)
      throws IOException {
    StringBuilder table = new StringBuilder();
    for (int latitude = -pole; latitude <= pole; latitude += 2) {
      for (int longitude = start; longitude <= 360; longitude += 2) {
        Vector3D u = new Vector3D(Math.toRadians(longitude), Math.toRadians(latitude));
        double radius = 1 / new Vector3D(u.getX() / 3, u.getY() / 2, u.getZ()).getNorm();
        table
            .append(longitudeFirst ? longitude + " " + latitude : latitude + " " + longitude)
            .append(' ')
            .append(radius)
            .append('\n');
      }
    }
    Body body = read("a.tab", table.toString()).solid(1, 1);
    assertThat(body.mass().orElseThrow()).isCloseTo(8 * Math.PI, withinPercentage(0.3));
    assertThat(
            body.inertia()
                .moments()
                .distance(new Vector3D(5, 10, 13).scalarMultiply(8 * Math.PI / 5)))
        .isLessThan(0.4);
  }

  @Test
  void aCubeOfGridsNeedsNoPlates() throws IOException {
    StringBuilder table = new StringBuilder("2\n");
    for (int v = 0; v < 54; v++) {
      int face = v / 9;
      double[] point = new double[3];
      point[face % 3] = face / 3;
      point[(face + 1 + face / 3) % 3] = v % 3 / 2.0;
      point[(face + 2 - face / 3) % 3] = v / 3 % 3 / 2.0;
      table.append(point[0] + " " + 2 * point[1] + " " + 3 * point[2] + "\n");
    }
    assertBox(read("a.tab", table.toString()));
  }

  @Test
  void a3mfNestsItsTransformsAndMirrors() throws IOException {
    String pair =
        "<object id='2'><components><component objectid='1' transform='1 0 0 0 1 0 0 0 1 1 0 0'/><component objectid='1' transform='-2 0 0 0 1 0 0 0 1 -1 0 0'/></components></object>";
    Polyhedron mesh =
        threeMf(
            model(
                "unit='inch'",
                BOX.object(1, "") + pair,
                "<item objectid='2' transform='0 1 0 -1 0 0 0 0 1 0 0 10'/>"));
    assertSolid(mesh, 18, -1, (1.5 - 2 * 2) / 3, 11.5);
    assertThat(mesh.unit()).contains("in");
    assertThat(threeMf(model("", BOX.object(1, ""), ITEM)).unit()).contains("mm");
  }

  @Test
  void aBambuProjectLeavesOutWhatIsNotMatter() throws IOException {
    String uses =
        IntStream.rangeClosed(1, 3)
            .mapToObj(
                id ->
                    "<component p:path='/3D/Objects/pi%%C3%%A8ce.model' objectid='%s' transform='1 0 0 0 1 0 0 0 1 %<s0 0 0'/>"
                        .formatted(id))
            .collect(Collectors.joining());
    Map<String, byte[]> parts =
        Map.of(
            "_rels/.rels",
                utf8(
                    "<Relationships><Relationship Target='/3D/z/main.model' Type='x/3dmodel'/></Relationships>"),
            "3D/z/main.model",
                utf8(
                    "\uFEFF"
                        + model(
                            "",
                            "<object id='1'><components>" + uses + "</components></object>",
                            ITEM)),
            "3D/Objects/pièce.model",
                utf8(
                    model(
                        "",
                        BOX.object(1, "") + BOX.object(2, "") + BOX.object(3, "type='support'"),
                        "")),
            "Metadata/model_settings.config",
                utf8(
                    "<config><object id='1'><part id='1' subtype='normal_part'/><part id='2' subtype='negative_part'/></object></config>"));
    assertSolid(read("a.3mf", Models.zip(parts)), 6, 10.5, 1, 1.5);
    assertThat(warnings).singleElement().asString().contains("negative parts");
  }

  @Test
  void aPrusaProjectLeavesOutItsModifiers() throws IOException {
    String object =
        BOX.object(1, "").replace("</triangles>", "<triangle v1='0' v2='3' v3='6'/></triangles>");
    String notes =
        "<config><object id='1'><volume firstid='0' lastid='11'><metadata key='volume_type' value='ModelPart'/></volume><volume firstid='12' lastid='12'><metadata key='volume_type' value='ParameterModifier'/></volume></object></config>";
    Polyhedron mesh =
        read(
            "a.3mf",
            Models.zip(
                Map.of(
                    "3D/3dmodel.model",
                    utf8(model("", object, ITEM)),
                    "Metadata/Slic3r_PE_model.config",
                    utf8(notes))));
    assertThat(mesh.triangleCount()).isEqualTo(12);
    assertBox(mesh);
  }

  @Test
  void gltfNodesNestScaleTurnAndMirror() throws IOException {
    Polyhedron mesh =
        read(
            "a.gltf",
            gltf(
                "{'children':[1,2],'rotation':[0,0,1,1],'translation':[0,0,10]},{'mesh':0,'matrix':[1,0,0,0,0,1,0,0,0,0,1,0,1,0,0,1]},{'mesh':0,'scale':[-2,1,1],'translation':[-1,0,0]},{'mesh':0}"));
    assertSolid(mesh, 18, -1, (1.5 - 2 * 2) / 3, 11.5);
    assertThat(mesh.unit()).contains("m");
  }

  @Test
  void stripsAndFansOfQuantisedSparsePointsMakeATetrahedron() throws IOException {
    byte[] data = {1, 2, 3, -1, 0, 0, 0, -1, 0, 0, 0, -1, 0, 2, 1, 3, 0, 2, 0, 2, 1, 3, 2, 1, 2, 3};
    String document =
        """
        {"asset":{},"meshes":[{"primitives":[%s]}],"buffers":[{"uri":"%s"}],
        "bufferViews":[{"buffer":0,"byteLength":26}],"accessors":[
        {"componentType":5121,"normalized":true,"count":4,"type":"VEC3","sparse":{"count":3,
        "indices":{"bufferView":0,"componentType":5121},"values":{"bufferView":0,"byteOffset":3}}},
        {"bufferView":0,"byteOffset":12,"componentType":5121,"count":6,"type":"SCALAR"},
        {"bufferView":0,"byteOffset":18,"componentType":5121,"count":5,"type":"SCALAR"},
        {"bufferView":0,"byteOffset":23,"componentType":5121,"count":3,"type":"SCALAR"}]}
        """;
    String primitive = "{\"attributes\":{\"POSITION\":0},\"indices\":%s,\"mode\":%s}";
    for (String primitives :
        List.of(
            primitive.formatted(1, 5),
            primitive.formatted(2, 6) + "," + primitive.formatted(3, 4))) {
      assertSolid(
          read("a.gltf", document.formatted(primitives, Models.dataUri(data))),
          1 / 6.0,
          0.25,
          0.25,
          0.25);
    }
  }

  @Test
  void aSideFileIsReadOnlyWithinTheModelsFolder() throws IOException {
    Files.createDirectories(folder.resolve("in/data"));
    Files.write(folder.resolve("in/data/a b+.bin"), BOX.buffer());
    Path outside = Files.write(folder.resolve("out.bin"), BOX.buffer());
    assertBox(read("in/a.gltf", BOX.gltf("data/a%20b+.bin", "{\"mesh\":0}")));
    for (String uri : List.of("../out.bin", "%2e%2e/out.bin", outside.toUri().toString())) {
      assertThatThrownBy(() -> read("in/a.gltf", BOX.gltf(uri, "{\"mesh\":0}")))
          .hasMessageContaining("outside the model's folder");
    }
    assertThatThrownBy(() -> read("in/a.gltf", BOX.gltf("b.bin", "{\"mesh\":0}")))
        .hasMessageContaining("\"b.bin\", which is missing");
  }

  @Test
  void coloursAreKeptButOneGreyIsNot() throws IOException {
    assertThat(read("a.ply", BOX.ply()).outline().colours()).containsOnly(0xFFC80A14);
    assertThat(read("a.glb", BOX.glb()).outline().colours()).containsOnly(0xFFFF8000);
    String palette =
        "<m:colorgroup id='5'><m:color color='#808080FF'/><m:color color='#0000FF'/></m:colorgroup>";
    String grey = model("", palette + BOX.object(1, "pid='5' pindex='0'"), ITEM);
    assertThat(threeMf(grey).outline().colours()).containsOnly(0);
    assertThat(threeMf(grey.replaceFirst("<triangle ", "<triangle p1='1' ")).outline().byColour())
        .containsOnlyKeys(0xFF808080, 0xFF0000FF);
    assertThat(
            Set.copyOf(
                Palette.reduced(IntStream.range(0, 256).map(blue -> 0xFF000000 | blue).toArray())))
        .hasSize(16);
  }

  @Test
  void whatCannotBeReadIsRefusedWithItsCause() {
    String cloud = "ply\nformat ascii 1.0\nelement vertex 1\nproperty float %s\nend_header\n0\n";
    String doubling =
        IntStream.rangeClosed(1, 60)
            .mapToObj(n -> "{'children':[%s,%<s]},".formatted(n))
            .collect(Collectors.joining());
    Map<String, String> causes =
        Map.of(
            cloud.formatted("x"),
            "cloud of points",
            cloud.formatted("f_dc_0"),
            "Gaussian splat",
            "OFF\n2000000000 1 0\n",
            "limit of 4 million",
            gltf("{'mesh':0}")
                .replaceFirst("\\{", "{\"extensionsRequired\":[\"KHR_draco_mesh_compression\"],"),
            "Draco",
            gltf("{'children':[0]}"),
            "contains itself",
            gltf(doubling + "{'mesh':0}"),
            "limit of 200,000",
            gltf("[".repeat(1000)),
            "nested 64 deep",
            gltf("{'mesh':0}").replace("\"count\":8", "\"count\":9000000"),
            "less data than it lists");
    causes.forEach(
        (text, cause) ->
            assertThatThrownBy(() -> read("a", text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause));
    assertThatThrownBy(
            () -> threeMf(model("", "<object id='1'><component objectid='1'/></object>", ITEM)))
        .hasMessageContaining("contains itself");
    assertThatThrownBy(() -> threeMf("<!DOCTYPE model [<!ENTITY e 'meter'>]><model unit='&e;'/>"))
        .hasMessageContaining("XML is damaged");
  }

  @Test
  void aDamagedFileOfAnyFormatIsRefusedOrGivesABody() throws IOException {
    Map<String, byte[]> files = BOX.files();
    files.put(
        "inner.3mf",
        utf8(
            model(
                "unit='inch'",
                BOX.object(1, ""),
                "<item objectid='1' transform='1 0 0 0 1 0 0 0 1 0 0 0'/>")));
    files.put(
        "grid.tab",
        utf8(
            IntStream.range(0, 25)
                .mapToObj(i -> (i / 5 * 45 - 90) + " " + i % 5 * 90 + " 2.5\n")
                .collect(Collectors.joining())));
    Random random = new Random(16);
    int rounds = Integer.getInteger("polhode.test.mutations", 120);
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      int refused = 0;
      for (int round = 0; round < rounds; round++) {
        byte[] bytes = mutated(file.getValue(), random);
        try {
          Polyhedron mesh =
              read(
                  file.getKey(),
                  file.getKey().startsWith("inner")
                      ? Models.zip(Map.of("3D/3dmodel.model", bytes))
                      : bytes);
          assertThat(mesh.area()).isPositive().isFinite();
        } catch (BadInputException refusal) {
          assertThat(refusal.explanation()).contains(file.getKey()).doesNotContain("Exception");
          refused++;
        }
      }
      assertThat(refused).as(file.getKey()).isBetween(1, rounds - 1);
    }
  }

  private static byte[] mutated(byte[] original, Random random) {
    byte[] bytes = original.clone();
    for (int i = random.nextInt(3); i >= 0; i--) {
      bytes[random.nextInt(bytes.length)] =
          (byte)
              (random.nextInt(3) == 0
                  ? random.nextInt()
                  : "01239-.e \n,\"[".charAt(random.nextInt(13)));
    }
    return random.nextInt(8) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
  }
}
