package org.polhode.export;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polhode.raster.CpuRenderer;

/**
 * One set of 255 colours for a whole GIF, by median cut, so that no colour flickers between frames.
 * The last index is left for the encoder to mark unchanged pixels with.
 */
final class Palette {
  private static final int COLOURS = 255;
  private static final int CELLS = 1 << 18;

  /** For each cell of a 64³ grid: how many pixels fell in it, and the sums of their channels. */
  private final int[] counts = new int[CELLS];

  private final double[][] sums = new double[3][CELLS];
  private final short[] nearest = new short[CELLS];
  private final int[] colours = new int[COLOURS + 1];

  /** Cells that will share a colour, with the channel along which they are most spread. */
  private record Box(List<Integer> cells, int channel, double middle, double spread) {}

  Palette(Stream<BufferedImage> samples) {
    samples.forEach(this::count);
    List<Box> boxes =
        new ArrayList<>(
            List.of(
                box(IntStream.range(0, CELLS).filter(cell -> counts[cell] > 0).boxed().toList())));
    while (boxes.size() < COLOURS) {
      Box widest = Collections.max(boxes, Comparator.comparingDouble(Box::spread));
      Map<Boolean, List<Integer>> halves =
          widest.cells.stream()
              .collect(
                  Collectors.partitioningBy(cell -> value(cell, widest.channel) > widest.middle));
      if (halves.values().stream().anyMatch(List::isEmpty)) {
        break;
      }
      boxes.remove(widest);
      halves.values().forEach(half -> boxes.add(box(half)));
    }
    for (int i = 0; i < COLOURS; i++) {
      colours[i] = mean(boxes.get(Math.min(i, boxes.size() - 1)).cells);
    }
    Arrays.fill(nearest, (short) -1);
  }

  private static int cell(int rgb) {
    return ((rgb >> 6) & 0x3F000) | ((rgb >> 4) & 0xFC0) | ((rgb >> 2) & 0x3F);
  }

  private static int channel(int rgb, int channel) {
    return (rgb >> (8 * channel)) & 0xFF;
  }

  private void count(BufferedImage picture) {
    for (int rgb : CpuRenderer.pixels(picture)) {
      counts[cell(rgb)]++;
      for (int c = 0; c < 3; c++) {
        sums[c][cell(rgb)] += channel(rgb, c);
      }
    }
  }

  private double value(int cell, int channel) {
    return counts[cell] == 0
        ? 4 * ((cell >> (6 * channel)) & 0x3F) + 1.5
        : sums[channel][cell] / counts[cell];
  }

  /**
   * Cells weigh as the root of their count, or a thin bright curve would lose to the background.
   */
  private Box box(List<Integer> cells) {
    Box best = new Box(cells, 0, Double.MAX_VALUE, 0);
    for (int c = 0; c < 3; c++) {
      double weight = 0;
      double first = 0;
      double second = 0;
      for (int cell : cells) {
        double w = Math.sqrt(counts[cell]);
        weight += w;
        first += w * value(cell, c);
        second += w * value(cell, c) * value(cell, c);
      }
      double spread = second - first * first / weight;
      if (cells.size() > 1 && spread > best.spread) {
        best = new Box(cells, c, first / weight, spread);
      }
    }
    return best;
  }

  private int mean(List<Integer> cells) {
    double total = cells.stream().mapToDouble(cell -> counts[cell]).sum();
    int argb = 0xFF000000;
    for (int c = 0; c < 3; c++) {
      double[] channelSums = sums[c];
      argb |=
          (int) Math.round(cells.stream().mapToDouble(cell -> channelSums[cell]).sum() / total)
              << (8 * c);
    }
    return argb;
  }

  /** As ARGB; the last is transparent. */
  int[] colours() {
    return colours.clone();
  }

  byte indexOf(int rgb) {
    int cell = cell(rgb);
    if (nearest[cell] < 0) {
      double least = Double.MAX_VALUE;
      for (short i = 0; i < COLOURS; i++) {
        double distance = 0;
        for (int c = 0; c < 3; c++) {
          double difference = channel(colours[i], c) - value(cell, c);
          distance += difference * difference;
        }
        if (distance < least) {
          least = distance;
          nearest[cell] = i;
        }
      }
    }
    return (byte) nearest[cell];
  }
}
