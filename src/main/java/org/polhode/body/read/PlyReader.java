package org.polhode.body.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.polhode.body.read.PlyHeader.Element;
import org.polhode.body.read.PlyHeader.Property;
import org.polhode.io.BadInputException;

/** Reads the vertices, faces and strips of PLY, as text or in either order of bytes. */
final class PlyReader {
  private static final List<String> COLUMNS = List.of("x", "y", "z", "red", "green", "blue");
  private static final int RED = 3;
  private static final int CORNERS = 6;

  /** The values of the file, in their order. */
  private interface Values {
    default void startRecord() throws IOException {}

    double next(Scalar type) throws IOException;

    default void skip(Scalar type) throws IOException {
      next(type);
    }
  }

  private final Values values;
  private final Faces faces = new Faces();
  private final double[] row = new double[COLUMNS.size()];
  private int[] corners = new int[16];
  private int cornerCount;

  /** Faces that come before the vertices wait for them. */
  private final List<Runnable> waiting = new ArrayList<>();

  private PlyReader(Values values) {
    this.values = values;
  }

  static Triangles read(InputStream in) throws IOException {
    PlyHeader header = PlyHeader.read(in);
    List<Element> elements = header.elements();
    if (elements.stream().noneMatch(PlyReader::isSurface)) {
      boolean splat =
          elements.stream()
              .flatMap(element -> element.properties().stream())
              .anyMatch(property -> property.name().matches("f_dc_0|rot_0|packed_rotation"));
      throw splat
          ? new BadInputException(
              "It is a Gaussian splat: a cloud of points, with no faces. Export a mesh from the scanning program instead.")
          : Faces.pointCloud();
    }
    elements.forEach(element -> Faces.declared(isWanted(element) ? element.count() : 0));
    PlyReader reader =
        new PlyReader(
            header.order().isPresent()
                ? new Binary(in, header.order().get())
                : new Text(new Words(in, header.lines() + 1)));
    int last = elements.size() - 1;
    while (!isWanted(elements.get(last))) {
      last--;
    }
    for (Element element : elements.subList(0, last + 1)) {
      reader.read(element);
    }
    reader.waiting.forEach(Runnable::run);
    return reader.faces.mesh;
  }

  private static boolean isSurface(Element element) {
    return element.count() > 0 && element.name().matches("faces?|polygon|tristrips");
  }

  private static boolean isWanted(Element element) {
    return isSurface(element) || element.name().equals("vertex");
  }

  private void read(Element element) throws IOException {
    List<Property> properties = element.properties();
    boolean vertex = element.name().equals("vertex");
    boolean surface = isSurface(element);
    boolean strips = element.name().equals("tristrips");
    int[] columns = properties.stream().mapToInt(p -> isWanted(element) ? column(p) : -1).toArray();
    List<Integer> present = Arrays.stream(columns).boxed().toList();
    if ((vertex && !present.containsAll(List.of(0, 1, 2)))
        || (surface && !present.contains(CORNERS))) {
      throw new BadInputException(
          vertex ? "Its vertices have no x, y and z." : "Its faces have no vertex_indices.");
    }
    boolean coloured = present.containsAll(List.of(RED, RED + 1, RED + 2));
    boolean deep = coloured && properties.get(present.indexOf(RED)).type() == Scalar.UINT16;
    for (long n = 0; n < element.count() && columns.length > 0; n++) {
      values.startRecord();
      for (int i = 0; i < columns.length; i++) {
        read(properties.get(i), columns[i]);
      }
      int colour = coloured ? colour(deep) : Colours.NONE;
      if (vertex) {
        faces.vertex(row[0], row[1], row[2], colour);
      } else if (surface && faces.vertexCount() > 0) {
        add(corners, cornerCount, strips, colour);
      } else if (surface) {
        int[] kept = Arrays.copyOf(corners, cornerCount);
        waiting.add(() -> add(kept, kept.length, strips, colour));
      }
    }
  }

  private int colour(boolean deep) {
    return deep
        ? Colours.of(row[RED], row[RED + 1], row[RED + 2], Scalar.UINT16.full)
        : Colours.of(row[RED], row[RED + 1], row[RED + 2]);
  }

  private static int column(Property property) {
    if (property.length() != null) {
      return property.name().matches("vertex_ind\\w*|vertices|indices") ? CORNERS : -1;
    }
    return COLUMNS.indexOf(property.name().replace("diffuse_", ""));
  }

  private void read(Property property, int column) throws IOException {
    Scalar lengthType = property.length();
    int length =
        lengthType == null ? 1 : Faces.declared((long) Math.max(0, values.next(lengthType)));
    if (column == CORNERS) {
      cornerCount = length;
      corners = length > corners.length ? new int[length] : corners;
    }
    for (int i = 0; i < length; i++) {
      if (column == CORNERS) {
        corners[i] = (int) values.next(property.type());
      } else if (column >= 0) {
        row[column] = values.next(property.type());
      } else {
        values.skip(property.type());
      }
    }
  }

  /** In a list of strips, −1 starts the next. */
  private void add(int[] list, int length, boolean strips, int colour) {
    int run = 0;
    for (int i = 0; i < length; i++) {
      run = list[i] < 0 ? 0 : run + 1;
      if (!strips) {
        faces.corner(list[i]);
      } else if (run >= 3) {
        faces.triangle(list[i - 1 - run % 2], list[i - 2 + run % 2], list[i]);
      }
    }
    faces.close(colour);
  }

  private static final class Text implements Values {
    private final Words words;
    private boolean started;
    private boolean inHand;

    Text(Words words) {
      this.words = words;
    }

    @Override
    public void startRecord() throws IOException {
      if (started) {
        words.skipLine();
      }
      words.nextAnywhere();
      started = true;
      inHand = true;
    }

    @Override
    public double next(Scalar type) throws IOException {
      skip(type);
      return words.number();
    }

    @Override
    public void skip(Scalar type) throws IOException {
      if (!inHand) {
        words.nextAnywhere();
      }
      inHand = false;
    }
  }

  private static final class Binary implements Values {
    private final InputStream in;
    private final ByteBuffer buffer;
    private int at;
    private int end;

    Binary(InputStream in, ByteOrder order) {
      this.in = in;
      buffer = ByteBuffer.allocate(1 << 16).order(order);
    }

    @Override
    public double next(Scalar type) throws IOException {
      if (end - at < type.bytes) {
        byte[] bytes = buffer.array();
        System.arraycopy(bytes, at, bytes, 0, end - at);
        end -= at;
        at = 0;
        end += in.readNBytes(bytes, end, bytes.length - end);
      }
      if (end - at < type.bytes) {
        throw new BadInputException(
            "It ends before all that its header lists. The file is cut off.");
      }
      at += type.bytes;
      return type.at(buffer, at - type.bytes);
    }
  }
}
