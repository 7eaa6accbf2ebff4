package org.polhode.body.read;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.polhode.io.Feedback;

/**
 * Reads the shape of an asteroid, as the Planetary Data System and DAMIT publish it: rows marked v
 * and f; counted vertices and plates, numbered or not; a cube of grids; or radii by latitude and
 * longitude.
 */
final class ShapeTableReader {
  private final Words words;
  private final Faces faces = new Faces();

  /** Plates wait for the end of the file, which shows whether they count from 0 or from 1. */
  private final IntStream.Builder plates = IntStream.builder();

  private int listed;
  private final double[] row = new double[256];
  private int length;

  private ShapeTableReader(Words words) {
    this.words = words;
  }

  static Triangles read(Words words, Feedback feedback) throws IOException {
    ShapeTableReader reader = new ShapeTableReader(words);
    words.partAtCommas();
    words.nextAnywhere();
    if (!words.isNumber()) {
      reader.readMarked();
    } else if (reader.readRow() == 3 && !reader.isCounts()) {
      return RadiusGrid.mesh(reader.readRadii(), feedback);
    } else {
      reader.readCounted();
    }
    return reader.withPlates();
  }

  /** Reads the line, from the word in hand. */
  private int readRow() throws IOException {
    length = 0;
    do {
      row[length++] = words.number();
    } while (length < row.length && words.next() && words.isNumber());
    words.skipLine();
    return length;
  }

  private void nextRow() throws IOException {
    words.nextRecord();
    readRow();
  }

  /** Whether a row of three is of vertices, plates and edges, and no place on a globe. */
  private boolean isCounts() {
    return row[0] > 90 && row[1] > 90;
  }

  private void readMarked() throws IOException {
    do {
      boolean vertex = words.is("v");
      if (vertex || words.is("f")) {
        words.nextAnywhere();
        readRow();
        addRow(vertex);
      }
      words.skipLine();
    } while (words.nextLine());
  }

  /** A row of four or more starts with its own number, or its count of corners. */
  private void addRow(boolean vertex) {
    if (length < 3) {
      throw words.refusal("A vertex or plate needs three numbers. The file may be cut off.");
    }
    int first = length > 3 ? 1 : 0;
    if (vertex) {
      faces.vertex(row[first], row[first + 1], row[first + 2], Colours.NONE);
    } else {
      addPlate(first, 3);
    }
  }

  private void addPlate(int first, int corners) {
    listed = Faces.declared((long) listed + corners);
    for (int i = first; i < first + corners; i++) {
      if (row[i] != (int) row[i] || row[i] < 0) {
        throw words.refusal("A plate's corners must be the whole numbers of vertices.");
      }
      plates.add((int) row[i]);
    }
    plates.add(-1);
  }

  private void readCounted() throws IOException {
    if (length > 3 || row[0] < 1 || row[0] != Math.rint(row[0])) {
      throw words.refusal(
          "A shape table starts with its count of vertices, or lists latitude, longitude and radius.");
    }
    int vertices = Faces.declared((long) row[0]);
    int count = length > 1 ? Faces.declared((long) row[1]) : -1;
    for (int v = 0; v < vertices; v++) {
      nextRow();
      addRow(true);
    }
    if (count < 0) {
      nextRow();
      if (length >= 3) {
        readCube(vertices);
        return;
      }
      count = Faces.declared((long) row[0]);
    }
    for (int p = 0; p < count; p++) {
      nextRow();
      if (length == 1) {
        // A polygon's count of corners has a line of its own.
        nextRow();
        addPlate(0, length);
      } else {
        addRow(false);
      }
    }
  }

  /** Gaskell's implicitly connected quadrilaterals: six grids of q by q cells, and no plates. */
  private void readCube(int q) throws IOException {
    long side = q + 1L;
    int vertices = Faces.declared(6 * side * side);
    addRow(true);
    while (faces.vertexCount() < vertices) {
      nextRow();
      addRow(true);
    }
    for (int v = 0; v < vertices; v++) {
      if (v % side < q && v / side % side < q) {
        faces.triangle(v, v + side + 1, v + 1L);
        faces.triangle(v, v + side, v + side + 1);
      }
    }
  }

  private double[] readRadii() throws IOException {
    DoubleStream.Builder all = DoubleStream.builder();
    for (int rows = 1; ; rows++) {
      if (length != 3) {
        throw words.refusal("A row needs a latitude, a longitude and a radius.");
      }
      if (2 * rows > Triangles.MOST) {
        throw Triangles.tooMany();
      }
      all.add(row[0]).add(row[1]).add(row[2]);
      if (!words.nextLine()) {
        return all.build().toArray();
      }
      readRow();
    }
  }

  private Triangles withPlates() {
    int[] corners = plates.build().toArray();
    int base = Arrays.stream(corners).anyMatch(corner -> corner == 0) ? 0 : 1;
    for (int corner : corners) {
      if (corner < 0) {
        faces.close(Colours.NONE);
      } else {
        faces.corner((long) corner - base);
      }
    }
    return faces.mesh;
  }
}
