package org.polhode.export.glb;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonSerializer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** A GLB file's bytes. Each method that stores an array returns the index of its accessor. */
final class Container {
  private static final int UNSIGNED_BYTE = 5121;
  private static final int UNSIGNED_SHORT = 5123;
  private static final int UNSIGNED_INT = 5125;
  private static final int FLOAT = 5126;
  private static final Map<String, Object> OF_VERTICES = Map.of("target", 34962);
  private static final Map<String, Object> OF_INDICES = Map.of("target", 34963);
  private static final Map<Integer, String> TYPES =
      Map.of(1, "SCALAR", 3, "VEC3", 4, "VEC4", 16, "MAT4");

  private final ByteArrayOutputStream binary = new ByteArrayOutputStream();
  private final List<Object> views = new ArrayList<>();
  private final List<Object> accessors = new ArrayList<>();
  private final Map<List<DoubleBuffer>, Integer> stored = new HashMap<>();

  /** Equal arrays are stored once. */
  int numbers(List<double[]> rows) {
    return stored.computeIfAbsent(
        rows.stream().map(DoubleBuffer::wrap).toList(),
        absent -> floats(rows, Map.of(), rows.get(0).length == 1));
  }

  int vertices(List<Vector3D> vectors) {
    return floats(vectors.stream().map(Vector3D::toArray).toList(), OF_VERTICES, true);
  }

  int joints(int[] joints) {
    ByteBuffer data = bytes(8 * joints.length);
    IntStream.of(joints).forEach(data::putLong);
    return store(data, OF_VERTICES, accessor(UNSIGNED_SHORT, 4, joints.length));
  }

  int wholeWeights(int count) {
    ByteBuffer data = bytes(4 * count);
    IntStream.range(0, count).forEach(i -> data.putInt(0xFF));
    Map<String, Object> accessor = accessor(UNSIGNED_BYTE, 4, count);
    accessor.put("normalized", true);
    return store(data, OF_VERTICES, accessor);
  }

  int indices(int[] corners) {
    if (IntStream.of(corners).allMatch(corner -> corner < 0xFFFF)) {
      ByteBuffer data = bytes(2 * (corners.length + corners.length % 2));
      IntStream.of(corners).forEach(corner -> data.putChar((char) corner));
      return store(data, OF_INDICES, accessor(UNSIGNED_SHORT, 1, corners.length));
    }
    ByteBuffer data = bytes(4 * corners.length);
    data.asIntBuffer().put(corners);
    return store(data, OF_INDICES, accessor(UNSIGNED_INT, 1, corners.length));
  }

  private int floats(List<double[]> rows, Map<String, Object> use, boolean bounded) {
    int width = rows.get(0).length;
    ByteBuffer data = bytes(4 * width * rows.size());
    double[] least = rows.get(0).clone();
    double[] most = rows.get(0).clone();
    for (double[] row : rows) {
      for (int i = 0; i < width; i++) {
        data.putFloat((float) row[i]);
        least[i] = (float) Math.min(least[i], row[i]);
        most[i] = (float) Math.max(most[i], row[i]);
      }
    }
    Map<String, Object> accessor = accessor(FLOAT, width, rows.size());
    if (bounded) {
      accessor.putAll(Map.of("min", least, "max", most));
    }
    return store(data, use, accessor);
  }

  private static Map<String, Object> accessor(int component, int width, int count) {
    String type = Objects.requireNonNull(TYPES.get(width));
    return new HashMap<>(Map.of("componentType", component, "type", type, "count", count));
  }

  private int store(ByteBuffer data, Map<String, Object> use, Map<String, Object> accessor) {
    Map<String, Object> view = new HashMap<>(use);
    view.putAll(Map.of("buffer", 0, "byteOffset", binary.size(), "byteLength", data.capacity()));
    byte[] copy = new byte[data.capacity()];
    data.get(0, copy);
    binary.writeBytes(copy);
    accessor.put("bufferView", views.size());
    views.add(view);
    accessors.add(accessor);
    return accessors.size() - 1;
  }

  /** Returns the length in bytes. */
  int write(Map<String, Object> model, OutputStream out) throws IOException {
    Map<String, Object> all = new HashMap<>(model);
    all.put("accessors", accessors);
    all.put("bufferViews", views);
    all.put("buffers", List.of(Map.of("byteLength", binary.size())));
    // Keys are sorted so that the same input gives the same bytes.
    JsonSerializer<Map<?, ?>> sorted =
        (map, type, context) -> {
          JsonObject object = new JsonObject();
          new TreeMap<Object, Object>(map)
              .forEach((key, value) -> object.add(key.toString(), context.serialize(value)));
          return object;
        };
    Gson gson = new GsonBuilder().registerTypeHierarchyAdapter(Map.class, sorted).create();
    byte[] json = gson.toJson(all).getBytes(StandardCharsets.UTF_8);
    int padding = -json.length & 3;
    int length = 28 + json.length + padding + binary.size();
    if (length > GlbFile.MOST_BYTES) {
      throw GlbFile.tooLarge();
    }
    out.write(ascii("glTF"));
    out.write(bytes(12).putInt(2).putInt(length).putInt(json.length + padding).array());
    out.write(ascii("JSON"));
    out.write(json);
    out.write(ascii(" ".repeat(padding)));
    out.write(bytes(4).putInt(binary.size()).array());
    out.write(ascii("BIN\0"));
    binary.writeTo(out);
    return length;
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }

  private static ByteBuffer bytes(int count) {
    return ByteBuffer.allocate(count).order(ByteOrder.LITTLE_ENDIAN);
  }
}
