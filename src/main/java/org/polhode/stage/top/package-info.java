/** How tops, coins and other bodies under gravity look. Internal: not offered to other programs. */
package org.polhode.stage.top;
