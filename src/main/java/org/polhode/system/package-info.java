/** The list of systems, and those that are public API. Others go in a family's subpackage. */
package org.polhode.system;
