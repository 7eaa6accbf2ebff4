package org.polhode.system.craft;

import java.util.List;
import java.util.OptionalDouble;
import org.polhode.parameter.Dial;
import org.polhode.parameter.Settings;

/**
 * Whip antennas that precession shakes in their first mode (Thomson, example 9.8-2).
 *
 * @param fitted whether the craft has any
 * @param tuning R₁: the rate of flexing on a narrow cone, over their natural rate
 */
public record Antennas(boolean fitted, double tuning, double damping) {
  private static final Dial RATE =
      Dial.of(
          "antennas.rate",
          "Ω₁",
          "The whip antennas' natural rate; 0 for no antennas",
          "rad/s",
          0,
          0,
          200);
  private static final Dial DAMPING =
      Dial.of("antennas.damping", "α", "The antennas' structural damping", "", 0.1, 0.02, 1);
  public static final List<Dial> DIALS = List.of(RATE, DAMPING);

  /** {@code flexing} is φ̇ on a narrow cone. */
  public static Antennas of(Settings settings, double flexing) {
    double rate = RATE.in(settings);
    return new Antennas(rate > 0, rate > 0 ? Math.abs(flexing) / rate : 0, DAMPING.in(settings));
  }

  /** The factor by which they speed the drift of a cone, given its cosine. */
  public double gain(double cosine) {
    double detuning = 1 - Math.pow(tuning * cosine, 2);
    return fitted ? 1 / (detuning * detuning + damping * damping) : 1;
  }

  /** That factor at resonance, which it never exceeds. */
  public double greatestGain() {
    return fitted ? 1 / (damping * damping) : 1;
  }

  /** The cone on which they resonate, if there is one. */
  public OptionalDouble resonance() {
    return tuning >= 1 ? OptionalDouble.of(Math.acos(1 / tuning)) : OptionalDouble.empty();
  }

  /** How far they swing on a cone, as a share of what resonance at 45° would give. */
  public double swing(double cone) {
    return fitted ? Math.sin(2 * cone) * damping * Math.sqrt(gain(Math.cos(cone))) : 0;
  }
}
