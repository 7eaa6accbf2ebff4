package org.polhode.toss;

/** The steps of integration that a piece of work may still take. */
interface Ration {
  Ration UNLIMITED =
      new Ration() {
        @Override
        public void spend(long steps) {}

        @Override
        public boolean isSpent() {
          return false;
        }
      };

  void spend(long steps);

  boolean isSpent();
}
