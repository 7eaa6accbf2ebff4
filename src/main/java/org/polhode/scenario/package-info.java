/** The scenario as a value, its TOML form, and the built-in catalogue. */
package org.polhode.scenario;
