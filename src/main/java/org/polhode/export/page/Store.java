package org.polhode.export.page;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.IntSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.scene.Item;
import org.polhode.scene.Mesh;
import org.polhode.scene.Pane;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;

/** Items as rows of whole numbers, with whatever repeats kept once. {@code reel.js} reads them. */
final class Store {
  /** Steps to a unit of length. Unzoomed, the view is about four units wide. */
  static final double GRAIN = 4000;

  /** So many doublings of {@link #GRAIN} still fit an int. */
  private static final int MOST_DOUBLINGS = 17;

  /** More than this would not fit a phone's memory, however well it packs. */
  private static final long MOST_NUMBERS = 20_000_000;

  /** What stays the same about an item from key to key. */
  record Style(String kind, int rgb, double size, boolean through, String text) {}

  private record Shade(int row, IntBuffer levels) {}

  private record Point(int x, int y, int z) {}

  private final Map<IntBuffer, Integer> rows = new LinkedHashMap<>();
  private final Map<Style, Integer> styles = new LinkedHashMap<>();

  /** A pool of points for each style, so that a trail's samples stay in one run as it slides. */
  private final Map<Integer, Map<Point, Integer>> pools = new HashMap<>();

  /** The row of each shape, at each fineness that has been asked for. */
  private final Map<Object, Map<Integer, Integer>> shapes = new WeakHashMap<>();

  private final Map<Points, Integer> powers = new WeakHashMap<>();
  private final Map<List<Integer>, Shade> shades = new HashMap<>();
  private long numbers;

  int row(int... values) {
    return rows.computeIfAbsent(
        IntBuffer.wrap(values),
        unseen -> {
          count(values.length);
          return rows.size();
        });
  }

  private void count(int more) {
    numbers += more;
    if (numbers > MOST_NUMBERS) {
      throw WebPage.tooLarge("hold more than 20 million numbers");
    }
  }

  long numbers() {
    return numbers;
  }

  /**
   * The row lists a pane's items, each of which takes the next need: the rows of what it is and of
   * where it is, each less that of the item before.
   */
  int pane(Pane pane, Iterator<Switches.Need> needs) {
    int zoom = Math.max(0, Math.getExponent(pane.camera().zoom()));
    int[] list = pane.items().stream().flatMapToInt(i -> item(i, needs.next(), zoom)).toArray();
    return row(
        IntStream.range(0, list.length).map(i -> list[i] - (i < 2 ? 0 : list[i - 2])).toArray());
  }

  /**
   * Two rows: style, need, opacity, shape and fade; and the doublings of the axes and of the
   * origin, then those four vectors. A shape may be in any unit and of any size beside the view, so
   * it and its axes are each kept as finely as their product needs, at so many doublings of zoom.
   */
  private IntStream item(Item item, Switches.Need need, int zoom) {
    int style = styles.computeIfAbsent(style(item), unseen -> styles.size());
    Placement at = placement(item);
    int power = outline(item).map(this::power).orElse(0);
    int scale =
        Math.getExponent(Math.max(at.x().getNorm(), Math.max(at.y().getNorm(), at.z().getNorm())));
    int finer = Math.max(0, Math.min(MOST_DOUBLINGS - 1, 2 * ((power + scale + zoom - 1) / 2)));
    int shape;
    int fade = -1;
    if (item instanceof Item.Surface surface) {
      shape = mesh(surface.mesh(), style, finer);
    } else if (item instanceof Item.Wash wash) {
      shape = mesh(wash.mesh(), style, finer);
      fade = shade(wash, style);
    } else if (item instanceof Item.Curve curve) {
      shape = shape(curve.points(), finer, () -> points(curve.points(), style, finer));
      fade = fade(-1, levels(curve.points().count(), curve.fade(), 15));
    } else if (item instanceof Item.Dots dots) {
      shape = shape(dots.points(), finer, () -> points(dots.points(), style, finer));
    } else {
      Item.Tag tag = (Item.Tag) item;
      shape = row((int) Math.round(tag.right()), (int) Math.round(tag.down()));
    }
    int axes = Math.min(Math.max(power + zoom, -scale - 4), MOST_DOUBLINGS - scale);
    int origin = Math.min(zoom, MOST_DOUBLINGS - Math.getExponent(at.origin().getNormInf()));
    int alpha = item.colour().argb() >>> 24;
    int what = row(style, row(need.all(), need.any()), alpha, shape, fade);
    int where =
        row(
            Stream.of(
                    IntStream.of(axes, origin),
                    grains(at.x(), axes),
                    grains(at.y(), axes),
                    grains(at.z(), axes),
                    grains(at.origin(), origin))
                .flatMapToInt(part -> part)
                .toArray());
    return IntStream.of(what, where);
  }

  private static Optional<Points> outline(Item item) {
    if (item instanceof Item.Surface surface) {
      return Optional.of(surface.mesh().positions());
    } else if (item instanceof Item.Wash wash) {
      return Optional.of(wash.mesh().positions());
    } else if (item instanceof Item.Curve curve) {
      return Optional.of(curve.points());
    }
    return item instanceof Item.Dots dots ? Optional.of(dots.points()) : Optional.empty();
  }

  /** An even power of two near the reach of some points. */
  private int power(Points points) {
    return powers.computeIfAbsent(
        points,
        unseen -> {
          double reach =
              IntStream.range(0, points.count())
                  .mapToDouble(i -> points.get(i).getNormInf())
                  .max()
                  .orElse(0);
          return reach > 0 ? 2 * Math.floorDiv(Math.getExponent(reach) + 1, 2) : 0;
        });
  }

  private int shape(Object shape, int finer, IntSupplier stored) {
    return shapes
        .computeIfAbsent(shape, unseen -> new HashMap<>())
        .computeIfAbsent(finer, unseen -> stored.getAsInt());
  }

  static Style style(Item item) {
    int rgb = item.colour().rgb();
    if (item instanceof Item.Surface surface) {
      return new Style(
          !item.colour().isOpaque() ? "glass" : surface.matte() ? "matte" : "solid",
          rgb,
          surface.glow(),
          false,
          "");
    } else if (item instanceof Item.Curve curve) {
      return new Style("curve", rgb, curve.width(), curve.showsThrough(), "");
    } else if (item instanceof Item.Dots dots) {
      return new Style("dots", rgb, dots.diameter(), true, "");
    } else if (item instanceof Item.Tag tag) {
      return new Style("tag", rgb, tag.size(), true, tag.text());
    }
    return new Style("wash", rgb, 0, false, "");
  }

  static Placement placement(Item item) {
    if (item instanceof Item.Surface surface) {
      return surface.placement();
    } else if (item instanceof Item.Curve curve) {
      return curve.placement();
    } else if (item instanceof Item.Dots dots) {
      return dots.placement();
    } else if (item instanceof Item.Wash wash) {
      return wash.placement();
    }
    return Placement.IDENTITY.at(((Item.Tag) item).anchor());
  }

  private static int grains(double length) {
    return (int) Math.rint(GRAIN * length);
  }

  private static IntStream grains(Vector3D vector, int doublings) {
    return Arrays.stream(vector.toArray()).mapToInt(x -> grains(Math.scalb(x, doublings)));
  }

  private int mesh(Mesh mesh, int pool, int finer) {
    return shape(
        mesh,
        finer,
        () ->
            row(
                points(mesh.positions(), pool, finer),
                points(mesh.normals(), -1, 0),
                row(
                    IntStream.range(0, 3 * mesh.triangleCount())
                        .map(i -> mesh.corner(i / 3, i % 3))
                        .toArray())));
  }

  /**
   * The row: pool, the power of two that scales the points, their count, the first and last, and
   * then runs of the pool as start and length. The ends are apart because a trail's are new at each
   * key.
   */
  private int points(Points points, int poolNumber, int finer) {
    int count = points.count();
    int power = power(points) - finer;
    Map<Point, Integer> pool = pools.computeIfAbsent(poolNumber, unseen -> new LinkedHashMap<>());
    List<Integer> runs = new ArrayList<>();
    List<Integer> row = new ArrayList<>(List.of(poolNumber, power, count));
    int next = -1;
    for (int i = 0; i < count; i++) {
      Vector3D p = points.get(i).scalarMultiply(Math.scalb(2.0, -power));
      Point point = new Point(grains(p.getX()), grains(p.getY()), grains(p.getZ()));
      if (i == 0 || i == count - 1) {
        row.addAll(List.of(point.x, point.y, point.z));
        continue;
      }
      int index =
          pool.computeIfAbsent(
              point,
              unseen -> {
                count(3);
                return pool.size();
              });
      if (index == next) {
        runs.set(runs.size() - 1, runs.get(runs.size() - 1) + 1);
      } else {
        runs.addAll(List.of(index, 1));
      }
      next = index + 1;
    }
    row.addAll(runs);
    return row(row.stream().mapToInt(Integer::intValue).toArray());
  }

  /** Only the shadow on a floor changes, so a wash is kept as its difference from the first. */
  private int shade(Item.Wash wash, int style) {
    int[] now = levels(wash.mesh().positions().count(), wash.opacity(), 2);
    Shade first =
        shades.computeIfAbsent(
            List.of(style, now.length), unseen -> new Shade(fade(-1, now), IntBuffer.wrap(now)));
    return fade(
        first.row, IntStream.range(0, now.length).map(i -> now[i] - first.levels.get(i)).toArray());
  }

  /** Opacities out of 255, in steps of a size. */
  private static int[] levels(int count, IntToDoubleFunction opacity, int step) {
    return IntStream.range(0, count)
        .map(i -> step * (int) Math.rint(255 * opacity.applyAsDouble(i) / step))
        .toArray();
  }

  /** The row: a fade that this adds to or −1, then pairs of a level and how often it repeats. */
  private int fade(int base, int[] levels) {
    int[] row = new int[1 + 2 * levels.length];
    row[0] = base;
    int end = 1;
    for (int level : levels) {
      if (end == 1 || row[end - 2] != level) {
        row[end] = level;
        end += 2;
      }
      row[end - 1]++;
    }
    return row(Arrays.copyOf(row, end));
  }

  /** Everything stored, in the form that is written. */
  record Tables(double grain, List<int[]> rows, List<Style> styles, Map<Integer, int[]> pools) {}

  Tables tables() {
    Map<Integer, int[]> flat = new HashMap<>();
    pools.forEach(
        (number, pool) ->
            flat.put(
                number,
                pool.keySet().stream().flatMapToInt(p -> IntStream.of(p.x, p.y, p.z)).toArray()));
    return new Tables(
        GRAIN,
        rows.keySet().stream().map(IntBuffer::array).toList(),
        List.copyOf(styles.keySet()),
        flat);
  }
}
