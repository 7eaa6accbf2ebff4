package org.polhode.system;

import java.util.List;
import java.util.stream.Stream;
import org.polhode.dynamics.DynamicalSystem;

/** Every system that a scenario can name. */
public final class Systems {
  /** The first is the default. */
  public static final List<DynamicalSystem> ALL =
      Stream.concat(
              Stream.of(
                  new FreeBody(),
                  SpringDisk.SYSTEM,
                  ThrownBody.SYSTEM,
                  HeavyTop.SYSTEM,
                  RollingCoin.SYSTEM,
                  GimbalGyro.SYSTEM,
                  Gyrocompass.SYSTEM,
                  UnbalancedRotor.SYSTEM,
                  SlottedDisk.SYSTEM),
              TableGyro.SYSTEMS.stream())
          .toList();

  private Systems() {}
}
