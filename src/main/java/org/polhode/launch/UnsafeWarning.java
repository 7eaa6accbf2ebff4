package org.polhode.launch;

import java.lang.reflect.Field;

/**
 * From version 24, Java prints four lines when JavaFX 21 first uses {@code sun.misc.Unsafe}, and a
 * user can do nothing about them. A manifest cannot give the option that allows that use, and the
 * lines bypass {@code System.err}. But they are printed only once, and the flag for that is open.
 */
public final class UnsafeWarning {
  private static final int FIRST_JAVA_TO_WARN = 24;

  private UnsafeWarning() {}

  public static void silence() {
    if (Runtime.version().feature() < FIRST_JAVA_TO_WARN) {
      return;
    }
    try {
      Field warned = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
      if (warned.trySetAccessible()) {
        warned.setBoolean(null, true);
      }
    } catch (ReflectiveOperationException changed) {
      // A Java without the flag prints its warning, which does no harm.
    }
  }
}
