package org.polhode.system.orbit;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.Measure;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.Motion;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.ScenarioReader;

/** An orbit from the defaults and some {@code --set} assignments, read through its motion. */
record Trip(Scenario scenario, Motion motion) {
  static final double MU = 3.986012e14;
  static final double R = 6_378_137;

  static Trip of(String... assignments) {
    return of(
        ScenarioReader.parse(
            "format = 1\nsystem = \"orbit\"\n", "test.toml", List.of(assignments)));
  }

  static Trip of(Scenario scenario) {
    return new Trip(scenario, scenario.solve());
  }

  static String vector(String key, double x, double y, double z) {
    return key + "=" + List.of(x, y, z);
  }

  /** A start on X, with its climb in degrees. */
  static Trip from(double r, double speed, double climb, String... more) {
    double beta = Math.toRadians(climb);
    return of(
        Stream.concat(
                Stream.of(
                    vector("start.position", r, 0, 0),
                    vector("start.velocity", speed * Math.sin(beta), speed * Math.cos(beta), 0)),
                Stream.of(more))
            .toArray(String[]::new));
  }

  Orbit.Pose pose(double time) {
    return MechanismState.pose(motion.at(time), Orbit.Pose.class);
  }

  Vector3D position(double time) {
    return pose(time).craft().position();
  }

  double fact(String key) {
    return (Double) Measure.fact(motion, key);
  }

  List<Burn> burns() {
    return ((Orbit) ((MechanismMotion) motion).mechanism()).burns();
  }
}
