package org.polhode.system.orbit;

import java.util.List;
import org.polhode.parameter.Layers;
import org.polhode.parameter.Parameter;

/** What the view of an orbit can show, besides the usual layers. */
public final class OrbitLayers {
  public static final Parameter<Boolean> CONICS =
      Layers.layer("conics", "Conics", true).means("The conic before and after each burn");
  public static final Parameter<Boolean> APSES =
      Layers.layer("apses", "Apses", true).means("The perigee and apogee of the present orbit");
  public static final Parameter<Boolean> NODES =
      Layers.layer("nodes", "Nodes", false).means("Where the orbit crosses the equator's plane");
  public static final Parameter<Boolean> AREAS =
      Layers.layer("areas", "Equal areas", false).means("The sectors swept in equal times");
  public static final Parameter<Boolean> BURNS =
      Layers.layer("burns", "Burns", true).means("An arrow for each burn");
  public static final Parameter<Boolean> TARGET_FRAME =
      Layers.layer("target_frame", "The target’s frame", true)
          .means("The chase as the target sees it, if there is a target");

  static final List<Parameter<Boolean>> ALL =
      List.of(CONICS, APSES, NODES, AREAS, BURNS, TARGET_FRAME);

  private OrbitLayers() {}
}
