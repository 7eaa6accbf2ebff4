package org.polhode.raster;

import org.polhode.scene.Item;

/** Draws segments with round ends, shading each pixel by its distance from the centre line. */
final class StrokeScan {
  private StrokeScan() {}

  static void fill(Band band, Batch strokes, int segment) {
    float[] v = strokes.values();
    int at = strokes.offset(segment);
    float x0 = v[at];
    float y0 = v[at + 1];
    float dx = v[at + 4] - x0;
    float dy = v[at + 5] - y0;
    float reach = v[at + 8] + 0.5f;
    float inverse = 1 / (dx * dx + dy * dy + 1e-12f);
    int colour = strokes.tag(segment, 0);
    int owner = strokes.tag(segment, 1);
    int top = Math.max(band.top, (int) (Math.min(y0, y0 + dy) - reach + 0.5f));
    int bottom = Math.min(band.bottom - 1, (int) (Math.max(y0, y0 + dy) + reach - 0.5f));
    boolean level = Math.abs(dy) < 1e-3f;
    float perRow = 1 / dy;
    for (int y = top; y <= bottom; y++) {
      float py = y + 0.5f - y0;
      // Only the part of the segment within reach of this row can touch it.
      float xa = level ? 0 : dx * unit((py - reach) * perRow);
      float xb = level ? dx : dx * unit((py + reach) * perRow);
      int left = Math.max(0, (int) (x0 + (xa < xb ? xa : xb) - reach + 0.5f));
      int right = Math.min(band.width - 1, (int) (x0 + (xa < xb ? xb : xa) + reach - 0.5f));
      int row = band.touch(y, left, right + 1);
      for (int x = left; x <= right; x++) {
        float px = x + 0.5f - x0;
        float t = unit((px * dx + py * dy) * inverse);
        float ox = px - t * dx;
        float oy = py - t * dy;
        float squared = ox * ox + oy * oy;
        if (squared < reach * reach) {
          float opacity =
              unit(reach - (float) Math.sqrt(squared)) * (v[at + 3] + t * (v[at + 7] - v[at + 3]));
          float nearness = (v[at + 2] + t * (v[at + 6] - v[at + 2])) * (1 + Item.Curve.LIFT);
          band.stroke(row + x, nearness, Pixels.tint(colour, (int) (255 * opacity + 0.5f)), owner);
        }
      }
    }
  }

  private static float unit(float value) {
    return value < 0 ? 0 : value > 1 ? 1 : value;
  }
}
