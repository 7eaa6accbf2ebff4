package org.polhode.system;

import java.util.List;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Parameter;

/** The {@code [layers]} table of a free body. */
public final class FreeBodyLayers {
  public static final Parameter<Boolean> BODY = layer("body", "Body", true);
  public static final Parameter<Boolean> AXES = layer("axes", "Body axes", true);
  public static final Parameter<Boolean> OMEGA = layer("omega", "Angular velocity ω", true);
  public static final Parameter<Boolean> MOMENTUM = layer("momentum", "Angular momentum L", true);
  public static final Parameter<Boolean> SPACE = layer("space", "Space axes and floor", true);
  public static final Parameter<Boolean> ELLIPSOID = layer("ellipsoid", "Poinsot ellipsoid", false);
  public static final Parameter<Boolean> PLANE = layer("plane", "Invariable plane", false);
  public static final Parameter<Boolean> POLHODE = layer("polhode", "Polhode", false);
  public static final Parameter<Boolean> HERPOLHODE = layer("herpolhode", "Herpolhode", false);

  static final List<Parameter<Boolean>> ALL =
      List.of(BODY, AXES, OMEGA, MOMENTUM, SPACE, ELLIPSOID, PLANE, POLHODE, HERPOLHODE);

  private FreeBodyLayers() {}

  private static Parameter<Boolean> layer(String key, String label, boolean shown) {
    return Parameter.of("layers." + key, label, Kind.FLAG, shown);
  }
}
