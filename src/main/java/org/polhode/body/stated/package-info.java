/**
 * Bodies whose inertia another program states: robots' links and CAD reports. Internal: not offered
 * to other programs.
 */
package org.polhode.body.stated;
