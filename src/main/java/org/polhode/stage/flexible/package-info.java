/** How craft that slide or bend are drawn. Internal: not offered to other programs. */
package org.polhode.stage.flexible;
