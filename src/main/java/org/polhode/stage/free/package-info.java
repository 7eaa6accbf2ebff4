/** How the free body looks, with its constructions. Internal: not offered to other programs. */
package org.polhode.stage.free;
