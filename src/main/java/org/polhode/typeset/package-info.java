/**
 * Sets equations in type, draws their panel, and says where prose may break. Internal: not offered
 * to other programs.
 */
package org.polhode.typeset;
