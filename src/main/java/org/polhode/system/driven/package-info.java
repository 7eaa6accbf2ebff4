/** Bodies that torques and wheels drive. Internal: not offered to other programs. */
package org.polhode.system.driven;
