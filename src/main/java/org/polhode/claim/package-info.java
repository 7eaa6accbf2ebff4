/**
 * Sentences that are made from checkable claims about a run. Internal: not offered to other
 * programs.
 */
package org.polhode.claim;
