package org.polhode.parameter;

import java.util.List;

/**
 * One of the main ways to look at a system, which the window offers by name.
 *
 * @param purpose says what it shows, in a line
 * @param layers are shown, and all others hidden
 * @param inBody whether the camera rides on the body
 * @param plots go with it; if there are none, it leaves the choice to the scenario
 */
public record View(
    String name,
    String purpose,
    List<Parameter<Boolean>> layers,
    boolean inBody,
    double zoom,
    List<String> plots) {}
