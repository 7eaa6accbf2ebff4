package org.polhode.parameter;

import java.util.List;
import java.util.Optional;
import org.polhode.math.Unit;

/**
 * What a user must know to write a value of some {@link Kind}.
 *
 * @param unit the SI unit of its numbers, if it has any
 * @param range what may be written, in words; empty for any one number
 * @param inner the keys of each table, for an array of tables
 * @param count how many numbers it is, if it is a list of so many; otherwise 0
 * @param letter what those are called, before their subscripts; empty if they have no symbol
 */
public record Notation(
    Optional<Unit> unit, String range, List<Parameter<?>> inner, int count, String letter) {
  public Notation(Optional<Unit> unit, String range, List<Parameter<?>> inner) {
    this(unit, range, inner, 0, "");
  }

  /** For a value with no numbers. */
  public static Notation of(String range) {
    return new Notation(Optional.empty(), range, List.of());
  }

  public static Notation of(Unit unit, String range) {
    return new Notation(Optional.of(unit), range, List.of());
  }

  public static Notation ofTable(List<Parameter<?>> keys) {
    return new Notation(Optional.empty(), "", keys);
  }

  /** The unit's symbol; empty for a pure number, or for no number. */
  public String symbol() {
    return unit.map(Unit::symbol).orElse("");
  }

  Notation ranging(String words) {
    return new Notation(unit, words, inner, count, letter);
  }

  Notation numbered(int many, String name) {
    return new Notation(unit, range, inner, many, name);
  }

  /** For several such values, which {@code whole} names. */
  Notation gathered(String whole) {
    return ranging(range.isEmpty() ? whole : whole + ", each " + range).numbered(0, "");
  }
}
