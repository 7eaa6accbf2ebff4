package org.polhode.toss;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.polhode.toss.table.Readings;

/**
 * Finds the stretches of a recording that obey Euler's equations for some rigid body.
 *
 * <p>A short seed in which |ω| is fairly level is fitted. The fit is followed outwards until the
 * samples leave it, as they do at the throw and the catch, and is then made again on the longer
 * stretch. Lengths are angles and misses are shares of |ω|, so little depends on how fast the body
 * spins, and nothing on what body it is.
 */
final class FlightFinder {
  static final int FEWEST = Readings.FEWEST;

  /** The least angle of a seed, in rad. */
  private static final double SEED = 2.5;

  /** The greatest |ω| of a free body is at most √2 times its least; this leaves room for noise. */
  static final double LEVEL = 1.55;

  /** A sample is on the path if it misses by less than this share of |ω|… */
  private static final double NEAR = 0.015;

  /** …or by less than this many times the typical miss. */
  private static final double USUAL = 3.5;

  /**
   * …or by what the air can do, in rad/s². A plate that falls at 6 m/s is twisted about this hard,
   * and a throw or a catch several times harder.
   */
  private static final double AIR = 35;

  /** A stretch whose typical miss is a greater share of |ω| is no flight. */
  private static final double ROUGHEST = 0.08;

  /** So many stray samples in a row are a glitch, if the path goes on after them. */
  private static final int GLITCH = 2;

  /** The least angle, in rad, that is cut from each end, where a hand may still be touching. */
  private static final double MARGIN = 0.15;

  /** The longest gap or clipped stretch that is bridged, in rad. */
  private static final double BRIDGE = 4 * Math.PI;

  /** Anything briefer, in s, is a hop of less than 11 cm, or a bounce. */
  static final double BRIEFEST = 0.3;

  private static final int MOST_ROUNDS = 12;

  private final Recording recording;
  private final BitSet claimed = new BitSet();
  private final BitSet tried = new BitSet();
  private final List<Flight> found = new ArrayList<>();

  private record Seed(int from, int to) {
    int middle() {
      return (from + to) / 2;
    }
  }

  private FlightFinder(Recording recording) {
    this.recording = recording;
  }

  /** In order of time, with those that have a {@link Fault}. */
  static List<Flight> flightsIn(Recording recording) {
    FlightFinder finder = new FlightFinder(recording);
    List<Seed> chain = new ArrayList<>();
    for (Seed seed : finder.seeds()) {
      if (!chain.isEmpty() && seed.from > chain.get(chain.size() - 1).to) {
        finder.search(chain);
        chain = new ArrayList<>();
      }
      chain.add(seed);
    }
    finder.search(chain);
    finder.found.sort(Comparator.comparingDouble(flight -> flight.window().start()));
    return finder.found;
  }

  private List<Seed> seeds() {
    List<Seed> seeds = new ArrayList<>();
    int from = 0;
    while (from < recording.count()) {
      int to = from;
      double least = recording.speed(from);
      double most = least;
      while (to + 1 < recording.count() && isLevel(least, most) && !isLongEnough(from, to)) {
        to++;
        least = Math.min(least, recording.speed(to));
        most = Math.max(most, recording.speed(to));
      }
      if (isLevel(least, most)
          && isLongEnough(from, to)
          && recording.isWhole(from)
          && !isAbsurd(from, to)) {
        seeds.add(new Seed(from, to));
      }
      from += recording.isWhole(from) ? Math.max(1, (to - from) / 3) : 1;
    }
    return seeds;
  }

  private boolean isLevel(double least, double most) {
    return least >= recording.slowest() && most <= LEVEL * least;
  }

  /** Too fast both for a phone and for its samples, as in a wrong unit; and slow to fit. */
  private boolean isAbsurd(int from, int to) {
    return !recording.isExact()
        && recording.speed(from) > ScaleSearch.FASTEST
        && recording.turn(from, to) > Math.PI / 2 * (to - from);
  }

  private boolean isLongEnough(int from, int to) {
    return to - from + 1 >= FEWEST && recording.turn(from, to) >= SEED;
  }

  /** Tries seeds that overlap from the middle outwards, since the ends may hold the throw. */
  private void search(List<Seed> chain) {
    if (chain.isEmpty() || recording.ration().isSpent()) {
      return;
    }
    int middle = chain.size() / 2;
    Seed seed = chain.get(middle);
    if (claimed.get(seed.from, seed.to + 1).isEmpty() && !tried.get(seed.middle())) {
      grown(seed).ifPresent(this::judge);
    }
    search(chain.subList(0, middle));
    search(chain.subList(middle + 1, chain.size()));
  }

  private void judge(Adjustment grown) {
    Track track = grown.track();
    tried.set(track.from(), track.to() + 1);
    if (track.duration() < BRIEFEST || track.turn() < Math.PI) {
      return;
    }
    // The wider the allowance, the longer a gentle touch goes unnoticed.
    double allowed = allowance(track, track.typicalMiss(grown.shape(), grown.own(0)), true);
    Track inner = trimmed(track, MARGIN + 4 * allowed / track.rate());
    if (inner.count() >= FEWEST) {
      Flight flight = Flight.fitted(inner, grown.shape());
      if (flight.isCredible()) {
        found.add(flight.examined(false));
        claimed.set(track.from(), track.to() + 1);
      } else if (inner.duration() > Fault.LONGEST_THROW) {
        // It is no flight, but a user will want to know why not.
        Fault.of(flight, false)
            .filter(fault -> !fault.isOfAThrow())
            .ifPresent(fault -> found.add(flight.with(fault)));
      }
    }
  }

  private Track trimmed(Track track, double margin) {
    int from = track.from();
    int to = track.to();
    while (from > 0
        && from < to - 1
        && (recording.turn(track.from(), from) < margin || track.usable(from) != Recording.WHOLE)) {
      from++;
    }
    while (to < recording.count() - 1
        && to > from + 1
        && (recording.turn(to, track.to()) < margin || track.usable(to) != Recording.WHOLE)) {
      to--;
    }
    return Track.of(recording, from, to, track.glitches());
  }

  private Optional<Adjustment> grown(Seed seed) {
    Adjustment fit =
        Adjustment.fit(Shape.SPHERE, Track.of(recording, seed.from, seed.to, Set.of()));
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Track track = fit.track();
      double typical = track.typicalMiss(fit.shape(), fit.own(0));
      if (!(typical < ROUGHEST * track.rate())) {
        return Optional.empty();
      }
      double allowed = allowance(track, typical, round > 0);
      Follower follower = track.follower(fit.shape(), fit.own(0));
      while (follower.sample() < seed.middle()) {
        follower.step(1);
        follower.heed(track.usable(follower.sample()));
      }
      Set<Integer> glitches = new HashSet<>();
      int from = reach(follower.copy(), -1, allowed, glitches);
      int to = reach(follower, 1, allowed, glitches);
      if (to - from + 1 < FEWEST) {
        return Optional.empty();
      }
      if (round > 0 && from == track.from() && to == track.to()) {
        break;
      }
      fit = Adjustment.fit(fit.shape(), Track.of(recording, from, to, glitches));
    }
    return Optional.of(fit);
  }

  /** How far a sample may miss, in rad/s. A seed is not yet allowed what the air can do. */
  private static double allowance(Track track, double typical, boolean inAir) {
    double rate = track.rate();
    double lag = Track.BRIEF / rate + track.duration() / track.count();
    // Uneven steps may mean that the clock, not the sampling, is uneven; |ω̇| is up to 0.58 ω².
    double excused = Math.max(inAir ? AIR * lag : 0, 2 * rate * rate * track.unevenness());
    // A fit to few samples misses them by less than it will miss others.
    double usual = USUAL * typical * (1 + (double) FEWEST / track.count() / 2);
    return Math.max(Math.max(NEAR * rate, usual), Math.min(excused, 2 * ROUGHEST * rate));
  }

  /** The furthest sample in a direction that is still on the path. */
  private int reach(Follower follower, int direction, double allowed, Set<Integer> glitches) {
    int reached = follower.sample();
    List<Integer> strays = new ArrayList<>();
    int since = 0;
    for (int i = reached + direction;
        i >= 0 && i < recording.count() && !claimed.get(i) && strays.size() <= GLITCH;
        i += direction) {
      if (recording.turn(reached, i) > BRIDGE) {
        break;
      }
      follower.step(direction);
      if (!isNear(follower, allowed, strays.isEmpty())) {
        strays.add(i);
        since = 0;
        continue;
      }
      follower.heed(recording.usable(i));
      if (recording.isWhole(i) && (strays.isEmpty() || ++since > GLITCH)) {
        reached = i;
        glitches.addAll(strays);
        strays.clear();
      }
    }
    return reached;
  }

  /** With {@code lenient}, an axis that has gone unmeasured for long may miss by more. */
  private boolean isNear(Follower follower, double allowed, boolean lenient) {
    double squares = 0;
    for (int axis = 0; axis < 3; axis++) {
      if ((recording.usable(follower.sample()) >> axis & 1) != 0) {
        squares +=
            Math.pow(follower.miss(axis) / (lenient ? Math.max(1, follower.blind(axis)) : 1), 2);
      }
    }
    return squares < allowed * allowed;
  }
}
