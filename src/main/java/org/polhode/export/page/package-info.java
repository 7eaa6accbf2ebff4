/**
 * One HTML file that replays a scenario. Internal: not offered to other programs. The player and
 * the types of what it reads are in the resources of this package.
 */
@NullMarked
package org.polhode.export.page;

import org.jspecify.annotations.NullMarked;
