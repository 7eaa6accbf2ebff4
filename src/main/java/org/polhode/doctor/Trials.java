package org.polhode.doctor;

import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.State;
import org.polhode.export.Export;
import org.polhode.export.Film;
import org.polhode.export.Format;
import org.polhode.export.Options;
import org.polhode.export.Size;
import org.polhode.parameter.Settings;
import org.polhode.raster.CpuRenderer;
import org.polhode.raster.Pens;
import org.polhode.scenario.Catalogue;
import org.polhode.scenario.Scenario;

/** Small pieces of Polhode's real work. Each says what came out, or throws. */
final class Trials {
  private static final Size SIZE = new Size(320, 180);

  private final List<File> folders;

  /** Files are tried in the first of the {@code folders} that takes one. */
  Trials(List<File> folders) {
    this.folders = folders;
  }

  String simulate() {
    Scenario scenario = Catalogue.get(Catalogue.DEFAULT);
    Motion motion = scenario.solve();
    State start = motion.at(0);
    State end = motion.at(scenario.duration());
    double drift = Math.abs(end.energy() / start.energy() - 1);
    String words = String.format(Locale.ROOT, "its energy changed by %.0e of itself", drift);
    if (!(drift < 1e-9) || end.attitude().equals(start.attitude())) {
      throw new IllegalStateException(Catalogue.DEFAULT + " moved wrongly: " + words);
    }
    return "Ran " + Catalogue.DEFAULT + "; " + words;
  }

  String write() {
    BufferedImage picture = CpuRenderer.newPicture(32, 32);
    Graphics2D g = Pens.smooth(picture);
    g.setFont(Pens.font("ω", 24, false));
    g.drawString("ω", 4, 24);
    g.dispose();
    checkIsNotBlank(picture);
    return "Drew text in %s; %s families are installed for other scripts"
        .formatted(
            Pens.font("ω", 24, false).getFamily(),
            GraphicsEnvironment.getLocalGraphicsEnvironment().getAvailableFontFamilyNames().length);
  }

  String draw() throws IOException {
    checkIsNotBlank(
        ImageIO.read(
            new MemoryCacheImageInputStream(new ByteArrayInputStream(export(Format.PNG)))));
    return "Drew a " + SIZE + " PNG and read it back";
  }

  String encode(Format format) throws IOException {
    int length = export(format).length;
    if (length == 0) {
      throw new IOException("The file came out empty.");
    }
    return "Encoded a short film, in " + length + " bytes";
  }

  private static void checkIsNotBlank(BufferedImage picture) {
    int width = picture.getWidth();
    int[] pixels = picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width);
    if (Arrays.stream(pixels).allMatch(pixel -> pixel == pixels[0])) {
      throw new IllegalStateException("The picture came out blank.");
    }
  }

  private byte[] export(Format format) throws IOException {
    Scenario scenario = Catalogue.get(Catalogue.DEFAULT);
    Settings options =
        Settings.EMPTY.with(Options.SIZE, SIZE).with(Options.TO, 0.1 * scenario.speed());
    Path file = scratch("." + format.extension());
    try {
      new Export(new Film(scenario, format, options), progress -> {}, () -> false).to(file);
      return Files.readAllBytes(file);
    } finally {
      Files.deleteIfExists(file);
    }
  }

  private Path scratch(String ending) throws IOException {
    IOException none = new IOException("No folder can be written.");
    for (File folder : folders) {
      try {
        return scratchIn(folder, ending);
      } catch (IOException | InvalidPathException e) {
        none.addSuppressed(e);
      }
    }
    throw none;
  }

  /** A new file in a folder, or else in the nearest above it that exists. */
  static Path scratchIn(File folder, String ending) throws IOException {
    File nearest = folder.getAbsoluteFile();
    while (!nearest.exists() && nearest.getParentFile() != null) {
      nearest = nearest.getParentFile();
    }
    return Files.createFile(nearest.toPath().resolve(".polhode-" + UUID.randomUUID() + ending));
  }
}
