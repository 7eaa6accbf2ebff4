package org.polhode.body.read;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Decodes glTF's arrays of numbers, whether strided, quantised or sparse. */
final class Accessors {
  /** Enough for the most triangles, each with corners of its own. */
  private static final long MOST_NUMBERS = 12L * Triangles.MOST;

  /** An array with no data costs its file nothing. */
  private static final int MOST_BLANK = 2_000_000;

  private static final int BLOCK = 1 << 14;

  private final GltfFile file;
  private final Map<List<Integer>, double[]> shared = new HashMap<>();
  private long numbers;

  Accessors(GltfFile file) {
    this.file = file;
  }

  int count(Json index) {
    return Faces.declared(file.document.get("accessors").at(index).get("count").whole());
  }

  /** The same as {@link #read}, for an array that many meshes may use. */
  double[] shared(Json index, int width) throws IOException {
    List<Integer> key = List.of(index.whole(), width);
    double[] values = shared.get(key);
    if (values == null) {
      values = read(index, width);
      shared.put(key, values);
    }
    return values;
  }

  /** The first {@code width} numbers of each element. */
  double[] read(Json index, int width) throws IOException {
    Json accessor = file.document.get("accessors").at(index);
    int count = count(index);
    int held = List.of("SCALAR", "VEC2", "VEC3", "VEC4").indexOf(accessor.get("type").text()) + 1;
    if (held < width) {
      throw accessor.get("type").wrong("wide enough");
    }
    Scalar type = type(accessor);
    boolean blank = !accessor.get("bufferView").exists();
    if (blank && count > MOST_BLANK) {
      throw accessor.get("bufferView").wrong("there");
    }
    double[] values = blank ? allot(count, width) : elements(accessor, type, count, held, width);
    Json sparse = accessor.get("sparse");
    if (sparse.exists()) {
      int changed = Faces.declared(sparse.get("count").whole());
      double[] places = elements(sparse.get("indices"), type(sparse.get("indices")), changed, 1, 1);
      double[] changes = elements(sparse.get("values"), type, changed, held, width);
      for (int i = 0; i < changed; i++) {
        Faces.checkIndex((long) places[i], count);
        System.arraycopy(changes, width * i, values, width * (int) places[i], width);
      }
    }
    if (accessor.get("normalized").isTrue() && type != Scalar.FLOAT32) {
      Arrays.setAll(values, i -> Math.max(-1, values[i] / type.full));
    }
    return values;
  }

  private double[] allot(int count, int width) {
    numbers += (long) count * width;
    if (numbers > MOST_NUMBERS) {
      throw Triangles.tooMany();
    }
    return new double[count * width];
  }

  private double[] elements(Json source, Scalar type, int count, int held, int width)
      throws IOException {
    Json view = file.document.get("bufferViews").at(source.get("bufferView"));
    int size = held * type.bytes;
    int stride = Math.max(size, view.get("byteStride").wholeOr(0));
    if (stride > 252) {
      throw view.get("byteStride").wrong("252 or less");
    }
    long start = source.get("byteOffset").wholeOr(0);
    if (count > 0) {
      // The last element is fetched first, so that a false count takes no memory.
      file.read(view, start + (count - 1L) * stride, size);
    }
    double[] values = allot(count, width);
    for (int done = 0; done < count; done += BLOCK) {
      int some = Math.min(BLOCK, count - done);
      ByteBuffer block = file.read(view, start + (long) done * stride, (some - 1) * stride + size);
      for (int i = 0; i < some; i++) {
        for (int k = 0; k < width; k++) {
          values[(done + i) * width + k] = type.at(block, i * stride + k * type.bytes);
        }
      }
    }
    return values;
  }

  private static Scalar type(Json source) {
    return switch (source.get("componentType").whole()) {
      case 5120 -> Scalar.INT8;
      case 5121 -> Scalar.UINT8;
      case 5122 -> Scalar.INT16;
      case 5123 -> Scalar.UINT16;
      case 5124 -> Scalar.INT32;
      case 5125 -> Scalar.UINT32;
      case 5126 -> Scalar.FLOAT32;
      default -> throw source.get("componentType").wrong("a type of number");
    };
  }
}
