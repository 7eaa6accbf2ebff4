package org.polhode.body.read;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.io.BadInputException;

/** A growing mesh in which vertices at exactly the same place are one vertex. */
public final class Triangles {
  public static final int MOST = 4_000_000;

  public double[] positions = new double[3 << 10];
  public int vertices;
  public int[] corners = new int[3 << 10];
  public int count;

  /** Each triangle's colour as opaque sRGB, 0xFFRRGGBB, or 0 if it has none. */
  public int[] colours = new int[1 << 10];

  /** The unit of the positions, such as "mm", if the file states one. */
  public Optional<String> unit = Optional.empty();

  /** Open addressing: each slot holds a vertex's index plus one. */
  private int[] slots = new int[1 << 11];

  public int vertex(double x, double y, double z) {
    int slot = slotOf(x, y, z);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    if (3 * vertices == positions.length) {
      positions = Arrays.copyOf(positions, 2 * positions.length);
    }
    positions[3 * vertices] = x;
    positions[3 * vertices + 1] = y;
    positions[3 * vertices + 2] = z;
    slots[slot] = ++vertices;
    if (2 * vertices > slots.length) {
      slots = new int[4 * slots.length];
      for (int v = 0; v < vertices; v++) {
        slots[slotOf(positions[3 * v], positions[3 * v + 1], positions[3 * v + 2])] = v + 1;
      }
    }
    return vertices - 1;
  }

  /** The index of the vertex at a place, or −1. */
  public int find(double x, double y, double z) {
    return slots[slotOf(x, y, z)] - 1;
  }

  private int slotOf(double x, double y, double z) {
    // Adding zero makes −0 hash as 0.
    long hash =
        mix(
            mix(mix(Double.doubleToRawLongBits(x + 0.0)) + Double.doubleToRawLongBits(y + 0.0))
                + Double.doubleToRawLongBits(z + 0.0));
    int slot = (int) (hash >>> 32) & (slots.length - 1);
    while (slots[slot] != 0) {
      int at = 3 * (slots[slot] - 1);
      if (positions[at] == x && positions[at + 1] == y && positions[at + 2] == z) {
        break;
      }
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private static long mix(long bits) {
    return (bits ^ (bits >>> 29)) * 0x9E3779B97F4A7C15L;
  }

  public void add(int a, int b, int c) {
    add(a, b, c, 0);
  }

  /** A triangle with a repeated vertex has no area, and is dropped. */
  public void add(int a, int b, int c, int colour) {
    if (a == b || b == c || c == a) {
      return;
    }
    if (count == MOST) {
      throw tooMany();
    }
    if (3 * count == corners.length) {
      corners = Arrays.copyOf(corners, 2 * corners.length);
      colours = Arrays.copyOf(colours, corners.length / 3);
    }
    colours[count] = colour;
    corners[3 * count] = a;
    corners[3 * count + 1] = b;
    corners[3 * count + 2] = c;
    count++;
  }

  public static BadInputException tooMany() {
    return new BadInputException(
        "It has more than the limit of 4 million triangles. Export it more coarsely.");
  }

  /** Replaces each corner's vertex, and drops the triangles that collapse. */
  public void renumber(int[] replacement) {
    int before = count;
    count = 0;
    for (int t = 0; t < before; t++) {
      add(
          replacement[corners[3 * t]],
          replacement[corners[3 * t + 1]],
          replacement[corners[3 * t + 2]],
          colours[t]);
    }
  }

  /** Drops the triangles whose indices fail a test. The rest keep their order. */
  public void retain(IntPredicate wanted) {
    int before = count;
    count = 0;
    for (int t = 0; t < before; t++) {
      if (wanted.test(t)) {
        add(corners[3 * t], corners[3 * t + 1], corners[3 * t + 2], colours[t]);
      }
    }
  }

  /** Drops each triangle that has the same three vertices as an earlier one, in either order. */
  public Triangles withoutRepeats() {
    Triangles seen = new Triangles();
    Triangles kept = new Triangles();
    kept.positions = positions;
    kept.vertices = vertices;
    for (int t = 0; t < count; t++) {
      int a = corners[3 * t];
      int b = corners[3 * t + 1];
      int c = corners[3 * t + 2];
      int least = Math.min(a, Math.min(b, c));
      int most = Math.max(a, Math.max(b, c));
      if (seen.vertex(least, a ^ b ^ c ^ least ^ most, most) == kept.count) {
        kept.add(a, b, c, colours[t]);
      }
    }
    return kept;
  }

  public void reverse(int triangle) {
    int first = corners[3 * triangle];
    corners[3 * triangle] = corners[3 * triangle + 1];
    corners[3 * triangle + 1] = first;
  }

  public Vector3D position(int vertex) {
    return new Vector3D(
        positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
  }

  public Vector3D corner(int triangle, int which) {
    return position(corners[3 * triangle + which]);
  }
}
