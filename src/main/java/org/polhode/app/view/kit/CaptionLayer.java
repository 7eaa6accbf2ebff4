package org.polhode.app.view.kit;

import java.util.List;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Group;
import javafx.scene.text.Text;
import org.polhode.scene.Caption;

/** Shows captions as text nodes, reusing them from frame to frame. */
public final class CaptionLayer extends Group {
  public CaptionLayer() {
    setManaged(false);
    setMouseTransparent(true);
    setAutoSizeChildren(false);
  }

  /** The captions are in pixels, of which there are {@code density} per layout unit. */
  public void show(List<Caption> captions, double density) {
    Pools.resize(getChildren(), captions.size(), Text::new);
    for (int i = 0; i < captions.size(); i++) {
      Caption caption = captions.get(i);
      Text text = (Text) getChildren().get(i);
      javafx.scene.text.Font font = Styling.font(caption.size() / density, caption.bold());
      if (!font.equals(text.getFont())) {
        text.setFont(font);
      }
      if (!caption.text().equals(text.getText())) {
        text.setText(caption.text());
      }
      if (!Styling.paint(caption.colour()).equals(text.getFill())) {
        // The theme's stylesheet overrides a fill that is set, but not one that is bound.
        text.fillProperty().bind(new SimpleObjectProperty<>(Styling.paint(caption.colour())));
      }
      text.setTranslateX(caption.left(text.getLayoutBounds().getWidth() * density) / density);
      text.setTranslateY(Math.round(caption.baseline()) / density);
    }
  }
}
