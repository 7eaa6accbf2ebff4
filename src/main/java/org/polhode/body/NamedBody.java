package org.polhode.body;

import java.util.List;

/**
 * Everyday bodies of illustrative size, whose moments follow from their parts. Each has its least
 * moment about x and its greatest about z.
 */
public enum NamedBody {
  T_HANDLE("t-handle", "T-handle", EverydayParts.handle()),
  RACKET("racket", "Tennis racket", EverydayParts.racket()),
  BOOK("book", "Book", EverydayParts.book()),
  PHONE("phone", "Phone", EverydayParts.phone());

  private final String key;
  private final String label;

  @SuppressWarnings("ImmutableEnumChecker") // Body copies its list, and holds nothing else mutable.
  private final Body body;

  NamedBody(String key, String label, List<Part> parts) {
    this.key = key;
    this.label = label;
    this.body = Body.of(parts);
  }

  public String key() {
    return key;
  }

  public String label() {
    return label;
  }

  public Body body() {
    return body;
  }
}
