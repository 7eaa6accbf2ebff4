/** Reads the triangles out of each kind of mesh file. Internal: not offered to other programs. */
package org.polhode.body.read;
