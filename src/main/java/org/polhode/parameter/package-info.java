/**
 * How a system declares what can be set. File keys, validation and the window's controls all come
 * from these declarations.
 */
package org.polhode.parameter;
