package org.polhode.system;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.polhode.dynamics.DynamicalSystem;
import org.polhode.parameter.Kind;
import org.polhode.system.acrobat.Cat;
import org.polhode.system.acrobat.Diver;
import org.polhode.system.ascent.Ascent;
import org.polhode.system.driven.DrivenBody;
import org.polhode.system.driven.WheelAndStool;
import org.polhode.system.flexible.FlexibleMissile;
import org.polhode.system.flexible.MovingParts;
import org.polhode.system.guidance.Navigator;
import org.polhode.system.guidance.Platform;
import org.polhode.system.linkage.Linkage;
import org.polhode.system.orbit.Orbit;
import org.polhode.system.table.TableBody;
import org.polhode.system.turning.TurningFrame;

/** Every system that a scenario can name. Each is loaded when first asked for, to start quickly. */
public final class Systems {
  private static final List<Map.Entry<String, Supplier<DynamicalSystem>>> BY_NAME =
      List.of(
          Map.entry("free-body", () -> FreeBody.SYSTEM),
          Map.entry("spring-disk", () -> SpringDisk.SYSTEM),
          Map.entry("thrown-body", () -> ThrownBody.SYSTEM),
          Map.entry("heavy-top", () -> HeavyTop.SYSTEM),
          Map.entry("rolling-coin", () -> RollingCoin.SYSTEM),
          Map.entry("falling-cat", () -> Cat.SYSTEM),
          Map.entry("table-body", () -> TableBody.SYSTEM),
          Map.entry("driven-body", () -> DrivenBody.SYSTEM),
          Map.entry("wheel-and-stool", () -> WheelAndStool.SYSTEM),
          Map.entry("linkage", () -> Linkage.SYSTEM),
          Map.entry("twisting-diver", () -> Diver.SYSTEM),
          Map.entry("gimbal-gyro", () -> GimbalGyro.SYSTEM),
          Map.entry("gyrocompass", () -> Gyrocompass.SYSTEM),
          Map.entry("rate-gyro", () -> TableGyro.RATE_GYRO),
          Map.entry("integrating-gyro", () -> TableGyro.INTEGRATING_GYRO),
          Map.entry("stable-platform", () -> TableGyro.STABLE_PLATFORM),
          Map.entry("three-axis-platform", () -> Platform.SYSTEM),
          Map.entry("navigator", () -> Navigator.SYSTEM),
          Map.entry("unbalanced-rotor", () -> UnbalancedRotor.SYSTEM),
          Map.entry("slotted-disk", () -> SlottedDisk.SYSTEM),
          Map.entry("damped-craft", () -> DampedCraft.SYSTEM),
          Map.entry("flexible-tube", () -> FlexibleTube.SYSTEM),
          Map.entry("ring-damper", () -> RingDamper.SYSTEM),
          Map.entry("moving-parts", () -> MovingParts.SYSTEM),
          Map.entry("flexible-missile", () -> FlexibleMissile.SYSTEM),
          Map.entry("thrust-misalignment", () -> Missile.MISALIGNED),
          Map.entry("near-symmetric", () -> Missile.NEAR_SYMMETRIC),
          Map.entry("attitude-kick", () -> TwoKicks.SYSTEM),
          Map.entry("yo-yo", () -> YoYo.SYSTEM),
          Map.entry("despin-arms", () -> DespinArms.SYSTEM),
          Map.entry("ascent", () -> Ascent.SYSTEM),
          Map.entry("jet-damping", () -> Rocket.SYSTEM),
          Map.entry("gravity-gradient", () -> Orbiter.SYSTEM),
          Map.entry("earth-precession", () -> PrecessingEarth.SYSTEM),
          Map.entry("turning-frame", () -> TurningFrame.SYSTEM),
          Map.entry("orbit", () -> Orbit.SYSTEM),
          Map.entry("toss", () -> Toss.SYSTEM));

  /** The first is the default. */
  public static final List<DynamicalSystem> ALL =
      new AbstractList<>() {
        @Override
        public DynamicalSystem get(int index) {
          return BY_NAME.get(index).getValue().get();
        }

        @Override
        public int size() {
          return BY_NAME.size();
        }
      };

  /** A system, written as its name. */
  public static final Kind<DynamicalSystem> KIND =
      Kind.choice(BY_NAME, Map.Entry::getKey)
          .as(entry -> entry.getValue().get(), system -> Map.entry(system.name(), () -> system));

  private Systems() {}
}
