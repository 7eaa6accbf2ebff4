/** Mass properties: inertia, the parts that bodies are made of, and the named bodies. */
package org.polhode.body;
