/** The window's state and rules, as observable properties. Nothing here touches a control. */
package org.polhode.app.viewmodel;
