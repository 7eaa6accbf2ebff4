package org.polhode.body;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.io.BadInputException;
import org.polhode.io.Feedback;

class MeshFileTest {
  private static final List<List<Vector3D>> BOX = MeshText.box(0, 0, 0, 1, 2, 3);

  @TempDir Path folder;

  private static Polyhedron read(Path file, byte[] bytes) throws IOException {
    return MeshFile.read(Files.write(file, bytes), Feedback.NONE);
  }

  private Polyhedron read(String name, String text) throws IOException {
    return read(folder.resolve(name), text.getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "windows-1252, false"
  })
  void filesAsPeopleSaveThemReadLikeCleanOnes(String charset, boolean mark) throws IOException {
    for (String name : List.of("A PART.STL", "a part.Obj")) {
      String text =
          (mark ? "\uFEFF" : "")
              + (name.endsWith("STL") ? MeshText.stl(BOX) : MeshText.obj(BOX))
                  .replace("\n", "\r\n");
      Body body = read(folder.resolve(name), text.getBytes(charset)).solid(1, 1);
      assertThat(body.inertia().moments().distance(new Vector3D(6.5, 5, 2.5))).isLessThan(1e-13);
    }
  }

  @Test
  void aBinaryFileMayStartWithTheWordSolid() throws IOException {
    assertThat(read(folder.resolve("a.stl"), MeshText.binary(BOX)).volume().orElseThrow())
        .isCloseTo(6, within(1e-13));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.obj | v 0 0 0;v 1 0 0;v 0 1 0;f 1 2 4 | a.obj, line 4: The vertex index \"4\" is out of range",
        "a.obj | v 0 0 0;v 1 0 0;v 0 1 0;f 1 2 -4 | line 4: The vertex index \"-4\"",
        "a.obj | v 0 0 0;v 1 0 0;v 0 1 0;f 1 2 | line 4: A face needs at least three",
        "a.obj | v 0 0 0;;v 1 nan 0 | line 3: \"nan\" is not a number",
        "a.obj | v 0 0 0;v 1 NaN 0 | line 2: \"NaN\" is not a usable",
        "a.obj | v 0 0 0;v 1 0 | line 2: A vertex needs three numbers",
        "a.obj | v 0 0 0 | holds no faces",
        "a.off | OFF 99999999999 1 0 | too large for a count",
        "a.stl | solid a;facet normal 0 0 1;outer loop;vertex 0 0 0;vertex 1 0 0;vertex 0 1 0;endl | line 7: \"endl\" is not a word of STL",
        "a.stl | solid a;facet normal 0 0 1;outer loop;vertex 0 0 0;vertex 1 0 0;endloop;endfacet | line 6: A facet has fewer than three"
      })
  void aFaultInTextIsNamedWithItsLine(String name, String lines, String message) {
    assertThatThrownBy(() -> read(name, lines.replace(';', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aFaultInABinaryFileIsNamedWithItsOffset() {
    byte[] whole = MeshText.binary(BOX);
    Path file = folder.resolve("a.stl");
    assertThatThrownBy(() -> read(file, Arrays.copyOf(whole, 500)))
        .hasMessageContainingAll("offset 80", "declares 12", "hold 8", "cut off");
    ByteBuffer.wrap(whole).order(ByteOrder.LITTLE_ENDIAN).putFloat(146, Float.NaN);
    assertThatThrownBy(() -> read(file, whole)).hasMessageContainingAll("offset 146", "NaN");
  }

  @Property(seed = "52", tries = 900)
  void aDamagedFileIsRefusedOrGivesARealBody(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    int kind = random.nextInt(3);
    List<List<Vector3D>> two = MeshText.join(BOX, MeshText.box(0.2, 0.2, 0.2, 0.7, 0.7, 0.7));
    byte[] bytes =
        kind == 0
            ? MeshText.binary(two)
            : (kind == 1 ? MeshText.stl(two) : MeshText.obj(two)).getBytes(StandardCharsets.UTF_8);
    for (int i = random.nextInt(4); i >= 0; i--) {
      bytes[random.nextInt(bytes.length)] =
          (byte)
              (random.nextBoolean()
                  ? random.nextInt()
                  : "019-.e \n\\/#".charAt(random.nextInt(11)));
    }
    Path file = Files.createTempFile("damaged", kind == 2 ? ".obj" : ".stl");
    try {
      Polyhedron mesh =
          read(
              file,
              random.nextInt(4) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes);
      assertThat((mesh.flaw().isEmpty() ? mesh.solid(1, 1) : mesh.shell(1, 1)).mass().orElseThrow())
          .isPositive()
          .isFinite();
    } catch (BadInputException refusal) {
      assertThat(refusal.explanation()).containsAnyOf(file.toString(), "No body has");
    } finally {
      Files.delete(file);
    }
  }
}
