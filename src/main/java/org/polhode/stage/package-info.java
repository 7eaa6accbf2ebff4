/** How each system looks: stages turn states into the primitives of a frame. */
package org.polhode.stage;
