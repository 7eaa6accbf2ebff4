package org.polhode.sweep;

import java.util.List;

/**
 * The outcome of one run.
 *
 * @param readings one for each of the sweep's metrics
 * @param warnings each names the run's value, and says what was refused or what stopped
 */
public record Row(int index, List<Reading> readings, List<String> warnings) {}
