package org.polhode.stage.ascent;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.scene.Points;
import org.polhode.system.ascent.Flight;
import org.polhode.system.kit.Earth;

/** A flight from its start, sampled finely enough to draw. It ends early where the flight stops. */
record Route(List<Double> times, List<Flight> flights, Points points) {
  private static final int FEWEST = 150;
  private static final int MOST = 1500;

  /** The greatest angle about the planet's centre between two samples. */
  private static final double SWEEP = 0.04;

  static Route of(MechanismMotion motion, double to) {
    double end = end(motion, to);
    List<Double> times = new ArrayList<>(List.of(0.0));
    List<Flight> flights = new ArrayList<>(List.of(Flight.of(motion.at(0))));
    double time = 0;
    while (time < end) {
      Flight last = flights.get(flights.size() - 1);
      double step = SWEEP * (Earth.RADIUS + last.height()) / last.speed();
      time =
          Math.min(end, time + Math.max(end / MOST, Math.min(end / FEWEST, step)) + Math.ulp(end));
      times.add(time);
      flights.add(Flight.of(motion.at(time)));
    }
    return new Route(times, flights, Points.of(flights.stream().map(Flight::place).toList()));
  }

  private static double end(MechanismMotion motion, double to) {
    if (motion.stopsBy(to).isEmpty()) {
      return to;
    }
    double before = 0;
    double after = to;
    for (int i = 0; i < 40; i++) {
      double middle = (before + after) / 2;
      if (motion.stopsBy(middle).isEmpty()) {
        before = middle;
      } else {
        after = middle;
      }
    }
    return after;
  }

  Flight last() {
    return flights.get(flights.size() - 1);
  }

  /** The part that has been flown by a time, which ends at the place reached then. */
  Points until(double time, Vector3D place) {
    int count = (int) times.stream().takeWhile(each -> each <= time).count();
    return count == times.size()
        ? points
        : Points.of(count + 1, i -> i < count ? points.get(i) : place);
  }
}
