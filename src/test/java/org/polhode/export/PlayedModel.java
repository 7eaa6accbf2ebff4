package org.polhode.export;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.MathArrays;
import org.polhode.math.Attitude;
import org.polhode.scene.Colour;
import org.polhode.scene.Placement;

/** A GLB file read back and played by the glTF specification's rules. */
final class PlayedModel {
  private record Channel(double[][] times, double[][] values, boolean steps) {}

  final JsonObject json;
  private final ByteBuffer bytes;
  private final int binary;
  private final Map<String, Channel> channels = new HashMap<>();
  private final Map<Integer, Integer> parents = new HashMap<>();

  PlayedModel(Path file) throws IOException {
    bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
    binary = 28 + bytes.getInt(12);
    json =
        JsonParser.parseString(new String(bytes.array(), 20, binary - 28, StandardCharsets.UTF_8))
            .getAsJsonObject();
    JsonObject animation = entry("animations", 0);
    for (JsonElement channel : animation.getAsJsonArray("channels")) {
      JsonObject target = channel.getAsJsonObject().getAsJsonObject("target");
      JsonObject sampler =
          animation
              .getAsJsonArray("samplers")
              .get(channel.getAsJsonObject().get("sampler").getAsInt())
              .getAsJsonObject();
      channels.put(
          target.get("path").getAsString() + target.get("node"),
          new Channel(
              rows(sampler.get("input")),
              rows(sampler.get("output")),
              sampler.get("interpolation").getAsString().equals("STEP")));
    }
    for (int i = 0; i < joints(); i++) {
      if (entry("nodes", i).has("children")) {
        for (JsonElement child : entry("nodes", i).getAsJsonArray("children")) {
          parents.put(child.getAsInt(), i);
        }
      }
    }
  }

  JsonObject entry(String list, int index) {
    return json.getAsJsonArray(list).get(index).getAsJsonObject();
  }

  int joints() {
    return entry("skins", 0).getAsJsonArray("joints").size();
  }

  /** Of floats or unsigned shorts. */
  private double[][] rows(JsonElement index) {
    JsonObject accessor = entry("accessors", index.getAsInt());
    String type = accessor.get("type").getAsString();
    int width = type.equals("SCALAR") ? 1 : type.charAt(3) - '0';
    boolean floats = accessor.get("componentType").getAsInt() == 5126;
    int start =
        binary
            + entry("bufferViews", accessor.get("bufferView").getAsInt())
                .get("byteOffset")
                .getAsInt();
    double[][] rows = new double[accessor.get("count").getAsInt()][width];
    for (int i = 0; i < rows.length * width; i++) {
      rows[i / width][i % width] =
          floats ? bytes.getFloat(start + 4 * i) : bytes.getChar(start + 2 * i);
    }
    return rows;
  }

  private double[] value(int node, String path, double time, double... otherwise) {
    Channel channel = channels.get(path + node);
    if (channel == null) {
      JsonElement fixed = entry("nodes", node).get(path);
      return fixed == null ? otherwise : new Gson().fromJson(fixed, double[].class);
    }
    int next = 0;
    while (next < channel.times.length && channel.times[next][0] <= time) {
      next++;
    }
    double[] a = channel.values[Math.max(0, next - 1)];
    if (next == 0 || next == channel.times.length || channel.steps) {
      return a;
    }
    double[] b = channel.values[next];
    double share =
        (time - channel.times[next - 1][0]) / (channel.times[next][0] - channel.times[next - 1][0]);
    double angle = a.length == 4 ? Math.acos(Math.min(1, MathArrays.linearCombination(a, b))) : 0;
    DoubleUnaryOperator weight = s -> angle < 1e-6 ? s : Math.sin(s * angle) / Math.sin(angle);
    return MathArrays.ebeAdd(
        MathArrays.scale(weight.applyAsDouble(1 - share), a),
        MathArrays.scale(weight.applyAsDouble(share), b));
  }

  Placement joint(int node, double time) {
    double[] q = value(node, "rotation", time, 0, 0, 0, 1);
    Placement own =
        Placement.of(Attitude.normalised(q[3], q[0], q[1], q[2]))
            .stretched(new Vector3D(value(node, "scale", time, 1, 1, 1)))
            .at(new Vector3D(value(node, "translation", time, 0, 0, 0)));
    Integer parent = parents.get(node);
    return parent == null ? own : joint(parent, time).times(own);
  }

  /** The vertices of one colour that are not shrunk away. */
  List<Vector3D> vertices(Colour colour, double time) {
    List<Placement> joints = IntStream.range(0, joints()).mapToObj(i -> joint(i, time)).toList();
    List<Vector3D> shown = new ArrayList<>();
    for (JsonElement element : entry("meshes", 0).getAsJsonArray("primitives")) {
      JsonObject primitive = element.getAsJsonObject();
      if (entry("materials", primitive.get("material").getAsInt())
          .get("name")
          .getAsString()
          .equals(colour.hex())) {
        double[][] positions = rows(primitive.getAsJsonObject("attributes").get("POSITION"));
        double[][] bound = rows(primitive.getAsJsonObject("attributes").get("JOINTS_0"));
        IntStream.range(0, positions.length)
            .filter(i -> joints.get((int) bound[i][0]).x().getNorm() > 1e-4)
            .forEach(
                i -> shown.add(joints.get((int) bound[i][0]).point(new Vector3D(positions[i]))));
      }
    }
    return shown;
  }
}
