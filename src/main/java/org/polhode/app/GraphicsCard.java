package org.polhode.app;

import java.io.File;
import java.util.Properties;

/**
 * Spares JavaFX its search for a graphics card where there plainly is none. On Linux the search
 * loads Mesa's software OpenGL, which JavaFX then rejects, but which stays in memory.
 */
final class GraphicsCard {
  /** The devices of the kernel's own drivers, NVIDIA's, and Windows' subsystem for Linux. */
  private static final String[] DEVICES = {"dri", "nvidiactl", "dxg"};

  private GraphicsCard() {}

  /** Leaves alone any choice that the system's properties already hold. */
  static void skipIfAbsent(Properties system, File devices) {
    if (!system.getProperty("os.name", "").startsWith("Linux")
        || system.containsKey("prism.forceGPU")) {
      return;
    }
    for (String device : DEVICES) {
      if (new File(devices, device).exists()) {
        return;
      }
    }
    system.putIfAbsent("prism.order", "sw");
  }
}
