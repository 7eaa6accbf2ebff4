package org.polhode.body.mend;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.polhode.body.read.Triangles;

/**
 * Divides a mesh with no open edges into closed surfaces, and winds each one consistently.
 *
 * <p>Triangles that share an edge with no third form a patch. A patch that closes by itself is a
 * shell. Patches that close only together, as where solids share a face, are one shell between
 * them, and keep the winding that most of their triangles had.
 */
public final class Shells {
  /** For each triangle, its shell. */
  public final int[] of;

  public int count;

  /** False if no winding makes every edge's sides cancel. */
  public boolean orientable = true;

  private final BitSet reversed = new BitSet();

  public Shells(Triangles mesh, Edges edges) {
    of = new int[mesh.count];
    Arrays.fill(of, -1);
    int[] queue = new int[mesh.count];
    for (int seed = 0; seed < mesh.count; seed++) {
      if (of[seed] < 0) {
        flood(seed, count++, edges, queue);
      }
    }
    int[] group = IntStream.range(0, count).toArray();
    edges.junctions.forEach(sides -> unite(sides, edges, group));
    int[] number = new int[count];
    count = 0;
    for (int patch = 0; patch < group.length; patch++) {
      number[patch] = group[patch] == patch ? count++ : -1;
    }
    Arrays.setAll(of, t -> number[root(group, of[t])]);
    reversed.stream().forEach(mesh::reverse);
  }

  private void flood(int seed, int patch, Edges edges, int[] queue) {
    int size = 1;
    int turned = 0;
    queue[0] = seed;
    of[seed] = patch;
    for (int i = 0; i < size; i++) {
      for (int side = 3 * queue[i]; side < 3 * queue[i] + 3; side++) {
        int other = edges.opposite[side];
        boolean reverse = other >= 0 && (direction(side, edges) > 0) == edges.ascends(other);
        if (other >= 0 && of[other / 3] < 0) {
          of[other / 3] = patch;
          queue[size++] = other / 3;
          if (reverse) {
            reversed.set(other / 3);
            turned++;
          }
        } else if (other >= 0) {
          orientable &= reversed.get(other / 3) == reverse;
        }
      }
    }
    for (int i = 0; 2 * turned > size && i < size; i++) {
      reversed.flip(queue[i]);
    }
  }

  /** How many triangles were wound against their neighbours. */
  public int mended() {
    return reversed.cardinality();
  }

  private int direction(int side, Edges edges) {
    return edges.ascends(side) != reversed.get(side / 3) ? 1 : -1;
  }

  /** Joins the patches whose own sides do not cancel along an edge. */
  private void unite(int[] sides, Edges edges, int[] group) {
    Map<Integer, Integer> balance = new HashMap<>();
    Arrays.stream(sides)
        .forEach(side -> balance.merge(of[side / 3], direction(side, edges), Integer::sum));
    orientable &= balance.values().stream().mapToInt(Integer::intValue).sum() == 0;
    balance.values().removeIf(sum -> sum == 0);
    balance.keySet().stream()
        .findFirst()
        .ifPresent(
            first ->
                balance.keySet().forEach(patch -> group[root(group, patch)] = root(group, first)));
  }

  static int root(int[] group, int patch) {
    int at = patch;
    while (group[at] != at) {
      group[at] = group[group[at]];
      at = group[at];
    }
    return at;
  }
}
