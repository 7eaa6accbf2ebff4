package org.polhode.body;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** A mesh of numbered points, and the files of each format that hold it. */
public final class Models {
  private final float[] points;
  private final int[] corners;

  private Models(float[] points, int[] corners) {
    this.points = points;
    this.corners = corners;
  }

  /** From the origin to (1, 2, 3). */
  public static Models box() {
    List<Vector3D> all = MeshText.box(0, 0, 0, 1, 2, 3).stream().flatMap(List::stream).toList();
    List<Vector3D> distinct = all.stream().distinct().toList();
    return of(distinct, all.stream().mapToInt(distinct::indexOf).toArray());
  }

  static Models of(List<Vector3D> vertices, int[] corners) {
    float[] points = new float[3 * vertices.size()];
    for (int i = 0; i < points.length; i++) {
      points[i] = (float) vertices.get(i / 3).toArray()[i % 3];
    }
    return new Models(points, corners);
  }

  private static String fill(String pattern, Object number, Object a, Object b, Object c) {
    return pattern
        .replace("$n", "" + number)
        .replace("$a", "" + a)
        .replace("$b", "" + b)
        .replace("$c", "" + c);
  }

  /** A row for each point, with $a, $b and $c for its coordinates and $n for its number. */
  String vertices(String row) {
    return IntStream.range(0, points.length / 3)
        .mapToObj(v -> fill(row, v + 1, points[3 * v], points[3 * v + 1], points[3 * v + 2]))
        .collect(Collectors.joining());
  }

  /** The same for each triangle, whose corners count from {@code base}. */
  String faces(String row, int base) {
    return IntStream.range(0, corners.length / 3)
        .mapToObj(
            t ->
                fill(
                    row,
                    t + 1,
                    base + corners[3 * t],
                    base + corners[3 * t + 1],
                    base + corners[3 * t + 2]))
        .collect(Collectors.joining());
  }

  private String counts() {
    return points.length / 3 + " " + corners.length / 3;
  }

  public byte[] off() {
    return utf8("OFF\n" + counts() + " 0\n" + vertices("$a $b $c\n") + faces("3 $a $b $c\n", 0));
  }

  public byte[] plates() {
    return utf8(counts() + "\n" + vertices("$n $a $b $c\n") + faces("$n $a $b $c\n", 1));
  }

  private String plyHeader(String format) {
    return """
        ply
        format %s 1.0
        comment made for a test
        element camera 1
        property list uchar short notes
        element vertex %s
        property double x
        property float32 quality
        property float y
        property float z
        element face %s
        property list uchar int vertex_indices
        property uchar red
        property uchar green
        property uchar blue
        end_header
        """
        .formatted(format, points.length / 3, corners.length / 3);
  }

  public byte[] ply() {
    return utf8(
        plyHeader("ascii")
            + "1 7\n"
            + vertices("$a nan $b $c\n")
            + faces("3 $a $b $c 200 10 20\n", 0));
  }

  public byte[] ply(ByteOrder order) {
    byte[] header =
        utf8(
            plyHeader(
                order.equals(ByteOrder.BIG_ENDIAN) ? "binary_big_endian" : "binary_little_endian"));
    ByteBuffer bytes =
        ByteBuffer.allocate(header.length + 3 + points.length / 3 * 20 + corners.length / 3 * 16)
            .order(order);
    bytes.put(header).put((byte) 1).putShort((short) 7);
    for (int i = 0; i < points.length; i += 3) {
      bytes
          .putDouble(points[i])
          .putFloat(Float.NaN)
          .putFloat(points[i + 1])
          .putFloat(points[i + 2]);
    }
    for (int i = 0; i < corners.length; i += 3) {
      bytes.put((byte) 3).putInt(corners[i]).putInt(corners[i + 1]).putInt(corners[i + 2]);
      bytes.put(new byte[] {(byte) 200, 10, 20});
    }
    return bytes.array();
  }

  /** A 3MF object. */
  String object(int id, String attributes) {
    return "<object id=\"%s\" %s><mesh><vertices>\n%s</vertices><triangles>\n%s</triangles></mesh></object>"
        .formatted(
            id,
            attributes,
            vertices("<vertex x=\"$a\" y=\"$b\" z=\"$c\"/>\n"),
            faces("<triangle v1=\"$a\" v2=\"$b\" v3=\"$c\"/>\n", 0));
  }

  static String model(String attributes, String resources, String items) {
    return "<?xml version='1.0' encoding='UTF-8'?><model %s><resources>%s</resources><build>%s</build></model>"
        .formatted(attributes, resources, items);
  }

  public byte[] threeMf(String unit) throws IOException {
    return zip(
        Map.of(
            "3D/3dmodel.model",
            utf8(model("unit='" + unit + "'", object(1, ""), "<item objectid='1'/>"))));
  }

  static byte[] zip(Map<String, byte[]> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (String name : new TreeSet<>(parts.keySet())) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTime(1_000_000_000_000L);
        zip.putNextEntry(entry);
        zip.write(parts.get(name));
      }
    }
    return bytes.toByteArray();
  }

  /** Points, 16 bytes apart, and then corners. */
  public byte[] buffer() {
    ByteBuffer bytes =
        ByteBuffer.allocate(points.length / 3 * 16 + 4 * corners.length)
            .order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < points.length; i += 3) {
      bytes.putFloat(points[i]).putFloat(points[i + 1]).putFloat(points[i + 2]).putFloat(Float.NaN);
    }
    Arrays.stream(corners).forEach(bytes::putInt);
    return bytes.array();
  }

  /** A glTF document whose scene is its node 0. */
  public String gltf(String uri, String nodes) {
    int split = points.length / 3 * 16;
    return """
        {"asset":{"version":"2.0"},"scene":0,"scenes":[{"nodes":[0]}],"nodes":[%s],
        "meshes":[{"primitives":[{"attributes":{"POSITION":0},"indices":1,"material":0}]}],
        "materials":[{"pbrMetallicRoughness":{"baseColorFactor":[1,0.2159,0,1]}}],
        "accessors":[{"bufferView":0,"componentType":5126,"count":%s,"type":"VEC3"},
        {"bufferView":1,"componentType":5125,"count":%s,"type":"SCALAR"}],
        "bufferViews":[{"buffer":0,"byteLength":%s,"byteStride":16},
        {"buffer":0,"byteOffset":%4$s,"byteLength":%s}],"buffers":[{%s}]}
        """
        .formatted(
            nodes,
            points.length / 3,
            corners.length,
            split,
            4 * corners.length,
            uri.isEmpty() ? "" : "\"uri\":\"" + uri + "\"");
  }

  static String dataUri(byte[] bytes) {
    return "data:application/octet-stream;base64," + Base64.getEncoder().encodeToString(bytes);
  }

  public byte[] gltf() {
    return utf8(gltf(dataUri(buffer()), "{\"mesh\":0}"));
  }

  public byte[] glb() {
    byte[] json = utf8(gltf("", "{\"mesh\":0}"));
    byte[] buffer = buffer();
    ByteBuffer bytes =
        ByteBuffer.allocate(28 + json.length + buffer.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes
        .put(utf8("glTF"))
        .putInt(2)
        .putInt(bytes.capacity())
        .putInt(json.length)
        .put(utf8("JSON"))
        .put(json);
    return bytes.putInt(buffer.length).put(utf8("BIN\0")).put(buffer).array();
  }

  /** One file of each kind, by its name. */
  public Map<String, byte[]> files() throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put("model.3mf", threeMf("meter"));
    files.put("text.ply", ply());
    files.put("little-endian.ply", ply(ByteOrder.LITTLE_ENDIAN));
    files.put("big-endian.ply", ply(ByteOrder.BIG_ENDIAN));
    files.put("model.gltf", gltf());
    files.put("model.glb", glb());
    files.put("model.off", off());
    files.put("plates.tab", plates());
    return files;
  }

  static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
