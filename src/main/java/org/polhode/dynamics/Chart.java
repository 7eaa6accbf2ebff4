package org.polhode.dynamics;

import java.util.List;

/**
 * Quantities that belong on one plot. They have at most two units between them.
 *
 * @param key its name in a scenario
 * @param conserved whether they should not change, so that any change is the solver's drift
 */
public record Chart(String key, String title, List<Quantity> quantities, boolean conserved) {}
