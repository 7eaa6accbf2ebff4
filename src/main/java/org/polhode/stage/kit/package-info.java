/** What every stage and rig draws with. Internal: not offered to other programs. */
package org.polhode.stage.kit;
