package org.polhode.app.view.panel;

import javafx.scene.layout.Region;

/** Holds a control whose size never changes, so that changes within it lay out nothing else. */
final class Island extends Region {
  private final Region content;

  Island(Region content) {
    this.content = content;
    content.setManaged(false);
    getChildren().add(content);
    setMinSize(USE_PREF_SIZE, USE_PREF_SIZE);
    setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
  }

  @Override
  protected double computePrefWidth(double height) {
    return content.prefWidth(height);
  }

  @Override
  protected double computePrefHeight(double width) {
    return content.prefHeight(width);
  }

  @Override
  protected void layoutChildren() {
    content.resize(getWidth(), getHeight());
  }
}
