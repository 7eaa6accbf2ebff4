/**
 * The work that never runs on the JavaFX thread: solving, drawing, and reading or writing files.
 */
package org.polhode.app.service;
