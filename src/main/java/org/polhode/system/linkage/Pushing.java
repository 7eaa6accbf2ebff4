package org.polhode.system.linkage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Which contacts push, when joints may push or pull but contacts only push.
 *
 * @param rows the joints' rows, and then those of the contacts that push
 */
record Pushing(List<Constraint.Row> rows, Projection.Answer answer) {
  private static final int MOST_PIVOTS = 200;

  /**
   * Finds the change that gives each joint what is wanted, and each contact at least that, by
   * Murty's rule: the first contact that pulls, or falls short, changes sides. It is empty if the
   * contacts jam.
   */
  static Optional<Pushing> of(
      List<Constraint.Row> joints,
      List<Constraint.Row> contacts,
      ToDoubleFunction<Constraint.Row> wanted,
      double[] yielding,
      double slack) {
    List<Constraint.Row> rows = new ArrayList<>(joints);
    for (int pivot = 0; pivot < MOST_PIVOTS; pivot++) {
      Projection.Answer answer =
          new Projection(rows, yielding).giving(Projection.each(rows, wanted));
      Optional<Constraint.Row> wrong =
          contacts.stream()
              .filter(
                  row ->
                      row.times(answer.change()) < wanted.applyAsDouble(row) - slack
                          || (rows.contains(row) && answer.multipliers()[rows.indexOf(row)] < 0))
              .findFirst();
      if (wrong.isEmpty()) {
        return Optional.of(new Pushing(rows, answer));
      }
      if (!rows.remove(wrong.get())) {
        rows.add(wrong.get());
      }
    }
    return Optional.empty();
  }
}
