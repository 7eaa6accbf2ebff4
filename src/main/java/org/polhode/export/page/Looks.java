package org.polhode.export.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Chooses the sets of layers to record. Most layers only add items, so one recording serves with
 * them on or off. One that changes the rest, as an ellipsoid shrinks its body, needs another.
 */
final class Looks {
  /** One recording: its {@code fixed} layers are always on, and its {@code free} ones may be. */
  record Look(int fixed, int free) {
    int all() {
      return fixed | free;
    }

    boolean serves(int wanted) {
      return (wanted & ~free) == fixed;
    }
  }

  private final Switches switches;
  private final IntFunction<List<Marks>> probe;
  private final IntToLongFunction cost;
  private final Map<Integer, List<Marks>> probed = new HashMap<>();
  private final Map<Integer, Long> costs = new HashMap<>();

  /**
   * @param probe draws a set of layers at a few instants, in each frame of reference
   * @param cost gives the numbers that a set of layers stores at each key
   */
  Looks(Switches switches, IntFunction<List<Marks>> probe, IntToLongFunction cost) {
    this.switches = switches;
    this.probe = probe;
    this.cost = cost;
  }

  /** The scenario's own look, and then as much more as costs so many numbers at each key. */
  List<Look> within(long allowance) {
    int exported = switches.exported();
    long left = allowance;
    int extras = 0;
    for (int bit : switches.bits(~exported)) {
      // No one layer may crowd out the rest.
      extras |= cost(exported | bit) - cost(exported) < allowance / 2 ? bit : 0;
    }
    Look first = widened(around(exported), extras, cost(exported) + allowance);
    left -= cost(first.all()) - cost(exported);
    List<Look> looks = new ArrayList<>(List.of(first));
    for (int bit : switches.bits(exported | extras)) {
      int wanted = exported ^ bit;
      if (looks.stream().noneMatch(look -> look.serves(wanted)) && cost(wanted) < left) {
        Look look = widened(around(wanted), extras, Math.min(left, cost(wanted) + allowance / 20));
        looks.add(look);
        left -= cost(look.all());
      }
    }
    return looks;
  }

  /** A set of layers, with those free that can go. */
  private Look around(int wanted) {
    int fixed = wanted;
    for (int bit : switches.bits(wanted)) {
      // A shadow goes with whatever casts it.
      if (adds(wanted & ~bit, wanted, true) && adds(fixed & ~bit, fixed, true)) {
        fixed &= ~bit;
      }
    }
    return new Look(fixed, wanted & ~fixed);
  }

  private Look widened(Look narrow, int extras, long most) {
    Look look = narrow;
    for (int bit : switches.bits(extras & ~narrow.all())) {
      int wider = look.all() | bit;
      if (adds(look.all(), wider, false)
          && adds(look.fixed, look.fixed | bit, false)
          && adds(look.fixed | bit, wider, true)
          && cost(wider) <= most) {
        look = new Look(look.fixed, look.free | bit);
      }
    }
    return look;
  }

  private boolean adds(int fewer, int more, boolean shadows) {
    List<Marks> before = probed.computeIfAbsent(fewer, probe::apply);
    List<Marks> after = probed.computeIfAbsent(more, probe::apply);
    return IntStream.range(0, before.size())
        .allMatch(i -> before.get(i).within(after.get(i), shadows));
  }

  private long cost(int layers) {
    return costs.computeIfAbsent(layers, cost::applyAsLong);
  }
}
