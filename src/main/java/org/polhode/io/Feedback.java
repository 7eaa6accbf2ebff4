package org.polhode.io;

/** Hears what a reader has to say while it works. */
@FunctionalInterface
public interface Feedback {
  Feedback NONE = warning -> {};

  void warn(String warning);

  /** How much of a long read is done, from 0 to 1. */
  default void progress(double share) {}
}
