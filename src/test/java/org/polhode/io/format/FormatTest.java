package org.polhode.io.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.text.StringEscapeUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.io.BadInputException;

class FormatTest {
  private static final List<String> STARTS =
      List.of(
          "[body]\nmoments = [1, 2, 3]\n",
          "<?xml version=\"1.0\"?>\n<!-- a -->\n<robot><link name=\"a\"/></robot>",
          "t,x,y,z\n0,1,2,3\n1,2,3,4\n2,3,4,5\n",
          "solid a\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\n",
          "PK\3\4 and then nothing");

  @TempDir Path folder;

  private Path file(String name, String escaped) throws IOException {
    return Files.writeString(
        folder.resolve(name), StringEscapeUtils.unescapeJava(escaped), StandardCharsets.ISO_8859_1);
  }

  private Path zip(String name, String part, int size) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      out.putNextEntry(new ZipEntry(part));
      out.write(new byte[size]);
    }
    return folder.resolve(name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.csv       | [body]\\nmoments = [1, 2, 3]                                 | SCENARIO
          a.toml.txt  | title = "A"\\nduration = 3                                   | SCENARIO
          a.toml      | t,x,y,z\\n0,1,2,3\\n1,2,3,4\\n2,3,4,5                        | TABLE
          log         | rate = 100\\ngx=1 gy=2 gz=3\\ngx=1 gy=2 gz=3\\ngx=1 gy=2 gz=3 | TABLE
          a.txt       | solid a\\nfacet normal 0 0 1\\nouter loop\\nvertex 0 0 0     | STL
          a.stl       | v 0 0 0\\nv 1 0 0\\nv 0 1 0\\nf 1 2 3                        | OBJ
          a.download  | ply\\nformat ascii 1.0                                       | PLY
          a.json      | {"asset": {"version": "2.0"}}                                | GLTF
          a.xml       | <?xml version="1.0"?><!-- <html> --><robot name="a"></robot> | URDF
          a.urdf      | <mujoco></mujoco>                                            | MJCF
          """)
  void contentComesBeforeTheName(String name, String content, Format format) throws IOException {
    assertThat(Format.of(file(name, content), Format.SCENARIO)).isEqualTo(format);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.stl     | ISO-10303-21;\\nHEADER;                     | a STEP file. Export STL or 3MF
          a.igs     | anything                                    | an IGES file. Export STL or 3MF
          a.SLDPRT  | \\u00D0\\u00CF\\u0011\\u00E0\\0\\0          | a SolidWorks file. Export STL or 3MF
          a.prt.12  | \\0\\1\\2                                   | a native CAD file. Export STL or 3MF
          a.xml     | <?xml version="1.0"?>\\n<COLLADA></COLLADA> | a COLLADA (DAE) model
          a.stl     | \\n\\n<!DOCTYPE html>\\n<html></html>       | web page. On that page, download the raw file
          a.csv     | 404: Not Found                              | a web server's error
          a.obj     | version https://git-lfs.example/spec/v1     | a Git LFS pointer
          a.toml    | \\u0089PNG\\r\\n                            | a picture
          throw     | \\0\\0\\0 ftypisom                          | a video
          a.txt     | AC3Db\\nnumvert 3\\n0 0 0\\n1 0 0\\n0 1 0   | a 3D model of a kind
          a.nff     | p 3\\n0 0 0\\n1 0 0\\n0 1 0\\np 3\\np 3     | a 3D model of a kind
          a.txt     | HIERARCHY\\nROOT a\\n0 0 0\\n1 0 0\\n0 1 0  | a motion capture
          drawing   | 999\\nA remark\\n0\\nSECTION\\n2            | an AutoCAD drawing
          a.rig     | a {\\n0 0 0\\nb {\\n1 0 0\\nc {\\n0 1 0     | not a kind of file that Polhode knows
          a.vert    | uniform mat4 view;                          | not a kind of file that Polhode knows
          a.xml     | <rig><ixx>1</ixx><joint/></rig>             | a jointed model
          a.lbl     | PDS_VERSION_ID = PDS3\\nROWS = 9\\nEND\\n   | a PDS label
          a.blend   | \\u001F\\u008B\\0\\0                        | a Blender file
          a.stl.gz  | \\u001F\\u008B\\0\\0                        | a compressed archive
          a.bin     | \\0\\1\\2\\3                                | not a kind of file that Polhode knows
          """)
  void whatCannotBeOpenedIsNamedWithWhatToDo(String name, String content, String said)
      throws IOException {
    Path file = file(name, content);
    assertThatThrownBy(() -> Format.of(file, Format.SCENARIO))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(file.toString())
        .hasMessageContaining(said);
  }

  @ParameterizedTest
  @CsvSource({"book.txt", "book.toml", "book.csv", "book"})
  void proseIsRefusedUnderAnyName(String name) throws IOException {
    Path file =
        file(
            name,
            "The racket turned over, as it had in 1985, and nobody knew why.\n".repeat(16_000));
    assertThatThrownBy(() -> Format.of(file, Format.SCENARIO)).hasMessageContaining("plain text");
  }

  @Test
  void noLengthMakesAShortScenarioAnStlFile() throws IOException {
    for (int blanks = 0; blanks < 70; blanks++) {
      Path file = file("a.toml", "body.moments = [1, 2, 3]" + " ".repeat(blanks));
      assertThat(Format.of(file, Format.TABLE)).isEqualTo(Format.SCENARIO);
    }
  }

  @Test
  void aZipIsToldByWhatItHolds() throws IOException {
    assertThat(Format.of(zip("a.zip", "3D/3dmodel.model", 1), Format.TABLE))
        .isEqualTo(Format.THREE_MF);
    assertThat(Format.of(zip("a.xls", "xl/workbook.xml", 1), Format.TABLE)).isEqualTo(Format.XLSX);
    Path download = zip("thing.zip", "files/top.stl", 1);
    assertThatThrownBy(() -> Format.of(download, Format.TABLE))
        .hasMessageContaining("top.stl\". Unpack it");
  }

  @Test
  void anArchiveCannotExpandPastItsLimitEvenByBeingReadTwice() throws IOException {
    try (Archive archive = Archive.open(zip("a.zip", "zeros", 700_000), 1)) {
      try (InputStream in = archive.read("/ZEROS")) {
        assertThat(in.transferTo(OutputStream.nullOutputStream())).isEqualTo(700_000);
      }
      assertThatThrownBy(() -> archive.read("zeros")).hasMessageContaining("limit of 1 MB");
    }
  }

  @Test
  void xmlReadsNoOtherFileAndHasALimitOfDepth() throws IOException {
    String entity =
        "<!DOCTYPE a [<!ENTITY e SYSTEM \"" + file("private", "words").toUri() + "\">]><a>&e;</a>";
    assertThat(failureOf(entity)).contains("damaged").doesNotContain("words");
    assertThat(failureOf("<a>".repeat(300) + "</a>".repeat(300))).contains("limit of 256");
  }

  private static String failureOf(String xml) {
    try {
      XMLStreamReader reader = Xml.reader(new StringReader(xml));
      while (reader.hasNext()) {
        reader.next();
      }
      return "";
    } catch (XMLStreamException e) {
      return Xml.refusal(e).explanation();
    }
  }

  @Test
  void aMutatedFileIsRecognisedOrRefusedByName() throws IOException {
    Random random = new Random(16);
    Path file = folder.resolve("mutant");
    for (int i = 0; i < 500; i++) {
      byte[] bytes =
          STARTS
              .get(i % STARTS.size())
              .repeat(1 + random.nextInt(5))
              .getBytes(StandardCharsets.ISO_8859_1);
      random.ints(3, 0, bytes.length).forEach(at -> bytes[at] = (byte) random.nextInt(256));
      Files.write(file, bytes);
      try {
        assertThat(Format.of(file, Format.SCENARIO).use()).isNotNull();
      } catch (BadInputException refusal) {
        assertThat(refusal).hasMessageStartingWith(file.toString());
      }
    }
  }
}
