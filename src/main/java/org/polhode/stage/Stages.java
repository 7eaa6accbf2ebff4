package org.polhode.stage;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.Motion;
import org.polhode.stage.kit.Rig;
import org.polhode.stage.kit.Stage;

/**
 * Finds how a system looks by its name, so that there is no list to keep and only what is shown is
 * loaded. The mechanism {@code system.top.Egg} is drawn by {@code stage.top.EggRig}, and a motion
 * of its own kind, {@code system.top.EggMotion}, by {@code stage.top.EggStage}. Each has one
 * constructor, which takes the motion or nothing, and need not be public.
 */
final class Stages {
  private static final String SYSTEMS = "org.polhode.system";

  /** Where to look for a class of {@code system} itself, whose package names no family. */
  private static final List<String> FAMILIES = List.of(".free", ".top", ".gyro", ".craft", ".toss");

  private Stages() {}

  static Stage of(Motion motion) {
    return motion instanceof MechanismMotion run
        ? new ApparatusStage(run, make(find(run.mechanism().getClass(), Rig.class), run))
        : make(find(motion.getClass(), Stage.class), motion);
  }

  /** The rig or stage that is named after a mechanism or motion. */
  static <T> Class<? extends T> find(Class<?> shown, Class<T> kind) {
    String name = shown.getSimpleName().replace("Motion", "") + kind.getSimpleName();
    String home = shown.getPackageName();
    List<String> families =
        home.startsWith(SYSTEMS + ".") ? List.of(home.substring(SYSTEMS.length())) : FAMILIES;
    for (String family : families) {
      Class<?> found =
          Class.forName(
              Stages.class.getModule(), Stages.class.getPackageName() + family + "." + name);
      if (found != null) {
        return found.asSubclass(kind);
      }
    }
    throw new IllegalStateException(
        "Nothing draws %s. Write %s in stage%s."
            .formatted(shown.getSimpleName(), name, String.join(" or stage", families)));
  }

  private static <T> T make(Class<? extends T> type, Motion motion) {
    Constructor<?> constructor = type.getDeclaredConstructors()[0];
    constructor.setAccessible(true);
    try {
      return type.cast(
          constructor.getParameterCount() == 0
              ? constructor.newInstance()
              : constructor.newInstance(motion));
    } catch (InvocationTargetException e) {
      // A refusal or a cancellation must reach the caller as itself.
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
