/**
 * The room that each panel has, and the pinned sliders. Internal: not offered to other programs.
 */
package org.polhode.app.viewmodel.layout;
