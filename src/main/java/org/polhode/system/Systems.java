package org.polhode.system;

import java.util.List;
import org.polhode.dynamics.DynamicalSystem;

/** Every system that a scenario can name. */
public final class Systems {
  /** The first is the default. */
  public static final List<DynamicalSystem> ALL =
      List.of(
          new FreeBody(),
          SpringDisk.SYSTEM,
          ThrownBody.SYSTEM,
          HeavyTop.SYSTEM,
          RollingCoin.SYSTEM,
          GimbalGyro.SYSTEM,
          Gyrocompass.SYSTEM,
          TableGyro.RATE_GYRO,
          TableGyro.INTEGRATING_GYRO,
          TableGyro.STABLE_PLATFORM,
          UnbalancedRotor.SYSTEM,
          SlottedDisk.SYSTEM,
          DampedCraft.SYSTEM,
          FlexibleTube.SYSTEM,
          RingDamper.SYSTEM,
          Missile.MISALIGNED,
          Missile.NEAR_SYMMETRIC,
          TwoKicks.SYSTEM,
          YoYo.SYSTEM,
          DespinArms.SYSTEM,
          Rocket.SYSTEM,
          Orbiter.SYSTEM,
          PrecessingEarth.SYSTEM,
          new Toss());

  private Systems() {}
}
