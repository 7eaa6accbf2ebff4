/** The matter that shapes share, integrated along rays. Internal: not offered to other programs. */
package org.polhode.body.overlap;
