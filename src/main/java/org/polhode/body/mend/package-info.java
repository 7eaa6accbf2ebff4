/**
 * How a mesh's faces meet, and the mending of one that is nearly sound. Internal: not offered to
 * other programs.
 */
package org.polhode.body.mend;
