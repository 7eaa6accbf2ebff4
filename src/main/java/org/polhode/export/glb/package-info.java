/** Frames over time as a skinned glTF model. Internal: not offered to other programs. */
package org.polhode.export.glb;
