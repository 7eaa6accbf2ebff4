package org.polhode.app.view.sheet;

import java.util.Map;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.polhode.app.view.kit.Widgets;
import org.polhode.app.viewmodel.DoctorViewModel;
import org.polhode.doctor.Report;

/** The version and the licence, above a report that can be copied into a message. */
final class AboutSheet extends VBox {
  AboutSheet(DoctorViewModel doctor) {
    getStyleClass().add("about");
    String name = Report.title();
    TextArea report = new TextArea();
    report.textProperty().bind(doctor.report());
    report.setPromptText("Trying what Polhode needs of this machine…");
    report.setPrefRowCount(18);
    report.getStyleClass().add("about-report");
    doctor.examine();
    report.setEditable(false);
    report.setWrapText(true);
    report.setAccessibleText("What Polhode is running on");
    Button copy =
        Widgets.button(
            "Copy",
            Feather.COPY,
            "Copy this report",
            () ->
                Clipboard.getSystemClipboard()
                    .setContent(Map.of(DataFormat.PLAIN_TEXT, report.getText())));
    copy.disableProperty().bind(doctor.report().isEmpty());
    Label licence =
        new Label(
            "Copyright © 2026 The Polhode contributors. Under the MIT License, you may use, copy, change and share it. It comes with no warranty. The libraries and fonts in it have licences of their own.");
    licence.setPrefWidth(620);
    report.setPrefWidth(620);
    licence.setWrapText(true);
    licence.setMinHeight(USE_PREF_SIZE);
    getChildren()
        .addAll(
            Widgets.label(name, "about-title"),
            new Label("Shows how rigid bodies spin."),
            licence,
            report,
            copy);
  }
}
