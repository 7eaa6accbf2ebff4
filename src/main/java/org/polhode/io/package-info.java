/** Files as users meet them: decoding text, writing without loss, and saying what is wrong. */
package org.polhode.io;
