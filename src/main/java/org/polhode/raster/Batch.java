package org.polhode.raster;

import java.util.Arrays;

/** Primitives of one kind in pane pixels, packed in a growing array and binned by band. */
final class Batch {
  private final int stride;
  private float[] values = new float[1 << 12];
  private int[] tags = new int[1 << 10];
  private int count;
  private int[][] bins = new int[0][];
  private int[] binSizes = new int[0];

  /** Each primitive has {@code stride} values and three integer tags. */
  Batch(int stride) {
    this.stride = stride;
  }

  void reset(int bands) {
    count = 0;
    if (bins.length != bands) {
      bins = new int[bands][64];
      binSizes = new int[bands];
    }
    Arrays.fill(binSizes, 0);
  }

  /** Adds a primitive that reaches over these rows, and returns where its values go. */
  int add(float top, float bottom, int first, int second, int third) {
    if (stride * (count + 1) > values.length) {
      values = Arrays.copyOf(values, 2 * values.length);
    }
    if (3 * (count + 1) > tags.length) {
      tags = Arrays.copyOf(tags, 2 * tags.length);
    }
    tags[3 * count] = first;
    tags[3 * count + 1] = second;
    tags[3 * count + 2] = third;
    int last = Math.min(bins.length - 1, (int) bottom / Band.ROWS);
    for (int band = Math.max(0, (int) top / Band.ROWS); band <= last; band++) {
      if (binSizes[band] == bins[band].length) {
        bins[band] = Arrays.copyOf(bins[band], 2 * binSizes[band]);
      }
      bins[band][binSizes[band]++] = count;
    }
    return stride * count++;
  }

  float[] values() {
    return values;
  }

  int offset(int primitive) {
    return stride * primitive;
  }

  int tag(int primitive, int which) {
    return tags[3 * primitive + which];
  }

  int sizeOf(int band) {
    return binSizes[band];
  }

  /** The primitives of a band, in the order in which they were added. */
  int primitive(int band, int index) {
    return bins[band][index];
  }
}
