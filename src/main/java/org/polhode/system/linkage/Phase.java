package org.polhode.system.linkage;

import java.util.Arrays;

/**
 * Names the solver's variables: q, then q̇, how far each body has rolled, the notes, and whether
 * each contact rests.
 */
@SuppressWarnings({"ArrayRecordComponent", "EnumOrdinal"}) // A face on the solver's array.
record Phase(int bodies, double[] values) {
  /** What is kept beside the motion. Only the last changes smoothly. */
  enum Note {
    /** When q and q̇ are next put back on the constraints. */
    NEXT_PROJECTION,
    /** The changes since they last were. */
    CHANGES,
    BLOWS_STRUCK,
    BLOWS_WORK,
    /** A time, or −1 until then. */
    FIRST_IMPACT,
    /** A time, or −1 until then. */
    FIRST_RELEASE,
    /** The ordinal of a {@link Linkage.Stop}. */
    STOP,
    /** Grows ever faster towards a dead point, so that no step can pass over one. */
    WARINESS
  }

  private static final int NOTES = Note.values().length;

  static Phase blank(Layout layout) {
    int bodies = layout.links().size();
    return new Phase(bodies, new double[7 * bodies + NOTES + layout.contacts.size()]);
  }

  double[] q() {
    return Arrays.copyOf(values, 3 * bodies);
  }

  double[] v() {
    return Arrays.copyOfRange(values, 3 * bodies, 6 * bodies);
  }

  void move(double[] q, double[] v) {
    System.arraycopy(q, 0, values, 0, q.length);
    System.arraycopy(v, 0, values, q.length, v.length);
  }

  double rolled(int body) {
    return values[6 * bodies + body];
  }

  void roll(int body, double angle) {
    values[6 * bodies + body] = angle;
  }

  double get(Note note) {
    return values[7 * bodies + note.ordinal()];
  }

  void set(Note note, double value) {
    values[7 * bodies + note.ordinal()] = value;
  }

  void add(Note note, double amount) {
    set(note, get(note) + amount);
  }

  void setOnce(Note note, double time) {
    set(note, get(note) < 0 ? time : get(note));
  }

  boolean rests(int contact) {
    return values[7 * bodies + NOTES + contact] > 0.5;
  }

  void rest(int contact, boolean rests) {
    values[7 * bodies + NOTES + contact] = rests ? 1 : 0;
  }
}
