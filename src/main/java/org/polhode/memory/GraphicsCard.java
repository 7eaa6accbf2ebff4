package org.polhode.memory;

import java.io.File;
import java.util.Properties;
import org.polhode.host.Os;

/**
 * Says where a search for a graphics card is pointless. On Linux, JavaFX and GTK each search by
 * loading Mesa's software OpenGL, which neither then uses, but which keeps 50 MB resident.
 */
public final class GraphicsCard {
  /** The devices of the kernel's own drivers, NVIDIA's, and Windows' subsystem for Linux. */
  private static final String[] DEVICES = {"dri", "nvidiactl", "dxg"};

  private GraphicsCard() {}

  /** Whether this is Linux with no card, and nobody has told JavaFX what to draw with. */
  public static boolean isAbsent() {
    return isAbsent(Os.here(), System.getProperties(), new File("/dev"));
  }

  static boolean isAbsent(Os os, Properties system, File devices) {
    if (os != Os.LINUX
        || system.containsKey("prism.forceGPU")
        || system.containsKey("prism.order")) {
      return false;
    }
    for (String device : DEVICES) {
      if (new File(devices, device).exists()) {
        return false;
      }
    }
    return true;
  }
}
