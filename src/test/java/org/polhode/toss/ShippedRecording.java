package org.polhode.toss;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Attitude;

/** Makes {@code assets/recordings/simulated-toss.csv}. Run it to print that file. */
public final class ShippedRecording {
  private ShippedRecording() {}

  static TossSimulator simulator() {
    return new TossSimulator(2)
        .body(TossSimulator.PHONE, Attitude.ofTurns(new Vector3D(0.02, -0.015, 0.035)))
        .handle(1.5, 0.5)
        .toss(new Vector3D(21, 2.5, -4.5), 0.8)
        .handle(2, 0.6)
        .toss(new Vector3D(5, 17, 2), 0.7)
        .handle(2, 0.6)
        .toss(new Vector3D(0, 0, 18), 0.6)
        .handle(1, 0.4);
  }

  static String text() {
    return """
        # SIMULATED: no phone recorded this. It is Euler's equations with drag, and noise of 0.03 rad/s.
        # True moments about x, y and z: 0.8 : 0.21 : 1, with the sensor 2.5 degrees askew.
        # Three throws: about the middle axis, about the long axis, and a steady flat spin.
        """
        + simulator().csv();
  }

  public static void main(String[] arguments) {
    System.out.print(text());
  }
}
