package org.polhode.system.sentence;

import org.polhode.claim.Claim;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;

/** The range that a signal covers, as the end of a clause. */
final class Spread {
  private Spread() {}

  static Statement of(Watch run, Signal signal) {
    Claim least = run.least(signal);
    Claim most = run.most(signal);
    return least.text().equals(most.text())
        ? Statement.of("stays at %s", most).because(least)
        : Statement.of("moves between %s and %s", least, most);
  }
}
